# The semi-Markov chain behind Stupak's inspection formula: two partial checks, then a full inspection.
#
# A device fails every 10000 h on average, and one failure in ten goes unnoticed. After each 500 h in service it stops: twice for a
# 2 h check that finds a hidden fault one time in five, and then for a 10 h inspection that always does.
#
# In this chain a hidden failure enters a new state, so the 500 h start again. A real schedule cannot know of the failure and runs
# on, which is why the chain gives 0.9724 and the fleet model of the same device 0.9746.
#
#   fleetsim verify inspection-chain.yaml
name: Stupak's chain with two checks
model: semi-markov
start: good_1

states:
  # In service and sound, in each of the three intervals.
  good_1:
    up: true
    race: {repair: &evident {dist: exponential, rate: 9.0e-5}, latent_1: &hidden {dist: exponential, rate: 1.0e-5}, check_1: &interval 500}
  good_2: {up: true, race: {repair: *evident, latent_2: *hidden, check_2: *interval}}
  good_3: {up: true, race: {repair: *evident, latent_3: *hidden, inspection: *interval}}

  # In service with a fault that nobody knows of.
  latent_1: {race: {repair: *evident, latent_check_1: *interval}}
  latent_2: {race: {repair: *evident, latent_check_2: *interval}}
  latent_3: {race: {repair: *evident, latent_inspection: *interval}}

  # Stops of a sound device.
  check_1: {stay: 2, then: {good_2: 1}}
  check_2: {stay: 2, then: {good_3: 1}}
  inspection: {stay: 10, then: {good_1: 1}}

  # Stops of a faulty one.
  latent_check_1: {stay: 2, then: {repair: 0.2, latent_2: 0.8}}
  latent_check_2: {stay: 2, then: {repair: 0.2, latent_3: 0.8}}
  latent_inspection: {stay: 10, then: {repair: 1}}

  repair: {stay: 100, then: {inspection: 1}}

run: {horizon: 5000000, warmup: 50000, replications: 400}

# Equation 10 of the paper.
expect: {availability: 0.9724016705}
