using System.Text.RegularExpressions;
using FleetSim.Engine.Model;
using FleetSim.Engine.Results;
using FleetSim.Engine.Studies;
using FleetSim.Validation.Support;
using static FleetSim.Validation.Analytic.Textbook;

namespace FleetSim.Validation.Verification;

public partial class RunWarningTests
{
    public static TheoryData<string> Forms { get; } = [.. Names];

    public static TheoryData<string> Examples { get; } =
        [.. Directory.GetFiles(Yaml.Examples, "*.yaml").Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [InlineData(Renewal, "", "fleets.f.availability is")]
    [InlineData(Pool, "", "fleets.f.availability is")]
    [InlineData(Pool, $"parts.p.life={Wearing}", "parts.p starts new")]
    [InlineData(Palm, "parts.p.swap=1; parts.p.repair.send=200", "none of parts.p is away")]
    public void AShortRunIsToldOfAndItsAdviceEndsTheWarning(string form, string changes, string cause)
    {
        var warning = Assert.Single(Run(Study(form, $"{changes}; run={{horizon: 400, replications: 1000}}")).Warnings);
        Assert.StartsWith($"the run is too short for the long run: {cause}", warning, StringComparison.Ordinal);

        var advice = Advice().Match(warning).Groups;
        Assert.Empty(Run(Study(form, $"{changes}; run={{warmup: {advice[1]}, horizon: {advice[2]}, replications: 1000}}")).Warnings);
    }

    [Fact]
    public void NoOutageSeenIsNotCertainty()
    {
        var result = Run(Study(Renewal, "parts.p.life={dist: exponential, mean: 1.0e+11}"));
        Assert.StartsWith("too few events to trust fleets.f.availability", Assert.Single(result.Warnings), StringComparison.Ordinal);
        Assert.True(result.Metric("fleets.f.availability") is { FewEvents: true, Estimate: { Mean: 1, Low: < 0.99 } });
        Assert.Null(result.Metric("fleets.f.mdt").Estimate);
    }

    [Theory]
    [InlineData(Renewal, "run.replications=1", "one replication gives no interval")]
    [InlineData(Palm, "parts.p.spares=14", "too few events to trust fleets.f.availability")]
    [InlineData(Pool, "fleets.f.units=1000; fleets.f.need=1000; parts.p.life.mean=30600; parts.p.spares=20; parts.p.repair.time=30; run.warmup=200000", "shop 's' is at its limit")]
    [InlineData(Pool, "fleets.f.units=14", "shop 's' is overloaded")]
    public void WhatIsAmissIsNamedOnce(string form, string changes, string start) =>
        Assert.StartsWith(start, Assert.Single(Run(Study(form, changes)).Warnings), StringComparison.Ordinal);

    [Fact]
    public void ASweepNamesTheCasesAndWarnsOnce() => Assert.StartsWith(
        "in the case fleets.f.units=14 (and likewise in 2 more): shop 's' is overloaded",
        Assert.Single(Run(Study(Pool, "sweep={fleets.f.units: [5, 14, 15, 16]}; run.replications=10; run.horizon=60000")).Warnings, warning => warning.Contains("shop 's'")),
        StringComparison.Ordinal);

    [Theory]
    [MemberData(nameof(Forms))]
    public void ASoundRunGetsNoWarningWhateverTheSeed(string form)
    {
        var study = Study(form, "run={horizon: 12000, warmup: 2000, replications: 20}");
        Assert.Empty(Enumerable.Range(1, 20).SelectMany(seed => Run(study.WithRun(run => run with { Seed = seed })).Warnings));
    }

    [Theory]
    [InlineData(Proof, "fleets.f.inspection.time=2; run={horizon: 20050, replications: 20}")]
    [InlineData(Renewal, "parts.p={life: 200, repair: {time: 50}}; run={horizon: 1000, replications: 1}")]
    [InlineData(Repairman, "shops.s.stations=5")]
    [InlineData(Loss, "run.warmup=0")]
    [InlineData(Pool, $"parts.p.life={Wearing}; run={{horizon: 400, timeline: 50, replications: 1000}}")]
    public void WhatOnlyLooksOddGetsNoWarning(string form, string changes) => Assert.Empty(Run(Study(form, changes)).Warnings);

    [Theory]
    [MemberData(nameof(Examples))]
    public void TheExamplesGetNoWarning(string name)
    {
        var study = Yaml.Example(name);
        Assert.Empty(Run(study.WithRun(run => run with { Replications = Math.Max(10, run.Replications / 40), Precision = [] })).Warnings);
    }

    /// <summary>Without the remarks of loading, such as that some textbook cases leave their shop idle.</summary>
    private static StudyResult Run(Study study) => StudyRunner.Run(study with { Warnings = [] }, new RunOptions { Threads = 1 });

    [GeneratedRegex(@"run\.warmup (\S+) h and run\.horizon (\S+) h")]
    private static partial Regex Advice();
}
