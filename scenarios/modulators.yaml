# How many spare group modulators give a 99.5% chance of one on the shelf, when the shop has 3.2 hours a day for them?
#
# This is the second example of Georgiev and Nikolov. Their formula is content with 13 spares; when demand waits, it takes 16.
# The paper says one station, but the load of 2.1 needs three.
#
#   fleetsim optimize modulators.yaml
#   fleetsim optimize modulators.yaml --set optimize.using=georgiev-nikolov
#   fleetsim solve modulators.yaml
#   fleetsim solve modulators.yaml --set shops.bench.stations=1     (overloaded: no stock gets past 0.476)
name: Group modulators

fleets:
  exchange:
    units: 600
    parts: {modulator: 1}

parts:
  modulator:
    life: {dist: exponential, mean: 9000}
    spares: 13
    repair:
      shop: bench
      time: {dist: exponential, mean: 4.2}

shops:
  bench: {stations: 3, share: 0.133333333333333}    # 3.2 of 24 hours

sweep:
  parts.modulator.spares: {from: 13, to: 16, step: 1}

optimize:
  vary:
    parts.modulator.spares: {from: 0, to: 20, step: 1}
  minimize: parts.modulator.spares
  require:
    parts.modulator.stock_probability: {min: 0.995}

run:
  horizon: 25 y
  warmup: 0.5 y
  replications: 400
