using System.IO.Compression;
using System.IO.Hashing;
using System.Xml;
using FleetSim.Engine.Model;

namespace FleetSim.Files.Tables;

/// <summary>Looks into an xlsx file's zip package for what the workbook reader lets pass.</summary>
internal static class WorkbookPackage
{
    /// <exception cref="InvalidDataException">A part fails its checksum. The zip reader checks none, and a changed digit would pass as data.</exception>
    public static void Check(byte[] bytes, string file, List<Problem> notes)
    {
        using var package = new ZipArchive(new MemoryStream(bytes));
        if (package.Entries.Sum(entry => entry.Length) > TableLimits.UnpackedBytes)
            throw TableProblems.Refuse(file, "the workbook unpacks to more than 1 GB; save the columns that you need as CSV");

        foreach (var entry in package.Entries)
        {
            var sum = new Crc32();
            using var content = entry.Open();
            sum.Append(content);
            if (sum.GetCurrentHashAsUInt32() != entry.Crc32)
                throw new InvalidDataException();
        }

        if (package.Entries.Where(IsSheet).Select(FirstUncalculated).FirstOrDefault(cell => cell is not null) is { } address)
        {
            notes.Add(new Problem(
                $"formulas with no stored result, such as in cell {TableProblems.Quote(address)}, read as empty; open the workbook and save it again",
                new Place(file)));
        }
    }

    private static bool IsSheet(ZipArchiveEntry entry) =>
        entry.FullName.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase) && entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    /// <summary>Programs that write workbooks leave formulas for the spreadsheet to calculate.</summary>
    private static string? FirstUncalculated(ZipArchiveEntry sheet)
    {
        using var content = sheet.Open();
        using var xml = XmlReader.Create(content);
        var (address, isText, awaitsResult) = ("", false, false);
        while (xml.Read())
        {
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "c"):
                    (address, isText, awaitsResult) = (xml.GetAttribute("r") ?? "", xml.GetAttribute("t") is "str" or "inlineStr", false);
                    break;
                case (XmlNodeType.Element, "f"):
                    awaitsResult = !isText;
                    break;
                case (XmlNodeType.Element, "v") when awaitsResult && !xml.IsEmptyElement:
                    awaitsResult = xml.Read() && xml.NodeType != XmlNodeType.Text;
                    break;
                case (XmlNodeType.EndElement, "c") when awaitsResult:
                    return address;
            }
        }

        return null;
    }
}
