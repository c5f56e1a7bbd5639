# What does the shape of repair times do to a test that assumes the lognormal?
#
# In every case one task in twenty takes over 360 min, so the design sits exactly on the buyer's limit and should pass one time in ten.
# The percentile test keeps that risk only for lognormal times. The distribution-free test keeps it for any, but takes more tasks.
#
#   fleetsim run demonstration-tails.yaml
#   fleetsim demo demonstration-tails.yaml     (the two plans)
name: Tails of repair times
model: demonstration
time_unit: min

test:
  - {method: percentile, percentile: 0.95, specified: 280, maximum: 360, alpha: 0.1, beta: 0.1, log_variance: 0.4}
  - {method: distribution-free, time: 360, p0: 0.02, p1: 0.05, alpha: 0.1, beta: 0.1}

truth: {dist: lognormal, median: 127.206, sigma: 0.632456}

variants:
  heavy-tail:
    truth: {dist: empirical, data: data/heavy-tailed-repairs.csv}
  light-tail:
    truth: {dist: weibull, shape: 2, scale: 207.994}

run: {replications: 100000}
