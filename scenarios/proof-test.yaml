# A relief valve can stick unnoticed, and only its half-yearly proof test shows it.
#
# share.hidden is the mean probability of failure on demand. The rule of thumb for it is half of the rate times the interval.
# The figures are invented.
#
#   fleetsim run proof-test.yaml
name: Proof-tested relief valves

fleets:
  vessels:
    units: 120
    parts: {valve: 1}
    inspection: {every: 26 wk, time: 4, cost: 350}

parts:
  valve:
    modes:
      stuck: {life: {dist: exponential, mean: 8 y}, hidden: true}
    repair: {time: 24, cost: 2000}

run:
  horizon: 1066 wk            # whole test intervals, so that the mean is not tilted
  warmup: 26 wk
  replications: 1000
