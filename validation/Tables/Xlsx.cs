using System.IO.Compression;
using System.Security;
using System.Text;

namespace FleetSim.Validation.Tables;

/// <summary>Writes small workbooks. A cell is a string, a number, a truth value, null, or <see cref="Raw"/> XML.</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly string[] Formats = ["General", "h:mm", "[h]:mm:ss", "yyyy-mm-dd", "#,##0.0", "mm:ss"];

    public static Raw Formatted(double value, string format) => new($"s='{Array.IndexOf(Formats, format)}'", $"<v>{value}</v>");

    public static byte[] Of(params object?[][] rows) => Of(new Sheet("Sheet1", rows));

    public static byte[] Of(params Sheet[] sheets) => Zip(Parts(sheets));

    public static Dictionary<string, string> Parts(params Sheet[] sheets)
    {
        static string Each<T>(IEnumerable<T> items, Func<T, int, string> xml) => string.Concat(items.Select(xml));

        var parts = new Dictionary<string, string>
        {
            ["xl/workbook.xml"] = $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
                + Each(sheets, (sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}' state='{(sheet.IsHidden ? "hidden" : "visible")}'/>")
                + "</sheets></workbook>",
            ["xl/_rels/workbook.xml.rels"] = Relationships(
                Each(sheets, (_, i) => $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i + 1}.xml'/>")
                + $"<Relationship Id='s' Type='{Relations}/styles' Target='styles.xml'/>"),
            ["_rels/.rels"] = Relationships($"<Relationship Id='w' Type='{Relations}/officeDocument' Target='xl/workbook.xml'/>"),
            ["xl/styles.xml"] = $"<styleSheet xmlns='{Main}'><numFmts>{Each(Formats, (format, i) => $"<numFmt numFmtId='{164 + i}' formatCode='{format}'/>")}"
                + $"</numFmts><cellXfs>{Each(Formats, (_, i) => $"<xf numFmtId='{164 + i}' applyNumberFormat='1'/>")}</cellXfs></styleSheet>",
        };
        foreach (var (index, sheet) in sheets.Index())
        {
            var rows = Each(sheet.Rows, (cells, i) =>
                $"<row r='{i + 1}'{(sheet.HiddenRow == i + 1 ? " hidden='1'" : "")}>{Each(cells, (cell, j) => Cell(cell, $"{(char)('A' + j)}{i + 1}"))}</row>");
            parts[$"xl/worksheets/sheet{index + 1}.xml"] = $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>";
        }

        return parts;
    }

    /// <summary>The parts are stored as they are, so that a test can find and change their bytes.</summary>
    public static byte[] Zip(Dictionary<string, string> parts)
    {
        using var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                var entry = package.CreateEntry(name, CompressionLevel.NoCompression);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var content = entry.Open();
                content.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();
    }

    private static string Relationships(string items) =>
        $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{items}</Relationships>";

    private static string Cell(object? cell, string address) => cell switch
    {
        null => "",
        Raw raw => $"<c r='{address}' {raw.Attributes}>{raw.Content}</c>",
        string text => $"<c r='{address}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        bool truth => $"<c r='{address}' t='b'><v>{(truth ? 1 : 0)}</v></c>",
        _ => $"<c r='{address}'><v>{cell}</v></c>",
    };

    internal sealed record Raw(string Attributes, string Content);

    internal sealed record Sheet(string Name, object?[][] Rows, bool IsHidden = false, int HiddenRow = 0);
}
