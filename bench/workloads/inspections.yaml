# Hidden failures, checks, inspections and block replacement by the calendar, so that all units fall due at once.
fleets:
  line:
    units: 1000
    parts: {board: 1, seal: 1}
    inspection: {every: 500, time: 8, coverage: 0.9, checks: {count: 2, time: 1, coverage: 0.3}}
parts:
  board:
    modes:
      burnt: {life: {dist: exponential, mean: 6000}}
      drifted: {life: {dist: weibull, shape: 2, scale: 4000}, hidden: true}
    repair: {time: {dist: lognormal, mean: 40, sigma: 0.6}}
  seal:
    life: {dist: weibull, shape: 3, scale: 3000}
    repair: {time: 20}
    preventive: {every: 2000, time: 4}
run: {horizon: 10 y, replications: 100}
