using System.Text.RegularExpressions;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Syntax;
using FleetSim.Files.Tables;

namespace FleetSim.Files.Scenarios.PartsList;

/// <summary>A column of a parts table, and the key that its cells are for.</summary>
/// <param name="Steps">The path inside a part; or "fleets", a fleet's name or <see cref="EveryFleet"/>, and a key of the part's positions.</param>
/// <param name="Unit">The unit of its bare numbers, if the table names one.</param>
internal sealed partial record PartsColumn(int Index, string[] Steps, Shape Shape, TimeUnit? Unit)
{
    public const string Fleets = "fleets";
    public const string EveryFleet = "";

    private static readonly SectionShape Positions = FleetKeys.Group.As<SectionShape>()!;
    private static readonly SectionShape Row = new([.. FleetKeys.Part.Keys, .. Positions.Keys, new(Fleets, new NamedShape("fleet", Naming.Open, Positions), "")]);

    /// <summary>Reads a header such as "repair.time (d)"; null after a fault.</summary>
    public static PartsColumn? Read(Table table, int index, string[] fleets, Faults faults)
    {
        var header = table.Header[index];
        var bracket = header.EndsWith(')') || header.EndsWith(']') ? header.LastIndexOfAny(['(', '[']) : -1;
        var steps = (bracket > 0 ? header[..bracket] : header).Split('.', StringSplitOptions.TrimEntries);
        var (shape, fault) = Resolve(steps);
        if (steps is [Fleets, var fleet, ..] && !fleets.Contains(fleet))
            fault = $"unknown fleet {Characters.Quote(fleet)}; {Advice.On(fleet, fleets)}";

        var label = bracket > 0 ? header[bracket..] : table.UnitText(index);
        var unit = shape.As<NumberShape>() is { IsDuration: true } ? TimeText.UnitCalled(label.Trim('(', ')', '[', ']', ' ')) : null;
        if (label is not ("" or "-" or "(-)" or "[-]") && unit is null && shape != Shape.Cost && shape.As<NumberShape>() is { IsWhole: false })
            fault ??= $"the unit {Characters.Quote(label)} cannot be applied; times take s, min, h, d, wk or y, rates are per time_unit, and shares are 0 to 1";

        if (Multiplier().IsMatch(label))
            fault ??= $"the multiplier in {Characters.Quote(label)} cannot be applied; write the numbers out in full";

        if (fault is not null)
            faults.Add(new Place(table.File, table.HeaderLine!.Value, index + 1), $"the column {table.Describe(index)} cannot be read: {fault}");
        return fault is null ? new PartsColumn(index, InFull(steps), shape, unit) : null;
    }

    public Node Cell(Table table, TableRow row, Faults faults)
    {
        var place = new Place(table.File, row.Line, Index + 1);

        // A spreadsheet gives "weibull" a capital as it is typed.
        if (Shape is TextShape word)
            return new Scalar(word.Choices.FirstOrDefault(choice => choice.Equals(row[Index], StringComparison.OrdinalIgnoreCase), row[Index]), place);

        var text = Shape.As<NumberShape>() is null ? row[Index] : table.Canonical(row, Index);
        return YamlReader.ReadValue(Unit is not null && Reading.Numbers.Parse(text, null) is not null ? $"{text} {Unit.Symbol}" : text, place, faults);
    }

    /// <summary>As in "k$", "MEUR", "thousands" and "x1000".</summary>
    [GeneratedRegex(@"000|\b(k|m|mn|mio|tsd|thousands?|millions?)\b|\b[kmt](eur|usd|gbp|chf|sek|nok)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Multiplier();

    private static string[] InFull(string[] steps) => steps switch
    {
        [Fleets, var fleet] => [Fleets, fleet, Positions.Shorthand!],
        [var key] when Positions.Find(key) is not null => [Fleets, EveryFleet, key],
        _ => steps,
    };

    /// <summary>Follows the steps through the shapes, and spells each key in place as the scenario does.</summary>
    private static (Shape Shape, string? Fault) Resolve(string[] steps)
    {
        Shape shape = Row;
        for (var i = 0; i < steps.Length; i++)
        {
            if (shape.As<ListShape>() is { } list && int.TryParse(steps[i], out var number) && number > 0)
            {
                (shape, steps[i]) = (list.Of, $"{number}");
            }
            else if (shape.As<SectionShape>() is { } section)
            {
                if (section.Find(steps[i].ToLowerInvariant().Replace(' ', '_')) is not { } key)
                    return (shape, $"unknown key {Characters.Quote(steps[i])}; {Advice.On(steps[i], section.Names).TrimEnd('?')}, or list the column under parts_table.ignore");
                (shape, steps[i]) = (key.Shape, key.Name);
            }
            else if (shape.As<NamedShape>() is { } named)
            {
                shape = named.Of;
            }
            else
            {
                return (shape, $"{Characters.Quote(steps[i - 1])} is {shape.Describe()}, and has no {Characters.Quote(steps[i])} inside it");
            }
        }

        return steps is [Fleets] ? (shape, "name the fleet, as in fleets.NAME") : (steps is [Fleets, _] ? Positions.Keys[0].Shape : shape, null);
    }
}
