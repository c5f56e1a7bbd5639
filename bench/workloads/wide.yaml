# Units of fifty parts in series, swapped or mended in place, in two shops that work shifts.
fleets:
  line: {units: 200, parts: {bearing: 12, board: 14, hose: 8, motor: 6, valve: 10}}
parts:
  bearing:
    life: {dist: weibull, shape: 2, scale: 18000}
    repair: {shop: mechanical, time: {dist: lognormal, mean: 18, sigma: 0.6}}
    spares: 8
    swap: 2
  board:
    life: {dist: exponential, mean: 15000}
    repair: {shop: electrical, time: {dist: gamma, shape: 2, mean: 16}}
    spares: 9
    swap: 2
  hose:
    life: {dist: weibull, shape: 1.5, scale: 12000}
    repair: {shop: mechanical, time: {dist: gamma, shape: 2, mean: 12}}
  motor:
    life: {dist: weibull, shape: 0.8, scale: 14000}
    repair: {shop: electrical, time: {dist: lognormal, mean: 25, sigma: 0.6}}
  valve:
    life: {dist: weibull, shape: 3, scale: 20000}
    repair: {shop: mechanical, time: {dist: lognormal, mean: 15, sigma: 0.6}}
    spares: 6
    swap: 2
shops:
  electrical: {stations: 12, hours: "06:00-22:00", days: mon-sat}
  mechanical: {stations: 14, hours: "06:00-22:00", days: mon-sat}
run: {horizon: 10 y, replications: 400}
