using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Demonstrations;

/// <summary>Plans each test of a demonstration, finds its true risks, judges its data and allocates the tasks.</summary>
internal static class Demonstrator
{
    /// <param name="study">Its base case must be a <see cref="DemonstrationModel"/>.</param>
    /// <exception cref="InputException">A plan is past the limit.</exception>
    public static DemonstrationResult Run(Study study, Effort effort, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var (model, run) = ((DemonstrationModel)study.Base.System, study.Base.Run);
        var assessor = new RiskAssessor(run.Seed, run.Confidence, effort, cancellation);
        List<TestResult> tests = [];
        foreach (var test in model.Tests)
        {
            tests.Add(Assess(test, model.Truth, assessor));
            progress?.Report((double)tests.Count / model.Tests.Count);
        }

        var doubts = tests.SelectMany((test, index) => DemonstrationDoubts.Of(test).Select(doubt => tests.Count == 1 ? doubt : $"test {index + 1}: {doubt}"));
        return new DemonstrationResult(study.Name, study.Base.TimeUnit, run.Seed, run.Confidence, tests)
        {
            Allocation = model.Classes.Count == 0 ? null : Allocation.Of(model.Classes, tests.Max(TasksToPrepare)),
            Warnings = [.. study.Warnings, .. UnusedCases(study), .. doubts],
        };
    }

    public static Finding Judge(TestRule rule, IReadOnlyList<double> times)
    {
        var tally = TallyOf(rule, times);
        double[] used = [.. times.Take(tally.Tasks)];
        if (rule is CountingRule counting)
        {
            var limit = rule is SequentialRule sequential ? sequential.AcceptLine(tally.Tasks) : ((BinomialRule)rule).AcceptanceNumber;
            return new Finding(tally.Decision, used, tally.Exceeded, limit)
            {
                Exceedances = [.. Enumerable.Range(1, used.Length).Where(task => counting.Exceeds(used[task - 1]))],
            };
        }

        var measured = (MeasuredRule)rule;
        var statistic = tally.Tasks < Planner.FewestMeasured ? (double?)null : measured.Statistic(tally);
        return new Finding(tally.Decision, used, statistic, tally.Decision == Decision.Continue ? null : measured.Limit(tally));
    }

    private static Tally TallyOf(TestRule rule, IReadOnlyList<double> times)
    {
        var tally = default(Tally);
        rule.Take(ref tally, [.. times]);
        return tally;
    }

    private static TestResult Assess(DemonstrationTest test, Distribution? truth, RiskAssessor assessor)
    {
        var rule = Planner.Plan(test);
        var designs = Designs.Of(test, rule);
        var twoRisks = test as TwoRiskTest;
        var producer = assessor.Producer(test, rule, designs, twoRisks?.Alpha ?? (test as MedianTest)?.Alpha);
        var consumer = twoRisks is null ? null : assessor.Consumer(twoRisks, rule, designs, twoRisks.Beta);
        var finding = test.Data is null ? null : Judge(rule, test.Data.Values);
        var result = new TestResult(test, rule, designs.Kind, producer, consumer, [.. designs.Levels.Select(level => assessor.PointAt(test, rule, designs, level))])
        {
            Finding = finding is not null && AssumesLognormal(test) ? finding with { LognormalCheck = LognormalCheck.Of(finding.Used) } : finding,
            TasksToAccept = (rule as SequentialRule)?.TasksToAccept(TallyOf(rule, test.Data?.Values ?? [])),
            UnderTruth = truth is null ? null : assessor.AcceptChance(rule, truth),
        };
        return twoRisks is not null && result.MissesARisk
            ? result with { SoundPlan = new SoundPlanSearch(twoRisks, designs, assessor).Find(rule) }
            : result;
    }

    private static bool AssumesLognormal(DemonstrationTest test) => test is not (ShareTest or AnyMeanTest);

    /// <summary>An open-ended test has no size, so it gets what it takes on average with the good design, or what it has come to need.</summary>
    private static int TasksToPrepare(TestResult test) =>
        test.Rule.PlannedTasks ?? Math.Max((int)Math.Ceiling(test.Producer.Tasks!.Value), test.TasksToAccept ?? 0);

    /// <summary>Cases that only vary the truth are plainly meant for <c>run</c>.</summary>
    private static string[] UnusedCases(Study study) =>
        study.Cases.SelectMany(each => each.Settings).FirstOrDefault(setting => setting.Path.Split('.')[0] is "test" or "data" or "rates") is { } unused
            ? [$"demo takes the scenario as written, and not the cases that vary {unused.Path}; choose one with --set"]
            : [];
}
