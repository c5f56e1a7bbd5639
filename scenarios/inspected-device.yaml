# A device with hidden failures gets two quick checks between full inspections, as in Stupak's paper.
#
# The published formula starts the interval again at a hidden failure, which nobody could do. It gives an availability of 0.9724
# where the device has 0.9746, and so advises more testing than pays. The times are the paper's, for a mean life of 10000 h;
# the costs are invented.
#
#   fleetsim verify inspected-device.yaml
#   fleetsim optimize inspected-device.yaml --set optimize.using=stupak     (two checks, and a stop every 540 h)
#   fleetsim optimize inspected-device.yaml                                 (no checks, and an inspection every 1440 h)
name: Inspected device

fleets:
  devices:
    units: 50
    parts: {circuit: 1}
    cost_per_time: {hidden: 200, check: 30, inspection: 80, repair: 60}
    inspection:
      every: 500              # between any two stops
      clock: service          # counts only time in service
      time: 10
      checks: {count: 2, time: 2, coverage: 0.2}    # a check finds one hidden fault in five
      after_repair: true      # a full inspection follows each repair

parts:
  circuit:
    modes:                    # one failure in ten is hidden
      noticed: {life: {dist: exponential, rate: 9.0e-5}}
      unnoticed: {life: {dist: exponential, rate: 1.0e-5}, hidden: true}
    repair: {time: 100}

optimize:
  vary:
    fleets.devices.inspection.checks.count: [0, 1, 2, 3]
    fleets.devices.inspection.every: {from: 400, to: 1600, step: 20}
  maximize: fleets.devices.availability

run:
  horizon: 100 y
  warmup: 5 y
  replications: 400
