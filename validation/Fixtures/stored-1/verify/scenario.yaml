fleets:
  line:
    parts: {pump: 1}
    units: 10
name: Pumps
parts:
  pump:
    life: {dist: exponential, mean: 900}
    repair: {shop: bay, time: {dist: exponential, fit: repairs.csv}}
    spares: 1
run:
  horizon: 1000000
  replications: 16
  warmup: 5000
shops:
  bay:
    stations: 1
