# A pumping station needs two of its three pumps, and the third stands by cold.
#
# A station runs on while one pump is in repair, and stops when a second fails meanwhile. The figures are invented.
#
#   fleetsim run standby-pumps.yaml
#   fleetsim run standby-pumps.yaml --set fleets.stations.parts.pump.standby=hot
name: Two pumps of three

fleets:
  stations:
    units: 12
    need: 11                  # the network copes with one station down
    parts:
      pump: {count: 3, need: 2, standby: cold}

parts:
  pump:
    life: {dist: exponential, mean: 1500}
    repair:
      time: {dist: lognormal, mean: 5 d, sigma: 0.7}    # with no queue, only the mean matters

run:
  horizon: 20 y
  warmup: 0.5 y
  replications: 400
