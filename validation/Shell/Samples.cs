namespace FleetSim.Validation.Shell;

/// <summary>Small scenarios for tests of the command line.</summary>
internal static class Samples
{
    public const string Availability = "cases/0/metrics/fleets.line.availability";

    /// <summary>Up for 90 h and down for 10 h, so the availability is 0.9.</summary>
    public const string Line = """
        name: Line
        fleets:
          line: {units: 4, parts: {motor: 1}}
        parts:
          motor:
            life: {dist: exponential, mean: 90}
            repair: {time: {dist: exponential, mean: 10}, cost: 5}
        run: {horizon: 21000, warmup: 1000, replications: 60}

        """;

    /// <summary>So many stocked parts in series, of which the last fails most.</summary>
    public static string Wide(int parts) => $$"""
        fleets:
          line: {units: 10, parts: { {{string.Join(", ", Enumerable.Range(1, parts).Select(i => $"p{i}: 1"))}} } }
        parts:
        {{string.Concat(Enumerable.Range(1, parts).Select(i =>
            $"  p{i}: {{life: {{dist: exponential, mean: {(i == parts ? 1000 : 50_000 + i)}}}, spares: 1, swap: 2, price: 250, repair: {{time: 48}}}}\n"))}}
        run: {horizon: 20000, warmup: 1000, replications: 20}
        """;
}
