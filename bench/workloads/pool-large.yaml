# The pool at ten thousand units.
fleets:
  line: {units: 10000, parts: {pump: 1}}
parts:
  pump:
    life: {dist: weibull, shape: 2, scale: 1000}
    spares: 470
    repair:
      shop: bay
      time: {dist: lognormal, mean: 40, sigma: 0.6}
shops:
  bay: {stations: 500}
run: {horizon: 10 y, replications: 50}
