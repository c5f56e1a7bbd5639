namespace FleetSim.Files.Tables;

/// <summary>Settles whether 1,234 is about one or about a thousand: from its column, else from the rest of the table.</summary>
internal sealed class DecimalMarks(Table table, char? separator)
{
    private readonly char[] settled = new char[table.Header.Count];
    private Evidence? ofTable;

    public char Of(int column) => settled[column] != default ? settled[column] : settled[column] = table.Options.Decimal ?? Settle(column);

    private char Settle(int column)
    {
        var own = Gather(table.Rows.Select(row => (row, column)));
        if (own.Points + own.Commas > 0)
            return ShownByOthers(own.Commas > own.Points ? ',' : '.', own);
        if ((own.DoubtfulComma ?? own.DoubtfulPoint) is not var (line, cell))
            return '.';

        var mark = cell.Contains(',') ? ',' : '.';
        if (mark == '.' && separator == ',')
        {
            // A program that writes 1.200 for 1.2 would write 980 as 980.000.
            if (own.ShortWholes > 0 && own.LongWholes == 0 && table.Rows.Any(row => row[column] is [.., '.', _, _, '0']))
                table.Note(line, $"{TableProblems.Quote(cell)} is read as {TimeText.Parse(cell, '.')?.Number}; if it is not, give {table.Options.Spell("decimal", "comma")}");
            return '.';
        }

        var all = ofTable ??= Gather(table.Rows.SelectMany(row => Enumerable.Range(0, row.Cells.Length).Select(other => (row, other))));
        if (all.Points > 0 != all.Commas > 0)
            return ShownByOthers(all.Commas > 0 ? ',' : '.', own);

        // Among 510 and 980, a 1,050 looks grouped; where every number has three digits after the mark, they look like decimals.
        var byLook = own.ShortWholes > 0 && own.LongWholes == 0 ? (mark == ',' ? '.' : ',') : mark;
        var bySeparator = separator switch { ',' => '.', ';' => ',', _ => mark == '.' ? '.' : default };
        var (quoted, options) = (TableProblems.Quote(cell), table.Options);
        if (byLook != bySeparator)
        {
            var advice = $"give {options.Spell("decimal", "point")} or {options.Spell("decimal", "comma")}";
            throw TableProblems.Refuse(table.File, $"the '{mark}' in {quoted} may mark decimals or thousands; {advice}", line);
        }

        var other = options.Spell("decimal", byLook == '.' ? "comma" : "point");
        table.Note(line, FormattableString.Invariant($"{quoted} is read as {TimeText.Parse(cell, byLook)?.Number}; if it is not, give {other}"));
        return byLook;
    }

    /// <summary>Among 1,5 and 2,25 a 3.125 is read as thousands, but unless some number has both marks it may be a slip of the hand.</summary>
    private char ShownByOthers(char mark, Evidence own)
    {
        if (!own.HasBothMarks && (mark == '.' ? own.DoubtfulComma : own.DoubtfulPoint) is var (line, cell))
            table.Note(line, $"{TableProblems.Quote(cell)} is read as {TimeText.Parse(cell, mark)?.Number}, since other numbers mark decimals with '{mark}'");
        return mark;
    }

    private static Evidence Gather(IEnumerable<(TableRow Row, int Column)> cells)
    {
        var evidence = new Evidence();
        foreach (var (row, column) in cells)
        {
            var cell = row[column];
            if (cell.Length == 0 || row.IsStoredNumber(column))
                continue;

            if (!cell.AsSpan().ContainsAnyExceptInRange('0', '9'))
            {
                evidence.ShortWholes += cell.Length <= 3 ? 1 : 0;
                evidence.LongWholes += cell.Length > 3 ? 1 : 0;
                continue;
            }

            var (withPoint, withComma) = (TimeText.Parse(cell, '.'), TimeText.Parse(cell, ','));
            evidence.Points += withPoint is not null && withComma is null ? 1 : 0;
            evidence.Commas += withComma is not null && withPoint is null ? 1 : 0;
            evidence.HasBothMarks |= (withPoint ?? withComma) is not null && cell.Contains('.') && cell.Contains(',');
            if (withPoint is not null && withComma is not null && withPoint != withComma)
                (cell.Contains(',') ? ref evidence.DoubtfulComma : ref evidence.DoubtfulPoint) ??= (row.Line, cell);
        }

        return evidence;
    }

    private struct Evidence
    {
        // Numbers that only one decimal mark can explain.
        public int Points;
        public int Commas;
        public int ShortWholes;
        public int LongWholes;
        public bool HasBothMarks;

        // The first number such as 1,234, and the first such as 1.234.
        public (int Line, string Cell)? DoubtfulComma;
        public (int Line, string Cell)? DoubtfulPoint;
    }
}
