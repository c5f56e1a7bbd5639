# How many spare channel converters does a telephone exchange need, to have one on the shelf 99% of the time?
#
# This is the first example of Georgiev and Nikolov. Their formula gives five spares 0.9938, but it loses each demand that finds the
# shelf empty. When that demand waits, five spares give 0.9898 and it takes six.
#
#   fleetsim optimize converters.yaml
#   fleetsim optimize converters.yaml --set optimize.using=georgiev-nikolov
#   fleetsim run converters.yaml
#   fleetsim run converters.yaml --set parts.converter.spares=6
#   fleetsim run converters.yaml --set parts.converter.shortage=expedite     (the system that the formula describes)
name: Channel converters

fleets:
  exchange:
    units: 4000
    parts: {converter: 1}

parts:
  converter:
    life: {dist: exponential, mean: 60000}    # bare numbers are hours
    spares: 5                                 # a failed converter is swapped, and goes to the shelf once repaired
    repair:
      shop: bench
      time: {dist: exponential, mean: 2}

shops:
  # The paper takes an eight-hour day as a third of every hour. For a real shift, write hours: "08:00-16:00" in place of share.
  bench: {stations: 1, share: 0.333333333333333}

optimize:
  vary:
    parts.converter.spares: {from: 0, to: 10, step: 1}
  minimize: parts.converter.spares
  require:
    parts.converter.stock_probability: {min: 0.99}

run:
  horizon: 25 y
  warmup: 4 wk
  replications: 400
