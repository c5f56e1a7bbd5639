using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Demonstrations;

/// <summary>The answer of <c>demo</c>. It holds all that a table or a report shows.</summary>
internal sealed record DemonstrationResult(string Name, TimeUnit TimeUnit, long Seed, double Confidence, IReadOnlyList<TestResult> Tests)
{
    /// <summary>Null where no test has data. One rejection rejects, and it takes every test to accept.</summary>
    public Decision? Decision =>
        Tests.All(test => test.Finding is null) ? null
        : Tests.Any(test => test.Finding?.Decision == Demonstrations.Decision.Reject) ? Demonstrations.Decision.Reject
        : Tests.All(test => test.Finding?.Decision == Demonstrations.Decision.Accept) ? Demonstrations.Decision.Accept
        : Demonstrations.Decision.Continue;

    public Allocation? Allocation { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <param name="Producer">The chance of rejecting the good design.</param>
/// <param name="Consumer">The chance of accepting the bad one; null for a method that names none.</param>
/// <param name="Curve">The operating characteristic, from good designs to bad.</param>
internal sealed record TestResult(
    DemonstrationTest Test, TestRule Rule, LevelKind LevelKind, Risk Producer, Risk? Consumer, IReadOnlyList<CurvePoint> Curve)
{
    /// <summary>Null where the test has no data.</summary>
    public Finding? Finding { get; init; }

    /// <summary>The total at which a sequential test accepts if no further task exceeds.</summary>
    public int? TasksToAccept { get; init; }

    /// <summary>Set where the plan misses a stated risk and one that keeps both was found.</summary>
    public SoundPlan? SoundPlan { get; init; }

    /// <summary>The chance of accepting under the scenario's truth, if it has one.</summary>
    public Probability? UnderTruth { get; init; }

    public bool MissesARisk => Producer.IsKept == false || Consumer?.IsKept == false;
}

/// <summary>A test's verdict on measured times. It accepts when the statistic is at most the limit.</summary>
/// <param name="Used">The first of the times, as many as the test took.</param>
/// <param name="Limit">Null where it depends on times that are still to come.</param>
internal sealed record Finding(Decision Decision, IReadOnlyList<double> Used, double? Statistic, double? Limit)
{
    /// <summary>The numbers, from 1, of the tasks that exceeded a counting test's time.</summary>
    public IReadOnlyList<int> Exceedances { get; init; } = [];

    public LognormalCheck? LognormalCheck { get; init; }
}

/// <summary>A probability: exact, or estimated from so many simulated tests.</summary>
internal sealed record Probability(Estimate Estimate, long Replications = 0)
{
    public double Value => Estimate.Mean;

    public double Least => Estimate.Low ?? Value;

    public double Most => Estimate.High ?? Value;
}

/// <param name="Level">The design at which the risk is run.</param>
/// <param name="Stated">The risk agreed on, if the method has one.</param>
/// <param name="True">Null for a plan that is too large to simulate.</param>
internal sealed record Risk(double Level, double? Stated, double? Nominal, Probability? True)
{
    /// <summary>The expected number, for a sequential test.</summary>
    public double? Tasks { get; init; }

    /// <summary>Null where no risk is stated, or the simulation cannot tell.</summary>
    public bool? IsKept =>
        Stated is not { } stated || True is null ? null : Keeps(True.Most, stated) ? true : Keeps(True.Least, stated) ? null : false;

    /// <summary>A risk that equals the stated one but for rounding keeps it.</summary>
    public static bool Keeps(double risk, double stated) => risk <= stated * (1 + 1e-9);
}

/// <param name="Tasks">The expected number, for a sequential test.</param>
internal sealed record CurvePoint(double Level, Probability? Accept, double? Nominal, double? Tasks);

/// <summary>The smallest plan that keeps both stated risks.</summary>
/// <param name="Test">What to write in a scenario to get it. Its own risks may be tighter than the stated ones.</param>
internal sealed record SoundPlan(TwoRiskTest Test, TestRule Rule, Risk Producer, Risk Consumer);
