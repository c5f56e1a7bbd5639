using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Model;

/// <summary>A maintainability demonstration: one test or more on the times of repair tasks. All must accept.</summary>
internal sealed record DemonstrationModel(IReadOnlyList<DemonstrationTest> Tests) : SystemModel
{
    /// <summary>What task times really follow, for simulating and solving.</summary>
    public Distribution? Truth { get; init; }

    /// <summary>The cells of the failure-rate matrix. Empty if there is none.</summary>
    public IReadOnlyList<FailureClass> Classes { get; init; } = [];
}

/// <summary>All components of one kind in one module.</summary>
internal sealed record FailureClass(string Module, string Component, double Rate);

/// <summary>Measured task times, all positive, in the order in which the tasks were done.</summary>
internal sealed record MeasuredTimes(string File, IReadOnlyList<double> Values);

/// <param name="Method">Its name in a scenario.</param>
internal abstract record DemonstrationTest(string Method)
{
    /// <summary>The test's dotted path in its scenario.</summary>
    public string Key { get; init; } = "test";

    /// <summary>The number of tasks, in place of the method's own. A sequential test has none.</summary>
    public int? Tasks { get; init; }

    public MeasuredTimes? Data { get; init; }
}

/// <summary>A test that tells a good design from a bad one.</summary>
/// <param name="Alpha">The producer's risk: that the good design is rejected.</param>
/// <param name="Beta">The consumer's risk: that the bad one is accepted.</param>
internal abstract record TwoRiskTest(string Method, double Alpha, double Beta) : DemonstrationTest(Method);

/// <summary>A test of the mean time, which is <paramref name="Specified"/> in the good design and <paramref name="Maximum"/> in the bad.</summary>
internal abstract record MeanTest(string Method, double Specified, double Maximum, double Alpha, double Beta)
    : TwoRiskTest(Method, Alpha, Beta);

/// <param name="LogVariance">The variance of the natural logs of the times.</param>
internal sealed record LognormalMeanTest(double Specified, double Maximum, double Alpha, double Beta, double LogVariance)
    : MeanTest(Name, Specified, Maximum, Alpha, Beta)
{
    public const string Name = "mean";
}

internal sealed record AnyMeanTest(double Specified, double Maximum, double Alpha, double Beta, double Variance)
    : MeanTest(Name, Specified, Maximum, Alpha, Beta)
{
    public const string Name = "mean-any";
}

internal sealed record PercentileTest(double Percentile, double Specified, double Maximum, double Alpha, double Beta, double LogVariance)
    : TwoRiskTest(Name, Alpha, Beta)
{
    public const string Name = "percentile";
}

internal sealed record MedianTest(double Specified, double Alpha) : DemonstrationTest(Name)
{
    public const string Name = "median";
}

internal sealed record MaximumTest(double Percentile, double Maximum) : DemonstrationTest(Name)
{
    public const string Name = "maximum";
}

/// <summary>A test of the share of tasks that exceed a time: <paramref name="P0"/> in the good design, <paramref name="P1"/> in the bad.</summary>
internal abstract record ShareTest(string Method, double Time, double P0, double P1, double Alpha, double Beta)
    : TwoRiskTest(Method, Alpha, Beta);

internal sealed record CriticalTimeTest(double Time, double P0, double P1, double Alpha, double Beta)
    : ShareTest(Name, Time, P0, P1, Alpha, Beta)
{
    public const string Name = "critical-time";
}

internal sealed record DistributionFreeTest(double Time, double P0, double P1, double Alpha, double Beta)
    : ShareTest(Name, Time, P0, P1, Alpha, Beta)
{
    public const string Name = "distribution-free";
}

/// <param name="Truncate">The task at which an undecided test is ended.</param>
internal sealed record SequentialTest(double Time, double P0, double P1, double Alpha, double Beta, int? Truncate = null)
    : ShareTest(Name, Time, P0, P1, Alpha, Beta)
{
    public const string Name = "sequential";
}
