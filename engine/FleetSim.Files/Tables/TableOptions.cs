using FleetSim.Engine.Model;

namespace FleetSim.Files.Tables;

/// <summary>What the user says about a table, where the file alone may leave doubt.</summary>
internal sealed record TableOptions
{
    /// <summary>A workbook's sheet, by name or by number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The decimal mark: a point or a comma.</summary>
    public char? Decimal { get; init; }

    /// <summary>The column of times, by name or by number from 1.</summary>
    public string? Column { get; init; }

    /// <summary>The column that tells failures from units still running.</summary>
    public string? Status { get; init; }

    /// <summary>The column that says how many units a row stands for.</summary>
    public string? Count { get; init; }

    /// <summary>The unit of bare numbers and of the times read. If null, the unit that the column's header names, or else hours.</summary>
    public TimeUnit? Unit { get; init; }

    /// <summary>Whether messages advise flags (<c>--column</c>) or scenario keys (<c>column:</c>).</summary>
    public bool FromCommandLine { get; init; }

    public bool ImpliesSeveralColumns => Status is not null || Count is not null || (int.TryParse(Column, out var number) && number > 1);

    /// <summary>The mark that a user means by a word, or null if it is neither.</summary>
    public static char? DecimalMark(string word) => word.Trim().ToLowerInvariant() switch
    {
        "point" or "dot" or "." => '.',
        "comma" or "," => ',',
        _ => null,
    };

    /// <summary>An option as this user would type it.</summary>
    public string Spell(string option, string value) => FromCommandLine ? $"--{option} {value}" : $"'{option}: {value}'";
}
