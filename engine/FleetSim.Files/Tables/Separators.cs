using FleetSim.Engine.Model;

namespace FleetSim.Files.Tables;

/// <summary>Tells what separates the cells of a text file.</summary>
internal static class Separators
{
    private const int SampledCharacters = 1_000_000;

    /// <summary>The separator that a first line such as <c>sep=;</c> declares for Excel.</summary>
    public static char? Declared(ReadOnlySpan<char> firstLine)
    {
        var line = firstLine.Trim(' ').TrimStart('"');
        return line.Length > 4 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && line[4] != '"' ? line[4] : null;
    }

    public static char Detect(string text, string file, TableOptions options, List<Problem> notes)
    {
        var cut = text.Length <= SampledCharacters ? -1 : text.LastIndexOf('\n', SampledCharacters);
        var sample = cut > 0 ? text[..cut] : text[..Math.Min(text.Length, SampledCharacters)];
        var lines = Split(sample, DelimitedText.None);

        // The separator that frees the most numbers wins; then the one that splits most evenly; then the earliest here.
        var best = $"\t;|,{DelimitedText.None}"
            .Where(candidate => candidate == DelimitedText.None || sample.Contains(candidate))
            .MaxBy(candidate => Score(Split(sample, candidate), candidate));
        if (best == ',' && CommasAreInNumbers(lines, sample, file, options, notes))
        {
            NoteWrappedList(lines, file, options, notes);
            return DelimitedText.None;
        }

        if (best == '\t' && TabsOnlyAlign(sample))
            return ' ';
        return best == DelimitedText.None && SpacesSeparate(lines, sample, file, options, notes) ? ' ' : best;
    }

    private static List<TableRow> Split(string sample, char separator) =>
        [.. new DelimitedText(sample, separator).Rows().Take(TableLimits.SampledRows)];

    private static (int Numbers, int EvenRows) Score(List<TableRow> rows, char separator)
    {
        var split = rows.Where(row => row.Cells.Length > 1).ToList();
        var evenRows = separator == DelimitedText.None
            ? rows.Count / 2
            : split.CountBy(row => row.Cells.Length).Select(width => width.Value).DefaultIfEmpty().Max();

        // A mark that only a title holds separates nothing.
        var counted = separator == DelimitedText.None || 2 * split.Count >= rows.Count ? rows : split;
        return (counted.Sum(row => row.Cells.Count(TimeText.IsTime)), evenRows);
    }

    /// <summary>Whether columns were lined up by hand, with tabs in some rows and spaces in others.</summary>
    private static bool TabsOnlyAlign(string sample)
    {
        static int WithTimes(List<TableRow> rows) => rows.Count(row => row.Cells.Any(TimeText.IsTime));
        var (byTabs, byGaps) = (Split(sample, '\t'), Split(sample, ' '));
        return byTabs.Exists(row => row.Cells.Length == 1) && byGaps.TrueForAll(row => row.Cells.Length == byGaps[0].Cells.Length)
            && WithTimes(byGaps) > WithTimes(byTabs);
    }

    /// <summary>Whether lines such as 5,1 are one number each, and not two cells.</summary>
    private static bool CommasAreInNumbers(List<TableRow> lines, string sample, string file, TableOptions options, List<Problem> notes)
    {
        var body = lines.SkipWhile(line => !TimeText.IsTime(line[0])).Select(line => line[0]).ToList();
        var numbers = body.Where(TimeText.IsTime).ToList();
        var withCommas = lines.Count(line => line[0].Contains(',') && char.IsAsciiDigit(line[0][^1]));
        if (options.ImpliesSeveralColumns || 2 * numbers.Count <= Math.Max(body.Count, withCommas))
            return false;

        if (body.Count < lines.Count)
        {
            var headerLine = lines[lines.Count - body.Count - 1].Line;
            var header = Split(sample, ',').LastOrDefault(row => row.Line <= headerLine).Cells ?? [];
            var endsInUnit = header.Length == 2 && lines[lines.Count - body.Count - 1][0].Contains(", ") && header[1].Length <= 3
                && TimeText.UnitCalled(header[1]) is not null;
            if (header.Length < 2 || endsInUnit)
                return true;
            if (!header[0].StartsWith('#'))
                return options.Decimal == ',';
        }

        if (options.Decimal is { } mark)
            return numbers.TrueForAll(number => TimeText.Parse(number, mark) is not null);

        var pairs = numbers.Select(number => number.Split(',')).ToList();
        if (pairs.Exists(pair => pair.Length != 2))
            return numbers.Count > 1;

        var advice = $"give {options.Spell("decimal", "comma")} for one number a line, or {options.Spell("decimal", "point")} for two columns";
        if (pairs.TrueForAll(pair => pair[1] is "0" or "1") || ColumnChoice.CountsUp([.. pairs.Select(pair => pair[0])]))
            throw TableProblems.Refuse(file, $"{TableProblems.Quote(numbers[0])} may be one number or two; {advice}", lines[^body.Count].Line);

        notes.Add(new Problem($"{TableProblems.Quote(numbers[0])} is read as one number; {advice}", new Place(file, lines[^body.Count].Line)));
        return true;
    }

    /// <summary>Lines such as 120,340,500 may as well be a list of three-digit times that runs over several lines.</summary>
    private static void NoteWrappedList(List<TableRow> lines, string file, TableOptions options, List<Problem> notes)
    {
        static bool HasGroups(TableRow line) => line[0].AsSpan().Count(',') > 1 && !line[0].Contains('.');
        if (options.Decimal is null && lines.FindAll(line => TimeText.IsTime(line[0])) is [var first, ..] numbers && numbers.SkipLast(1).Append(first).All(HasGroups))
        {
            var advice = $"give {options.Spell("decimal", "point")} if it is one, or else put each time on a line of its own";
            notes.Add(new Problem($"{TableProblems.Quote(first[0])} is read as one number; {advice}", new Place(file, first.Line)));
        }
    }

    private static bool SpacesSeparate(List<TableRow> lines, string sample, string file, TableOptions options, List<Problem> notes)
    {
        var rows = Split(sample, ' ').Where(row => row.Cells.Any(TimeText.IsTime)).ToList();
        var times = lines.Where(line => TimeText.IsTime(line[0])).ToList();
        if (2 * times.Count <= rows.Count)
            return rows.Count > 0;

        // Every line holds a space and is a time as it stands: "120 340" or "120 S".
        if (!times.TrueForAll(line => line[0].Contains(' ')))
            return times.Exists(line => line[0].EndsWith(" S", StringComparison.Ordinal));
        if (options.ImpliesSeveralColumns || times.Exists(line => line[0].EndsWith(" S", StringComparison.Ordinal)))
            return true;
        if (options.Decimal is not null || !times.TrueForAll(line => NumberText.IsNumber(line[0])))
            return lines.Exists(line => line[0].EndsWith(" f", StringComparison.OrdinalIgnoreCase));

        var advice = $"give {options.Spell("decimal", "point")} or {options.Spell("decimal", "comma")} if it is one";
        notes.Add(new Problem($"{TableProblems.Quote(times[0][0])} is read as several numbers; {advice}", new Place(file, times[0].Line)));
        return true;
    }
}
