# A small fleet to start from: twelve delivery vans, two parts that fail, a shelf of spares and one workshop.
#
# The figures are invented; put in your own. A number with no unit is in hours, and s, min, h, d, wk and y are the units.
#
#   fleetsim run fleet.yaml
#   fleetsim run fleet.yaml --set parts.gearbox.spares=3
#   fleetsim check fleet.yaml
name: Delivery vans

fleets:
  vans:
    units: 12
    need: 11                  # the fleet is ready while so many are up
    utilization: 0.4          # hours on the road in each hour of the calendar
    parts: {gearbox: 1, door: 2}

parts:
  gearbox:                    # has spares, so it is swapped, and the failed one goes back on the shelf once mended
    life: {dist: weibull, shape: 2, scale: 2500}      # in hours on the road; a shape above 1 means wear
    spares: 1
    price: 4000
    swap: 4
    repair:
      shop: workshop
      time: {dist: lognormal, mean: 40, sigma: 0.5}   # hours of work
      cost: 1200

  door:                       # has none, so the van waits while it is repaired in place
    life: {dist: exponential, mean: 3000}             # fails at random, whatever its age
    repair:
      shop: workshop
      time: {dist: triangular, min: 1, mode: 2, max: 6}
      cost: 150

shops:
  workshop:
    stations: 2               # jobs at once
    hours: "08:00-16:00"
    days: mon-fri

run:
  horizon: 12 y
  warmup: 2 y                 # everything starts new, so leave out the easy years
  replications: 1000

# To compare stocks on the same random numbers, take the # off these two lines:
# sweep:
#   parts.gearbox.spares: [0, 1, 2, 3]
