using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Tables;

namespace FleetSim.Files.Scenarios.Models;

/// <summary>Reads the demonstration model.</summary>
internal static class DemonstrationReader
{
    private const int MostTests = 100;
    private const double LeastPercentile = 0.001;
    private const double MedianAlpha = 0.05;

    public static DemonstrationModel? Read(Field root)
    {
        var data = ReadTimes(root["data"]);
        var fields = root["test"].Required().Items();
        if (fields.Count > MostTests)
            root["test"].Fail($"lists {fields.Count:N0} tests; the limit is {MostTests}");

        List<DemonstrationTest> tests = [.. fields.Take(MostTests).Select(field => ReadTest(field, data)).OfType<DemonstrationTest>()];
        var truth = root["truth"].Time();
        if (truth?.Atoms is [0, ..])
            root["truth"].Fail("can be 0, and a task's time must be above 0");

        var rates = root["rates"].IfSound(table => table["file"].Table(table.TableOptions(), "rates", RateMatrix.Read));
        return tests.Count == 0 ? null : new DemonstrationModel(tests) { Truth = truth, Classes = rates ?? [] };
    }

    private static MeasuredTimes? ReadTimes(Field data) =>
        data.IfSound(table => table["file"].Table(table.TableOptions(), "task times", PositiveTimes)) is { } times
            ? new MeasuredTimes(data["file"].Text()!, times)
            : null;

    private static double[] PositiveTimes(Table table)
    {
        var (column, problems) = (TimeColumn.Read(table), new TableProblems(table.File));
        foreach (var (time, row) in column.Values.Zip(table.Rows))
        {
            if (Numbers.BrokenBound(time, Shape.PositiveDuration) is { } bound)
                problems.Add(row.Line, $"{TableProblems.Quote(row[column.Column])} in {table.Describe(column.Column)} must be {bound}; a task takes a positive time");
        }

        problems.ThrowIfAny();
        return column.Values;
    }

    private static DemonstrationTest? ReadTest(Field field, MeasuredTimes? sharedData)
    {
        var data = ReadTimes(field["data"]) ?? sharedData;
        if (field.IfSound(ReadMethod) is not { } method)
            return null;

        // A plan of absurd size is a fault of the file, which 'check' must find too.
        var test = method with { Key = field.Path, Data = data };
        try
        {
            Planner.Plan(test);
            return test;
        }
        catch (InputException refusal)
        {
            field.Context.Faults.Add(refusal, field[test is ShareTest ? "p1" : "maximum"].Place);
            return null;
        }
    }

    private static DemonstrationTest? ReadMethod(Field test)
    {
        if (test["method"].Text() is not { } method)
            return null;

        foreach (var key in DemonstrationKeys.NotTakenBy(method))
            test[key].Forbid($"does not go with method: {method}, which takes {string.Join(", ", DemonstrationKeys.OfMethod[method])}");

        double Need(string key) => test[key].Required().Number() ?? double.NaN;
        DemonstrationTest read = method switch
        {
            LognormalMeanTest.Name => new LognormalMeanTest(Need("specified"), Need("maximum"), Need("alpha"), Need("beta"), Need("log_variance")),
            AnyMeanTest.Name => new AnyMeanTest(Need("specified"), Need("maximum"), Need("alpha"), Need("beta"), Need("variance")),
            PercentileTest.Name =>
                new PercentileTest(Need("percentile"), Need("specified"), Need("maximum"), Need("alpha"), Need("beta"), Need("log_variance")),
            CriticalTimeTest.Name => new CriticalTimeTest(Need("time"), Need("p0"), Need("p1"), Need("alpha"), Need("beta")),
            MedianTest.Name => new MedianTest(Need("specified"), test["alpha"].Number() ?? MedianAlpha),
            SequentialTest.Name => new SequentialTest(Need("time"), Need("p0"), Need("p1"), Need("alpha"), Need("beta"), test["truncate"].Integer()),
            MaximumTest.Name => new MaximumTest(Need("percentile"), Need("maximum")),
            _ => new DistributionFreeTest(Need("time"), Need("p0"), Need("p1"), Need("alpha"), Need("beta")),
        };
        read = read is SequentialTest ? read : read with { Tasks = test["tasks"].Integer() };
        Check(test, read);
        return read;
    }

    /// <summary>A value that is absent or wrong is NaN here, and so fails no comparison a second time.</summary>
    private static void Check(Field field, DemonstrationTest test)
    {
        var (goodKey, good, badKey, bad) = test switch
        {
            MeanTest mean => ("specified", mean.Specified, "maximum", mean.Maximum),
            PercentileTest point => ("specified", point.Specified, "maximum", point.Maximum),
            ShareTest share => ("p0", share.P0, "p1", share.P1),
            _ => ("", double.NaN, "", double.NaN),
        };
        if (bad <= good)
            field[badKey].Fail($"must be above {goodKey}, which is {Numbers.Show(good)}: it stands for the worse design, the one that should fail");
        if (test is not ShareTest && test.Tasks < Planner.FewestMeasured)
            field["tasks"].Fail($"must be at least {Planner.FewestMeasured} for method: {test.Method}, which needs the spread of the times");

        const string Meaning = "it is the share of tasks that end within the time, such as 0.95";
        var percentile = (test as PercentileTest)?.Percentile ?? (test as MaximumTest)?.Percentile;
        if (percentile < LeastPercentile)
            field["percentile"].Fail($"must be at least {LeastPercentile}: {Meaning}");
        else if (percentile < 0.5)
            field["percentile"].Warn($"is below a half, and so says nothing of long tasks: {Meaning}");
    }
}
