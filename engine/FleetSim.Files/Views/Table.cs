namespace FleetSim.Files.Views;

internal enum Tone
{
    Plain,
    Strong,
    Faint,
    Good,
    Doubtful,
    Bad,
}

/// <summary>Text in a table. It is only ever text: <see cref="Page"/> spells out control codes, and knows no markup.</summary>
internal sealed record Cell(string Text, Tone Tone = Tone.Plain)
{
    public static implicit operator Cell(string text) => new(text);
}

internal sealed record Column(string Header, bool AlignsRight = false)
{
    /// <summary>Its header means nothing without the column to its left, so a split never parts the two.</summary>
    public bool StaysWithLast { get; init; }

    /// <summary>It is left out where the table would otherwise be too wide, or be split more often.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Optional columns are left out in order of this, and of equals the last first.</summary>
    public int Worth { get; init; }

    public static implicit operator Column(string header) => new(header);

    public static Column Right(string header) => new(header, AlignsRight: true);
}

/// <summary>Rows for <see cref="Page.Table"/>, which leaves out a column that has only empty cells.</summary>
internal sealed class Table(params IReadOnlyList<Column> columns)
{
    /// <summary>Between columns.</summary>
    public const string Gap = "  ";

    private readonly List<IReadOnlyList<Cell>> rows = [];
    private readonly Dictionary<int, string> subheadings = [];

    public IReadOnlyList<Column> Columns => columns;

    public IReadOnlyList<IReadOnlyList<Cell>> Rows => rows;

    /// <summary>The leading columns that say what a row is. A table too wide for the page is split, and each piece repeats them.</summary>
    public int KeyColumns { get; init; } = 1;

    /// <summary>A row may be shorter than the header.</summary>
    public void Add(params IReadOnlyList<Cell> cells) => rows.Add(cells);

    /// <summary>A line over the rows that follow, which may run across the columns.</summary>
    public void AddSubheading(string text) => subheadings[rows.Count] = text;

    public string? SubheadingOver(int row) => subheadings.GetValueOrDefault(row);

    /// <summary>Deals some of the columns into pieces that fit a width in characters.</summary>
    public IEnumerable<List<int>> Split(int[] shown, int[] widths, int width)
    {
        List<int> keys = [.. shown.Where(column => column < KeyColumns)];
        List<int> piece = [.. keys];
        for (var next = keys.Count; next < shown.Length;)
        {
            int[] group = [shown[next], .. shown.Skip(next + 1).TakeWhile(column => Columns[column].StaysWithLast)];
            if (piece.Count > keys.Count && piece.Concat(group).Sum(each => widths[each] + Gap.Length) - Gap.Length > width)
            {
                yield return piece;
                piece = [.. keys];
            }

            piece.AddRange(group);
            next += group.Length;
        }

        if (piece.Count > 0)
            yield return piece;
    }
}
