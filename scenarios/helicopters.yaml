# Two types of helicopter at three bases and a depot, with their parts in a table as a logistics office would keep it.
#
# Every figure, here and in the table, is invented. Each row of the table is a part, and each column is a key that the part could
# have had in this file. Lives are in flying hours. Bases mend some electronics themselves; the rest goes to the depot, which sends
# a spare down at once if it has one. The island is supplied through the coast base.
#
#   fleetsim run helicopters.yaml
#   fleetsim run helicopters.yaml --set parts.engine.spares.depot=4 --set shops.overhaul.stations=12
#   fleetsim optimize helicopters.yaml                                      (the cheapest spares for 94% at each base, by formula)
#   fleetsim optimize helicopters.yaml --set optimize.using=simulation      (until the simulated fleets reach it)
name: Helicopters at three bases

parts_table:
  file: data/helicopter-parts.csv
  ignore: [description]

sites:
  depot: {}
  inland: {supplier: depot, transit: 2 d}
  coast: {supplier: depot, transit: 3 d}
  island: {supplier: coast, transit: {dist: uniform, min: 2 d, max: 6 d}}

fleets:
  transport:
    site: inland
    units: 18
    need: 15
    utilization: 0.05         # about 440 flying hours a year
    inspection: &phase {every: 90 d, time: 2 d, cost: 6000, missed: defer}
  patrol: {site: coast, units: 12, need: 10, utilization: 0.07, inspection: *phase, parts: {emergency-floats: 1}}
  rescue: {site: island, units: 4, need: 3, utilization: 0.06, inspection: *phase, parts: {emergency-floats: 1}}

parts:
  # What has no column in the table can be added to its part here.
  tail-gearbox:
    preventive: {age: 1800, time: 1 d, cost: 22000}

  # And a part need not be in the table at all.
  emergency-floats:
    modes:
      leak: {life: {dist: exponential, mean: 6000}, hidden: true}
    repair: {time: 1 d, cost: 3000}

shops:
  overhaul: {site: depot, stations: 9, hours: "07:00-17:00", days: mon-fri}
  avionics: {site: depot, stations: 2, hours: "08:00-16:00", days: mon-fri}

optimize:
  stock: all                  # in place of the table's spares
  minimize: investment
  require:
    fleets.transport.availability: {min: 0.94}
    fleets.patrol.availability: {min: 0.94}
    fleets.rescue.availability: {min: 0.94}

run:
  horizon: 25 y
  warmup: 5 y
  replications: 200
