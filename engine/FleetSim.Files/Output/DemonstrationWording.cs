using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Model;

namespace FleetSim.Files.Output;

/// <summary>A demonstration in sentences that can go into a test report.</summary>
internal sealed class DemonstrationWording(TimeUnit unit)
{
    public static string Word(Decision decision) => decision switch
    {
        Decision.Accept => "accept",
        Decision.Reject => "reject",
        _ => "continue",
    };

    /// <summary>The keys that turn a test into its sound plan, each with its new value.</summary>
    public static IEnumerable<(string Key, string Value)> Changes(TwoRiskTest stated, TwoRiskTest sound)
    {
        if (sound.Method != stated.Method)
            yield return ("method", sound.Method);
        if (sound.Tasks != stated.Tasks)
            yield return ("tasks", $"{sound.Tasks}");
        if (sound is SequentialTest sequential)
            yield return ("truncate", $"{sequential.Truncate}");
        if (sound.Alpha != stated.Alpha)
            yield return ("alpha", $"{sound.Alpha}");
        if (sound.Beta != stated.Beta)
            yield return ("beta", $"{sound.Beta}");
    }

    public static string Overall(DemonstrationResult result)
    {
        int[] Numbers(Func<Decision, bool> wanted) =>
            [.. result.Tests.Index().Where(test => wanted(test.Item.Finding?.Decision ?? Decision.Continue)).Select(test => test.Index + 1)];
        static string Tests(int[] numbers, string singular, string plural) =>
            numbers.Length == 1 ? $"test {numbers[0]} {singular}" : $"tests {string.Join(", ", numbers[..^1])} and {numbers[^1]} {plural}";

        return result.Decision switch
        {
            Decision.Accept => "Accepted: every test accepts.",
            Decision.Reject => $"Rejected: {Tests(Numbers(decision => decision == Decision.Reject), "rejects", "reject")}.",
            _ => $"No verdict yet: none rejects, but {Tests(Numbers(decision => decision == Decision.Continue), "needs", "need")} more tasks.",
        };
    }

    public string Title(DemonstrationTest test) => test switch
    {
        MeanTest mean => $"a mean time of {Time(mean.Specified)}, against {Time(mean.Maximum)}",
        PercentileTest p => $"{Percent(p.Percentile)} of tasks within {Time(p.Specified)}, against {Time(p.Maximum)}",
        MedianTest median => $"a median time of {Time(median.Specified)}",
        MaximumTest maximum => $"{Percent(maximum.Percentile)} of tasks within {Time(maximum.Maximum)}",
        ShareTest share => $"{Percent(share.P0)} of tasks over {Time(share.Time)}, against {Percent(share.P1)}",
        _ => throw new ArgumentOutOfRangeException(nameof(test)),
    };

    public string Plan(TestRule rule) => rule switch
    {
        BinomialRule binomial => $"Time {Tasks(binomial.Tasks)}. Accept if at most {binomial.AcceptanceNumber} of them take more than {Time(binomial.Time)}.",
        SequentialRule lines =>
            $"After each task n, count the tasks so far that took more than {Time(lines.Time)}. Accept if the count is at most "
            + $"{Line(lines.Slope, lines.AcceptIntercept)}, reject if it is at least {Line(lines.Slope, lines.RejectIntercept)}, and else go on."
            + (lines.Truncate is { } last ? $" At task {last}, accept if the count is at most {lines.NearerToAccepting(last)}, and else reject." : ""),
        MeasuredRule measured => $"Time {Tasks(measured.Tasks)}. Accept if {Condition(measured)}.",
        _ => throw new ArgumentOutOfRangeException(nameof(rule)),
    };

    /// <summary>What the levels of the risks and of the curve are.</summary>
    public string Level(TestResult result) => result.Test switch
    {
        MeanTest => $"true mean ({unit.Symbol})",
        PercentileTest percentile => $"true {Percent(percentile.Percentile)} point ({unit.Symbol})",
        _ => $"share over {Time(result.Rule is CountingRule counting ? counting.Time : ((MeasuredRule)result.Rule).Bound)}",
    };

    /// <summary>What the true risks take task times to be.</summary>
    public static string Assumption(DemonstrationTest test) => test switch
    {
        ShareTest => "times of any distribution",
        LognormalMeanTest mean => $"lognormal times with log variance {Figures.Significant(mean.LogVariance)}",
        PercentileTest percentile => $"lognormal times with log variance {Figures.Significant(percentile.LogVariance)}",
        AnyMeanTest any => $"lognormal times with variance {Figures.Significant(any.Variance)}",
        _ => "lognormal times of any spread",
    };

    public string Verdict(TestResult result, Finding finding)
    {
        var (used, all) = (finding.Used.Count, result.Test.Data!.Values.Count);
        var opening = finding.Decision switch { Decision.Accept => "Accepted", Decision.Reject => "Rejected", _ => "No verdict yet" };
        var evidence = result.Rule switch
        {
            SequentialRule sequential => Evidence(sequential, finding, result.TasksToAccept),
            BinomialRule binomial => Evidence(binomial, finding),
            _ => Evidence(result.Test, (MeasuredRule)result.Rule, finding),
        };
        return $"{opening}: {evidence}." + (used < all ? $" Of the {all} times given, the test uses the first {used}, in the table's order." : "");
    }

    private static string Percent(double share) => Figures.Percent(share, 6);

    private static string Tasks(int count) => Figures.Count(count, "task");

    private static string Line(double slope, double intercept) => $"{Figures.Significant(slope)}·n{Term(intercept)}";

    private static string Term(double value) => $" {(value < 0 ? '-' : '+')} {Figures.Significant(Math.Abs(value))}";

    private static string Shortfall(int planned, Finding finding) =>
        $"the plan needs {Tasks(planned)} and has {finding.Used.Count}, so {planned - finding.Used.Count} more must be timed";

    private string Time(double time, int digits = 6) => $"{Figures.Significant(time, digits)} {unit.Symbol}";

    private string Condition(MeasuredRule rule)
    {
        var (reach, allowance) = (Term(rule.Reach) + "·s", Term(rule.Allowance) + "·s");
        var (inequality, of) = rule.Scale switch
        {
            StatisticScale.Time => ($"m ≤ {Time(rule.Bound)}{allowance}", "times"),
            StatisticScale.NaturalLog => ($"m{reach} ≤ ln {Figures.Significant(rule.Bound)}{allowance}", $"natural logs of the times in {unit.Symbol}"),
            StatisticScale.CommonLog => ($"m ≤ log10 {Figures.Significant(rule.Bound)}{allowance}", $"log10 of the times in {unit.Symbol}"),
            _ => ($"exp(m{reach}) ≤ {Time(rule.Bound)}", $"natural logs of the times in {unit.Symbol}"),
        };
        return $"{inequality}, where m is the mean and s the sample standard deviation of the {of}";
    }

    private string Count(CountingRule rule, Finding finding) =>
        $"{finding.Exceedances.Count} of {Tasks(finding.Used.Count)} took more than {Time(rule.Time)}";

    private string Evidence(BinomialRule rule, Finding finding) =>
        finding.Decision != Decision.Continue ? $"{Count(rule, finding)}, and the plan allows {rule.AcceptanceNumber}"
        : $"{Shortfall(rule.Tasks, finding)}. So far {Count(rule, finding)}" + (finding.Statistic > rule.AcceptanceNumber
            ? $", already more than the {rule.AcceptanceNumber} allowed, so the test can only end in rejection"
            : "");

    private string Evidence(SequentialRule rule, Finding finding, int? tasksToAccept)
    {
        var tasks = finding.Used.Count;
        return Count(rule, finding) + finding.Decision switch
        {
            Decision.Continue when tasksToAccept is { } total =>
                $", which lies between the lines. If no further task exceeds, the test accepts at task {total}, after {total - tasks} more",
            Decision.Continue => ", which lies between the lines, but too high for the test to accept before it is truncated",
            _ when tasks == rule.MostTasks => $", and the test, truncated there, allows {rule.NearerToAccepting(tasks)}",
            Decision.Accept => $", which reaches the acceptance line at {Figures.Significant(rule.AcceptLine(tasks), 4)}",
            _ => $", which reaches the rejection line at {Figures.Significant(rule.RejectLine(tasks), 4)}",
        };
    }

    private string Evidence(DemonstrationTest test, MeasuredRule rule, Finding finding)
    {
        if (finding is not { Statistic: { } statistic, Limit: { } limit })
            return Shortfall(rule.Tasks, finding);

        // A rejection must not rest on two figures that look the same.
        var digits = finding.Decision == Decision.Reject && Figures.Significant(statistic) == Figures.Significant(limit) ? 13 : 6;
        string Show(double value) => rule.Scale switch
        {
            StatisticScale.NaturalLog => $"{Figures.Significant(value, digits)} ({Time(Math.Exp(value), 4)})",
            StatisticScale.CommonLog => $"{Figures.Significant(value, digits)} ({Time(Math.Pow(10, value), 4)})",
            _ => Time(value, digits),
        };

        var what = test switch
        {
            PercentileTest percentile => $"the natural log of the estimated {Percent(percentile.Percentile)} point",
            MaximumTest maximum => $"the estimated {Percent(maximum.Percentile)} point",
            MedianTest => "the mean log10",
            _ => "the mean",
        };
        var standing = finding.Decision == Decision.Accept ? "within" : "above";
        return $"{what} of {rule.Tasks} task times is {Show(statistic)}, {standing} the limit of {Show(limit)}";
    }
}
