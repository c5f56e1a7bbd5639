# At what age should a V46-6 engine get its preventive overhaul, by the figures of Biočanin and Pavlović?
#
# The paper weighs availability against cost and arrives at 242 operating hours. Its availability formula gives 0.832 at that age,
# where the engines reach 0.773. With the exact formula the same weights choose 259 hours.
#
#   fleetsim run engine-overhaul.yaml
#   fleetsim optimize engine-overhaul.yaml
#   fleetsim optimize engine-overhaul.yaml --set optimize.using=biocanin-pavlovic
name: Engine overhaul

fleets:
  vehicles:
    units: 30
    utilization: 0.2          # an engine runs one hour in five
    parts: {engine: 1}

parts:
  engine:
    life: {dist: weibull, shape: 2.2461, scale: 459.8652}    # the paper's fit to 92 lives, in operating hours
    repair: {time: 900, cost: 24000}
    preventive: {age: 242, time: 180, cost: 6600}

optimize:
  vary:
    parts.engine.preventive.age: {from: 50, to: 500, step: 1}
  weigh:
    - {maximize: fleets.vehicles.availability, weight: 0.7}
    - {minimize: fleets.vehicles.cost_per_operating_time, weight: 0.3}

run:
  horizon: 40 y
  warmup: 4 y                 # all engines start new, and take a few overhauls to fall out of step
  replications: 400
