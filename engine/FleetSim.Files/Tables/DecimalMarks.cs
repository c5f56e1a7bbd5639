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
            return own.Commas > own.Points ? ',' : '.';
        if (own.Doubtful is not var (line, cell))
            return '.';

        var mark = cell.Contains(',') ? ',' : '.';
        if (mark == '.' && separator == ',')
            return '.';

        var all = ofTable ??= Gather(table.Rows.SelectMany(row => Enumerable.Range(0, row.Cells.Length).Select(other => (row, other))));
        if (all.Points > 0 != all.Commas > 0)
            return all.Commas > 0 ? ',' : '.';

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
            if (withPoint is not null && withComma is not null && withPoint != withComma)
                evidence.Doubtful ??= (row.Line, cell);
        }

        return evidence;
    }

    private record struct Evidence(int Points, int Commas, int ShortWholes, int LongWholes, (int Line, string Cell)? Doubtful);
}
