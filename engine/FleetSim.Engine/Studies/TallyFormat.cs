using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using FleetSim.Engine.Statistics;

namespace FleetSim.Engine.Studies;

/// <summary>A <see cref="CaseTally"/> as it was stored.</summary>
/// <param name="Stamp">Of the plan that it was made under.</param>
internal sealed record StoredTally(ulong Stamp, long Next, long End, Summary? Total, Summary? Open, Dictionary<long, Summary> Segments);

/// <summary>Tallies as bytes, every bit kept. docs/compatibility.md gives the layout: a change to it, or to the moments, is a new stored format.</summary>
internal static class TallyFormat
{
    public static byte[] WritePage(IEnumerable<CaseTally> tallies)
    {
        var page = new MemoryStream();
        using var writer = new BinaryWriter(page);
        foreach (var tally in tallies)
        {
            writer.Write(tally.Plan.Index);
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
        }

        return page.ToArray();
    }

    /// <summary>The tallies of a page, by the index of their case.</summary>
    public static Dictionary<int, StoredTally> ReadPage(byte[] page)
    {
        Dictionary<int, StoredTally> tallies = [];
        using var reader = new BinaryReader(new MemoryStream(page));
        while (reader.BaseStream.Position < page.Length)
        {
            var index = reader.ReadInt32();
            tallies[index] = new(reader.ReadUInt64(), reader.ReadInt64(), reader.ReadInt64(), ReadSummary(reader), ReadSummary(reader), []);
            for (var segments = reader.ReadInt32(); segments > 0; segments--)
                tallies[index].Segments[reader.ReadInt64()] = ReadSummary(reader)!;
        }

        return tallies;
    }

    /// <summary>A hash of what gives a tally its meaning: the seed, the blocks and the metrics.</summary>
    public static ulong Stamp(CasePlan plan)
    {
        var (layout, names) = (plan.Layout, string.Join('\n', plan.Metrics.Select(metric => metric.Name)));
        return XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(
            FormattableString.Invariant($"{plan.Run.Seed} {layout.Replications} {layout.BlockSize} {layout.SegmentSize} {names}")));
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
}
