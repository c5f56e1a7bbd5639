# Three bases behind a hub and a depot, with redundancy, imperfect repair and scrap.
sites:
  depot: {}
  hub: {supplier: depot, transit: 2 d}
  east: {supplier: hub, transit: {dist: uniform, min: 12, max: 36}}
  north: {supplier: hub, transit: {dist: uniform, min: 12, max: 36}}
  west: {supplier: hub, transit: {dist: uniform, min: 12, max: 36}}
fleets:
  east: &base {site: east, units: 100, parts: {pump: {count: 3, need: 2}}}
  north: {<<: *base, site: north}
  west: {<<: *base, site: west}
parts:
  pump:
    life: {dist: weibull, shape: 2, scale: 4000}
    spares: {depot: 30, hub: 8, east: 5, north: 5, west: 5}
    swap: 2
    supply: {scrap: 0.1, quantity: 5, lead_time: 30 d}
    repair:
      - {share: 0.3, time: {dist: gamma, shape: 2, mean: 12}, restores: 0.7}
      - {share: 0.7, shop: overhaul, send: 2 d, time: {dist: lognormal, mean: 40, sigma: 0.6}}
shops:
  overhaul: {site: depot, stations: 10}
run: {horizon: 10 y, replications: 400}
