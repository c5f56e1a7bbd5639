using BenchmarkDotNet.Attributes;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Engine.Studies;
using FleetSim.Files.Scenarios;

namespace FleetSim.Bench;

/// <summary>The cost of one transition on one thread, beside that of drawing one exponential time. Every stay averages an hour.</summary>
[MemoryDiagnoser]
[ShortRunJob]
public class SemiMarkovBenchmarks
{
    private const int Replications = 10;
    private const int Transitions = 10_000_000;
    private const string Hour = "{dist: exponential, mean: 1}";
    private const string ThreeHours = "{dist: exponential, mean: 3}";

    private readonly VariateStream times = new(new Exponential(1), 0);
    private readonly Study alternating = Ring(2, next => $"stay: {Hour}, then: {{{next(1)}: 1}}");
    private readonly Study branching = Ring(10, next => $"stay: {Hour}, then: {{{next(1)}: 0.5, {next(2)}: 0.3, {next(5)}: 0.2}}");
    private readonly Study racing = Ring(10, Race);
    private readonly Study racingInMany = Ring(1000, Race);

    [Benchmark(Baseline = true, OperationsPerInvoke = Transitions)]
    public double DrawTime()
    {
        var sum = 0.0;
        for (var i = 0; i < Transitions; i++)
            sum += times.Next();
        return sum;
    }

    [Benchmark(OperationsPerInvoke = Transitions)]
    public double TwoStates() => Run(alternating);

    [Benchmark(OperationsPerInvoke = Transitions)]
    public double ThreeBranches() => Run(branching);

    [Benchmark(OperationsPerInvoke = Transitions)]
    public double ThreeClocks() => Run(racing);

    [Benchmark(OperationsPerInvoke = Transitions)]
    public double ThreeClocksInAThousandStates() => Run(racingInMany);

    private static string Race(Func<int, string> next) => $"race: {{{next(1)}: {ThreeHours}, {next(2)}: {ThreeHours}, {next(5)}: {ThreeHours}}}";

    private static double Run(Study study) => StudyRunner.Run(study, new RunOptions { Threads = 1, Solve = false }).Cases[0].Metrics[0].Estimate!.Mean;

    /// <param name="exits">A state's keys, given the name of the state so many places on.</param>
    private static Study Ring(int count, Func<Func<int, string>, string> exits)
    {
        var states = Enumerable.Range(0, count)
            .Select(state => $"  s{state}: {{up: {(state % 2 == 0 ? "true" : "false")}, {exits(step => $"s{(state + step) % count}")}}}\n");
        var head = $"model: semi-markov\nstart: s0\nrun: {{horizon: {Transitions / Replications}, replications: {Replications}}}\nstates:\n";
        return ScenarioFile.Parse(head + string.Concat(states), "ring.yaml", "").Study;
    }
}
