# Fifty pumps, a shelf and a shop, all of which fit in the first cache.
fleets:
  line: {units: 50, parts: {pump: 1}}
parts:
  pump:
    life: {dist: weibull, shape: 2, scale: 1000}
    spares: 4
    repair:
      shop: bay
      time: {dist: lognormal, mean: 40, sigma: 0.6}
shops:
  bay: {stations: 3}
run: {horizon: 10 y, replications: 10000}
