using System.Globalization;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <summary>Every combination of the values of some paths, the last varying fastest.</summary>
internal sealed class CaseGrid
{
    private readonly List<Change[]> axes;

    private CaseGrid(List<Change[]> axes, int count) => (this.axes, Count) = (axes, count);

    public int Count { get; }

    public IEnumerable<string> Paths => axes.Select(axis => axis[0].Path);

    public Change[] this[int index]
    {
        get
        {
            var changes = new Change[axes.Count];
            for (var axis = axes.Count - 1; axis >= 0; index /= axes[axis--].Length)
                changes[axis] = axes[axis][index % axes[axis].Length];
            return changes;
        }
    }

    /// <summary>Reads <c>sweep</c> or <c>vary</c>. An axis with a fault is left out; with no axis there is one combination.</summary>
    public static CaseGrid Read(Field section)
    {
        List<Change[]> axes = [];
        var count = 1L;
        foreach (var field in section.Entries())
        {
            if (!CanVary(field) || field.IfSound(ReadValues) is not { } values)
                continue;
            axes.Add(Array.ConvertAll(values, value => new Change(field.Name, value, field.KeyPlace)));
            if ((count *= values.Length) > ScenarioLimits.Cases)
            {
                section.Fail($"has {count:N0} combinations or more; the limit is {ScenarioLimits.Cases:N0} cases. Take fewer values or larger steps");
                return new CaseGrid([], 1);
            }
        }

        return new CaseGrid(axes, (int)count);
    }

    /// <summary>Whether a case may change the path that is this field's key.</summary>
    public static bool CanVary(Field field)
    {
        var section = field.Name.Split('.')[0];
        if (StudyKeys.FixedForFile.Contains(section))
            field.Forbid($"cannot differ between cases: '{section}' holds for the whole file");
        return !StudyKeys.FixedForFile.Contains(section);
    }

    public IReadOnlyList<Axis> ToAxes(TimeUnit unit) => [.. axes.Select(axis => new Axis(axis[0].Path, [.. axis.Select(value => value.ToSetting(unit))]))];

    private static Node[]? ReadValues(Field axis)
    {
        if (axis.Node is Mapping)
            return ReadRange(axis);
        if (axis.Node is Sequence)
            return [.. axis.Items().Select(item => item.Node!)];
        axis.Fail("must be a list of values such as [1, 2, 4], or a range such as {from: 1, to: 9, step: 2}");
        return null;
    }

    /// <summary>Counts in decimals, so that three steps of 0.1 give 0.3, and in the smallest unit that the range names.</summary>
    private static Node[]? ReadRange(Field range)
    {
        if ((ReadDecimal(range["from"]), ReadDecimal(range["to"]), ReadDecimal(range["step"])) is not ({ } first, { } last, { } stride))
            return null;

        var bare = range.Context.TimeUnit;
        TimeUnit?[] units = [first.Unit, last.Unit, stride.Unit];
        var unit = units.Any(unit => unit is not null) ? units.Select(unit => unit ?? bare).MinBy(unit => unit.Seconds) : null;
        decimal InUnit((decimal Value, TimeUnit? Unit) end) => unit is null ? end.Value : end.Value * (decimal)(end.Unit ?? bare).Seconds / (decimal)unit.Seconds;

        var (from, to, step) = (InUnit(first), InUnit(last), InUnit(stride));
        if (step == 0 || (to != from && to > from != step > 0))
        {
            range["step"].Fail($"must be {(to < from ? "below" : "above")} 0 to get from {from} to {to}");
            return null;
        }

        if ((double)(to - from) / (double)step >= ScenarioLimits.Cases)
        {
            range.Fail($"has more than {ScenarioLimits.Cases:N0} values, which is the limit on cases; take a larger step");
            return null;
        }

        string Text(int index) => $"{(from + (index * step)).ToString("0.############################", CultureInfo.InvariantCulture)} {unit?.Symbol}";
        return [.. Enumerable.Range(0, (int)((to - from) / step) + 1).Select(index => new Scalar(Text(index).TrimEnd(), range.Node!.Place))];
    }

    private static (decimal Value, TimeUnit? Unit)? ReadDecimal(Field field)
    {
        if (field.Number() is not { } number)
            return null;
        var (digits, unit) = Numbers.Split(((Scalar)field.Node!).Text);
        if (decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && (number == 0 || Math.Abs(value) is >= 1e-18m and <= 1e18m))
            return (value, unit);
        field.Fail("must be 0, or from 1e-18 to 1e18 in size; for other values give a list");
        return null;
    }
}
