using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies;

/// <summary>Tallies as bytes, every bit kept. docs/batch.md gives the layout: a change to it, or to the moments, is a new stored format.</summary>
internal static class TallyFormat
{
    public static ReadOnlySpan<byte> WritePage(IEnumerable<CaseTally> tallies)
    {
        var page = new MemoryStream();
        using var writer = new BinaryWriter(page);
        foreach (var tally in tallies)
        {
            var record = Write(tally);
            writer.Write(tally.Plan.Index);
            writer.Write(record.Length);
            writer.Write(record);
        }

        return page.GetBuffer().AsSpan(0, (int)page.Length);
    }

    /// <summary>The record of each case in a page, by the case's index.</summary>
    public static Dictionary<int, byte[]> SplitPage(byte[] page)
    {
        Dictionary<int, byte[]> records = [];
        using var reader = new BinaryReader(new MemoryStream(page));
        while (reader.BaseStream.Position < page.Length)
            records[reader.ReadInt32()] = reader.ReadBytes(reader.ReadInt32());
        return records;
    }

    /// <summary>Leaves the tally at its start if the record was made under another plan.</summary>
    public static void Restore(CaseTally tally, byte[] record)
    {
        using var reader = new BinaryReader(new MemoryStream(record));
        if (reader.ReadUInt64() != Stamp(tally.Plan))
            return;

        tally.Restore(reader.ReadInt64(), reader.ReadInt64(), ReadSummary(reader), ReadSummary(reader));
        for (var segments = reader.ReadInt32(); segments > 0; segments--)
            tally.Segments[reader.ReadInt64()] = ReadSummary(reader)!;
    }

    private static ReadOnlySpan<byte> Write(CaseTally tally)
    {
        var record = new MemoryStream();
        using var writer = new BinaryWriter(record);
        writer.Write(Stamp(tally.Plan));
        writer.Write(tally.Next);
        writer.Write(tally.End);
        Write(writer, tally.Total);
        Write(writer, tally.Open);
        writer.Write(tally.Segments.Count);
        foreach (var (start, segment) in tally.Segments)
        {
            writer.Write(start);
            Write(writer, segment);
        }

        return record.GetBuffer().AsSpan(0, (int)record.Length);
    }

    private static void Write(BinaryWriter writer, Summary? summary)
    {
        writer.Write(summary?.Moments.Length ?? 0);
        writer.Write(summary?.Pairs.Length ?? 0);
        writer.Write(MemoryMarshal.AsBytes<Moments>(summary?.Moments));
        writer.Write(MemoryMarshal.AsBytes<PairedMoments>(summary?.Pairs));
    }

    private static Summary? ReadSummary(BinaryReader reader)
    {
        var summary = new Summary(new Moments[reader.ReadInt32()], new PairedMoments[reader.ReadInt32()]);
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(summary.Moments.AsSpan()));
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(summary.Pairs.AsSpan()));
        return summary.Moments.Length == 0 ? null : summary;
    }

    private static ulong Stamp(CasePlan plan)
    {
        var (layout, names) = (plan.Layout, string.Join('\n', plan.Metrics.Select(metric => metric.Name)));
        return XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(
            FormattableString.Invariant($"{plan.Run.Seed} {layout.Replications} {layout.BlockSize} {layout.SegmentSize} {names}")));
    }
}
