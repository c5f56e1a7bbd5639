# A trip system votes two of three pressure sensors, which fail unnoticed and are proof-tested once a year.
#
# share.hidden is the mean probability of failure on demand. The simplified formula, the square of rate times interval, errs on the
# safe side. Neither figure allows for a common cause. The figures are invented.
#
#   fleetsim verify voting-group.yaml
#   fleetsim solve voting-group.yaml --set fleets.trips.parts.sensor.need=1     (one of three)
name: Two sensors of three

fleets:
  trips:
    units: 400
    parts:
      sensor: {count: 3, need: 2}
    inspection: {every: 1 y}

parts:
  sensor:
    modes:
      frozen: {life: {dist: exponential, mean: 12 y}, hidden: true}
    repair: {time: 0}         # replaced during the test

run:
  horizon: 25 y
  replications: 400
