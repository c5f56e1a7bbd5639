# The pool at a million units, where memory is what costs.
fleets:
  line: {units: 1000000, parts: {pump: 1}}
parts:
  pump:
    life: {dist: weibull, shape: 2, scale: 1000}
    spares: 45300
    repair:
      shop: bay
      time: {dist: lognormal, mean: 40, sigma: 0.6}
shops:
  bay: {stations: 50000}
run: {horizon: 1 y, replications: 2}
