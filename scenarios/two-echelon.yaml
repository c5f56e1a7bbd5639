# Three bases mend a quarter of their failed gyroscopes themselves, and send the rest to a depot that resupplies them.
#
# No formula is exact here. METRIC takes the parts due in to a base to be Poisson, and understates the backorders; VARI-METRIC
# allows for the spread that the depot's shortages add, and comes close. The figures are invented.
#
#   fleetsim run two-echelon.yaml
name: Three bases and a depot

sites:
  depot: {}
  north: {supplier: depot, transit: 4 d}
  south: {supplier: depot, transit: 4 d}
  west: {supplier: depot, transit: 7 d}

fleets:
  north: {units: 200, site: north, parts: {gyroscope: 1}}
  south: {units: 200, site: south, parts: {gyroscope: 1}}
  west: {units: 100, site: west, parts: {gyroscope: 1}}

parts:
  gyroscope:
    life: {dist: exponential, mean: 6 y}
    price: 18000
    spares: {depot: 3, north: 2, south: 2, west: 1}
    repair:
      - {share: 0.25, time: 3 d}                            # on the spot
      - {share: 0.75, shop: works, send: 5 d, time: 15 d}   # the base orders a spare from the depot at once

shops:
  works: {site: depot}        # as many stations as it takes

run:
  horizon: 50 y
  warmup: 1 y
  replications: 400
