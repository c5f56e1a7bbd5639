using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

/// <summary>Small scenarios that have every key of the format between them, and are busy enough for each to matter.</summary>
internal static class Samples
{
    /// <summary>The plainest fleet. Tests of faults count on its lines and columns.</summary>
    public const string Pool = """
        fleets:
          line: {units: 10, parts: {pump: 1}}
        parts:
          pump:
            life: {dist: exponential, mean: 500}
            spares: 2
            repair: {shop: bay, time: 40}
        shops:
          bay: {stations: 2}
        run: {horizon: 2000, replications: 4}

        """;

    public const string Fleet = """
        format: 1
        name: Every key
        model: fleet
        time_unit: h
        $schema: fleetsim.schema.json
        parts_table: {file: parts.csv, ignore: [note], decimal: point}
        sites:
          depot: {}
          base: {supplier: depot, transit: {dist: uniform, min: 5, max: 30}}
        fleets:
          line:
            units: 4
            need: 3
            site: base
            utilization: 0.8
            parts:
              pump: {count: 3, need: 2, standby: cold}
              valve: 1
              seal: 2
            cost_per_time: {up: 1, hidden: 2, waiting_spare: 3, waiting_shop: 4, transport: 5, repair: 6, preventive: 7, check: 8, inspection: 9}
            inspection:
              every: 30
              time: 2
              coverage: 0.8
              cost: 10
              shop: bay
              checks: {count: 2, time: 0.5, coverage: 0.4, cost: 2}
              clock: calendar
              after_repair: false
              missed: skip
        parts:
          pump:
            life: {dist: weibull, shape: 2, scale: 300}
            spares: {depot: 1, base: 1}
            swap: {dist: triangular, min: 1, mode: 2, max: 6}
            price: 100
            shortage: wait
            repair:
              - {share: 0.7, shop: works, send: 10, time: {dist: lognormal, median: 20, sigma: 0.5}, cost: 50, restores: 0.6}
              - {share: 0.3, time: {dist: empirical, data: times.csv, column: hours}}
            supply: {lead_time: {dist: normal, mean: 60, sd: 10}, quantity: 2, scrap: 0.2}
          valve:
            modes:
              stuck: {life: {dist: exponential, rate: 0.005}, hidden: true}
              worn: {life: {dist: gamma, shape: 3, mean: 200}}
            repair: {shop: bay, send: 1, time: {dist: rayleigh, sigma: 4}, return: 2, renews: mode}
            preventive: {every: 170, time: 3, cost: 20, shop: bay, missed: defer}
          seal:
            life: {dist: weibull, fit: lives.csv, column: hours, status: state, count: parts, decimal: point}
            spares: 1
            shortage: expedite
            supply: {lead_time: 40}
            preventive: {age: 150, time: 1}
        shops:
          bay: {stations: 1, site: base, hours: "06:00-22:00", days: [mon-fri, sun]}
          works: {stations: 2, site: depot, share: 0.8}
        run: {horizon: 3000, warmup: 100, replications: 3, seed: 7, confidence: 0.9, timeline: 1000}

        """;

    public const string Study = Pool + """
        sweep:
          parts.pump.spares: [1, 2]
          parts.pump.repair.time: {from: 30, to: 40, step: 10}
        variants:
          third station: {shops.bay.stations: 3}
        optimize:
          vary: {parts.pump.spares: [0, 3]}
          weigh: [{maximize: fleets.line.availability, weight: 2}, {minimize: parts.pump.spares}]
          require: {fleets.line.availability: {min: 0.5, max: 1}}
          using: auto
        expect:
          fleets.line.mtbf: {value: 500, tolerance: 400}

        """;

    public const string Stock = """
        sites: {depot: {}, base: {supplier: depot, transit: 24}}
        fleets: {line: {units: 10, site: base, parts: {pump: 1, fan: 2}}}
        parts:
          pump: {life: &life {dist: exponential, mean: 900}, spares: 0, price: 50, repair: &repair {shop: works, time: 40}}
          fan: {life: *life, spares: 0, price: 10, repair: {<<: *repair, send: 12}}
        shops: {works: {site: depot}}
        optimize: {stock: all, maximize: fleets.line.availability, require: {investment: {max: 200}}}
        run: {horizon: 2000, replications: 4, precision: {fleets.line.availability: 0.01}}

        """;

    public const string SemiMarkov = """
        model: semi-markov
        start: working
        states:
          working: {up: true, race: {broken: {dist: weibull, shape: 2, scale: 100}, service: 80}, cost_per_time: 1}
          service: {stay: 4, then: {working: 0.9, broken: 0.1}, cost: 30}
          broken: {stay: {dist: lognormal, mean: 20, sigma: 0.8}, then: {working: 1}}
        run: {horizon: 5000, replications: 3}

        """;

    public const string Demonstration = """
        model: demonstration
        data: {file: times.csv, column: hours, decimal: point}
        rates: {file: rates.csv, decimal: point}
        truth: {dist: lognormal, mean: 130, sigma: 0.6}
        test:
          - {method: mean, specified: 130, maximum: 180, alpha: 0.1, beta: 0.1, log_variance: 0.4, tasks: 30}
          - {method: mean-any, specified: 130, maximum: 180, alpha: 0.1, beta: 0.1, variance: 9000}
          - {method: percentile, percentile: 0.9, specified: 200, maximum: 300, alpha: 0.1, beta: 0.1, log_variance: 0.4}
          - {method: critical-time, time: 110, p0: 0.5, p1: 0.75, alpha: 0.1, beta: 0.1, data: {file: times.csv, column: hours}}
          - {method: median, specified: 110}
          - {method: sequential, time: 180, p0: 0.22, p1: 0.39, alpha: 0.06, beta: 0.06, truncate: 40}
          - {method: maximum, percentile: 0.95, maximum: 360}
          - {method: distribution-free, time: 180, p0: 0.1, p1: 0.3, alpha: 0.1, beta: 0.1}
        run: {replications: 3}

        """;

    public const string PartsTable = """
        part,note,count,need,life.dist,life.mean (d),spares.base,repair.1.share,repair.1.time,repair.2.share,repair.2.time,repair.2.shop
        belt,"toothed, 12 mm",1,,exponential,30,,,2,,,
        lamp,,2,1,exponential,20.5,1,0.5,4,0.5,1 d,works

        """;

    public static string[] All { get; } = [Fleet, Study, Stock, SemiMarkov, Demonstration];

    /// <summary>A folder with the tables that the samples name.</summary>
    public static Desk Desk()
    {
        var desk = new Desk();
        desk.Write("parts.csv", PartsTable);
        desk.Write("times.csv", "task,hours\n1,12\n2,30\n3,8\n4,55\n5,21\n6,190\n");
        desk.Write("lives.csv", "hours,state,parts\n60,F,1\n95,F,2\n120,F,1\n150,S,3\n185,F,1\n240,F,2\n310,F,1\n");
        desk.Write("rates.csv", "module,diodes,coils\nA,1.5,0.5\nB,2.5,1\n");
        return desk;
    }
}
