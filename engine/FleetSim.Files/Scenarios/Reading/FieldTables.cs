using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Format;
using FleetSim.Files.Scenarios.Syntax;
using FleetSim.Files.Tables;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>Reads the tables that fields name.</summary>
internal static class FieldTables
{
    /// <summary>The options that a section gives for its table, by those of their keys that its shape has.</summary>
    public static TableOptions TableOptions(this Field section)
    {
        string? Option(string key) => section.Node is Mapping && section.Shape.As<SectionShape>()?.Find(key) is not null ? section[key].Text() : null;
        return new TableOptions
        {
            Column = Option("column"),
            Status = Option("status"),
            Count = Option("count"),
            Sheet = Option("sheet"),
            Decimal = Option("decimal") is { } mark ? Tables.TableOptions.DecimalMark(mark) : null,
            Unit = section.Context.TimeUnit,
        };
    }

    /// <summary>What <paramref name="read"/> makes of the table that the field names; null if it is absent or wrong. Its notes become warnings.</summary>
    /// <param name="purpose">Tells apart the things made from one table: each is made once, however many cases use it.</param>
    /// <param name="read">May throw an InputException.</param>
    public static T? Table<T>(this Field field, TableOptions options, string purpose, Func<Table, T> read)
        where T : class
    {
        if (field.Text() is not { } reference)
            return null;
        try
        {
            var made = field.Context.Files.Read(reference, (purpose, options), file =>
            {
                var table = TableFile.Parse(file.Content, file.Path, options);
                return new Made<T>(read(table), [.. table.Notes.Select(note => Warning(note, reference))]);
            });
            field.Context.Warnings.AddRange(made.Warnings);
            return made.Thing;
        }
        catch (InputException exception)
        {
            field.Context.Faults.Add(exception, field.Place);
            return null;
        }
    }

    /// <summary>Warnings are part of a result, so they name the file as the scenario does, wherever it was read from.</summary>
    private static string Warning(Problem note, string reference) => $"{new Place(reference, note.Place?.Line ?? 0)}: {note.Message}";

    private sealed record Made<T>(T Thing, string[] Warnings);
}
