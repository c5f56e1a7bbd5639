using FleetSim.Engine.Fitting;
using FleetSim.Engine.Model;

namespace FleetSim.Files.Tables;

/// <summary>A table's field records: a time in each row, perhaps with a status and a count.</summary>
internal sealed record LifeTable(TimeColumn Times, LifeSample Sample)
{
    public static LifeTable Read(Table table)
    {
        var options = table.Options;
        int? Named(string? name) => name is null ? null : table.Find(name);
        var (time, count) = (Named(options.Column), Named(options.Count));
        var status = StatusColumn.Choose(table, time, count);
        var column = ColumnChoice.Times(table, status, count);
        if (column == status || column == count || (status is not null && status == count))
            throw TableProblems.Refuse(table.File, "the time, the status and the count each need a column of their own");
        if (count is null)
            NoteCounts(table, column, status);

        var problems = new TableProblems(table.File);
        var times = TimeColumn.Read(table, column, problems);
        List<TimeCount> failures = [], suspensions = [];
        foreach (var (value, row) in times.Values.Zip(table.Rows))
        {
            if (value is > LifeSample.LongestTime or (> 0 and < 1 / LifeSample.LongestTime))
                problems.Add(row.Line, $"{TableProblems.Quote(row[column])} is out of range; a time is 0, or from 1e-100 to 1e100");
            (IsFailure(table, row, status, problems) ? failures : suspensions).Add(new(value, Count(table, row, count, problems)));
        }

        problems.ThrowIfAny();
        var sample = new LifeSample(failures, suspensions);
        return sample.Units <= LifeSample.MostUnits ? new(times, sample) : throw TableProblems.Refuse(table.File, "the counts sum to more than 1e12");
    }

    /// <summary>Runs a fit, and names this table in its result or its refusal.</summary>
    public FitResult Fit(Func<LifeSample, FitResult> fit)
    {
        var table = Times.Table;
        try
        {
            return fit(Sample) with { Source = new(table.File, table.Header[Times.Column], Times.Unit) };
        }
        catch (InputException refusal)
        {
            throw new InputException([.. refusal.Problems.Select(problem => problem with { Place = new Place(table.File) })]);
        }
    }

    /// <summary>What a scenario's <c>fit:</c> stands for. Doubts about it join the table's notes.</summary>
    /// <param name="family">A family's name, or "best".</param>
    public FitResult FitForScenario(string family)
    {
        var result = Fit(sample => Fitter.Rank(sample, new FitSettings { Families = Family.Called(family) is { } one ? [one] : Family.All }));
        var (table, name) = (Times.Table, result.Best.Family.Name);
        if (!double.IsFinite(result.Best.Mean.Value))
            throw TableProblems.Refuse(table.File, $"the fitted {name} is so wide that its mean is out of range; check the times");

        foreach (var warning in result.Warnings)
            table.Note(0, warning);
        if (string.Join(", ", result.Rivals.Select(rival => rival.Family.Name)) is [_, ..] rivals)
            table.Note(0, $"the {name} ranks first, but the data cannot tell it from: {rivals}");
        return result;
    }

    /// <summary>Each time as often as units failed at it, for a scenario's <c>empirical</c>.</summary>
    public double[] TimesToResample()
    {
        var file = Times.Table.File;
        if (Sample.Suspended > 0)
            throw TableProblems.Refuse(file, "some units are still running, and resampling would take their ages for lives; use {dist: best, fit: FILE}");
        return Sample.Failed is > 0 and <= TableLimits.Rows
            ? [.. Sample.Failures.SelectMany(failure => Enumerable.Repeat(failure.Time, (int)failure.Count))]
            : throw TableProblems.Refuse(file, $"the counts sum to {Sample.Failed:N0}; resampling takes from 1 to {TableLimits.Rows:N0} times");
    }

    private static bool IsFailure(Table table, TableRow row, int? status, TableProblems problems)
    {
        if (status is not { } column)
            return true;
        if (StatusColumn.IsFailure(row[column], table.Header[column]) is { } isFailure)
            return isFailure;

        problems.Add(row.Line, $"{TableProblems.Quote(row[column])} in {table.Describe(column)} is no status; {StatusColumn.Advice}");
        return true;
    }

    private static double Count(Table table, TableRow row, int? count, TableProblems problems)
    {
        if (count is not { } column)
            return 1;
        if (table.Number(row, column) is >= 0 and var number && double.IsInteger(number))
            return number;

        problems.Add(row.Line, $"{TableProblems.Quote(row[column])} in {table.Describe(column)} is no count; write a whole number, 0 or more");
        return 0;
    }

    private static void NoteCounts(Table table, params IReadOnlyList<int?> taken)
    {
        foreach (var column in Enumerable.Range(0, table.Header.Count).Where(column => !taken.Contains(column)))
        {
            if (ColumnNames.IsCount(table.Header[column]))
            {
                table.Note(table.HeaderLine ?? 0, $"every row counts as one unit; if {table.Describe(column)} says how many it stands for, "
                    + $"give {table.Options.Spell("count", $"{column + 1}")}");
            }
        }
    }
}
