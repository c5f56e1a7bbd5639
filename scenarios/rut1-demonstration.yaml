# Can the RUT-1 radio be repaired as quickly as its buyer requires?
#
# This is Ćosović's study: 30 staged failures, judged by five methods. Four accept, and the sequential test of the longest times
# needs 46 tasks. As in the paper, three methods use samples drawn from the 30.
#
#   fleetsim demo rut1-demonstration.yaml
#   fleetsim demo rut1-demonstration.yaml --set test.1.specified=110     (a stricter buyer: rejected, with status 1)
name: RUT-1 radio
model: demonstration
time_unit: min

data: {file: data/rut1-repair-times.csv, column: minutes}
rates: data/rut1-failure-rates.csv            # per million hours; only their proportions matter

test:
  # The formula asks for 32 tasks. The paper rounds down to 30, which costs the buyer more than the agreed 10% risk.
  - {method: mean, specified: 130, maximum: 180, alpha: 0.1, beta: 0.1, log_variance: 0.4, tasks: 30}

  - {method: critical-time, time: 110, p0: 0.5, p1: 0.75, alpha: 0.1, beta: 0.1, data: data/rut1-critical-time-sample.csv}

  - {method: median, specified: 110, data: data/rut1-median-sample.csv}

  # The paper's sequential method is two tests, of the usual time and of the longest.
  - {method: sequential, time: 180, p0: 0.22, p1: 0.39, alpha: 0.06, beta: 0.06, data: data/rut1-sequential-sample.csv}
  - {method: sequential, time: 360, p0: 0.02, p1: 0.1, alpha: 0.1, beta: 0.1, data: data/rut1-sequential-sample.csv}

  - {method: maximum, percentile: 0.95, maximum: 360}

# For run, solve and verify, where all six tests read the same simulated tasks: a radio that just meets the specified mean.
truth: {dist: lognormal, mean: 130, sigma: 0.632456}
run: {replications: 100000}
