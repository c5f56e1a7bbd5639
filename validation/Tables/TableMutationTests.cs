using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using FleetSim.Engine.Demonstrations;
using FleetSim.Engine.Fitting;
using FleetSim.Engine.Model;
using FleetSim.Files.Tables;
using FleetSim.Validation.Support;

namespace FleetSim.Validation.Tables;

/// <summary>Damaged tables give a sound result or a refusal that names the file: never another exception, a hang or NaN.</summary>
public partial class TableMutationTests
{
    private const long MostBytesForOne = 100_000_000;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private static readonly string[] Texts =
    [
        "hours\n120\n340.5\n95\n610\n77\n230\n",
        "unit,hours,status,n\na,120,F,2\nb,\"1,340.5\",S,30\nc,95,F,1\nd,610,F,4\ne,700,S,9\n",
        "sep=;\nLives\n\nBr.;Časovi;Napomena\n1;1.200,5;\"a\nb\"\n2;340;\n3;95,25;x\n;;\n",
        "time\tfailed\n(min)\t-\n1:30\t1\n45\t0\n2 h\t1\n0:20:10\t1\n",
        "120 340 95 610 77 230",
        "| module | coils | lamps | Total |\n|---|---|---|---|\n| A1 | 0.5 | | 0.5 |\n| B2 | 2 | 1.25 | 3.25 |\n",
    ];

    private static readonly string[] Numbers =
        ["0", "-0", "-1", "1", "1e-100", "1e100", "1e-320", "1e308", "1e999", "NaN", "Infinity", "999999999999", "120", "120.00000000001", "1,234", "1e300 y", "9:99"];

    private static readonly string[] Pieces =
    [
        ",", ";", "\t", " ", "|", "\"", "\"\"", "\n", "\r", "\n\n", ".", ":", "-", "#", "\0", "\u00A0", "\uFEFF", "\u001B[2J", "😀", "٣", "sep=", "sep=\"", "Total", "n/a",
        ">500", "S", "F", "(h)", "mm:ss", "```", "1048576", "XFD",
    ];

    private static readonly TableOptions[] Options =
    [
        new(), new(), new(), new() { Column = "2" }, new() { Column = "hours", Status = "3", Count = "n" }, new() { Decimal = ',' },
        new() { Decimal = '.', Unit = TimeUnit.Second },
    ];

    private static readonly Xlsx.Sheet Sheet =
        new("Lives", [["unit", "hours", "status", "n"], ["a", 120, true, 2], ["b", Xlsx.Formatted(1.5, "h:mm"), "S", 30], ["c", "95,5", "F", 1]]);

    [Fact]
    public Task TextGivesAResultOrACause() => Mutate(4000, random =>
    {
        var encoding = random.GetItems([Encoding.UTF8, Encoding.UTF8, Encoding.Latin1, Encoding.Unicode], 1)[0];
        var bytes = encoding.GetBytes(Changed(random.GetItems(Texts, 1)[0], random));
        return random.Next(10) == 0 ? Damaged(bytes, random) : bytes;
    });

    [Fact]
    public Task AWorkbookGivesAResultOrACause() => Mutate(600, random =>
    {
        var parts = Xlsx.Parts(Sheet);
        var name = random.Next(3) > 0 ? "xl/worksheets/sheet1.xml" : random.GetItems(parts.Keys.ToArray(), 1)[0];
        parts[name] = Changed(parts[name], random);
        return random.Next(10) == 0 ? Damaged(Xlsx.Zip(parts), random) : Xlsx.Zip(parts);
    });

    [Fact]
    public async Task TheCommandEndsWithStatusZeroOrTwo()
    {
        using var desk = new Desk();
        var statuses = await Task.Run(() => Enumerable.Range(0, 60).Select(seed =>
        {
            var file = desk.Write("t.csv", Changed(Texts[seed % Texts.Length], new Random(seed)));
            var outcome = Support.Cli.Run("fit", file, "--threads", "1", "--dist", Family.All[seed / Texts.Length % Family.All.Count].Name);
            Assert.DoesNotMatch("NaN|∞|Infinity|\u001B", outcome.Output);
            Assert.DoesNotContain('\u001B', outcome.Error);
            return outcome.Status;
        }).ToHashSet()).WaitAsync(Patience);
        Assert.Equal([0, 2], statuses.Order());
    }

    private static async Task Mutate(int count, Func<Random, byte[]> table)
    {
        Action<Table>[] readers = [ReadLives, ReadTimes, ReadRates];
        var (seed, results) = (0, new int[readers.Length]);
        void TryAll()
        {
            for (; seed < count; seed++)
            {
                var (random, allocated) = (new Random(seed), GC.GetAllocatedBytesForCurrentThread());
                var (bytes, options) = (table(random), random.GetItems(Options, 1)[0]);
                Table? parsed = null;
                if (Succeeds(() => parsed = TableFile.Parse(bytes, "t.csv", options)))
                {
                    foreach (var (index, read) in readers.Index())
                        results[index] += Succeeds(() => read(parsed!)) ? 1 : 0;
                }

                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, MostBytesForOne);
            }
        }

        var failure = await Record.ExceptionAsync(() => Task.Run(TryAll).WaitAsync(Patience));
        Assert.True(failure is null, $"Seed {seed}: {Encoding.UTF8.GetString(table(new Random(seed)))}\n{failure}");

        // Mutations that all fail at the door would test nothing behind it.
        Assert.InRange(results[0], count / 25, count - (count / 25));
    }

    private static bool Succeeds(Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (InputException refusal)
        {
            Assert.All(refusal.Problems, problem => Assert.Matches(@"^t\.csv(:\d+)?: \P{Cc}{12,}$", problem.ToString()));
            return false;
        }
    }

    private static void ReadLives(Table table)
    {
        var lives = LifeTable.Read(table);
        var method = lives.Sample.Failed < 100 && table.Rows.Count % 3 == 0 ? FitMethod.Plot : FitMethod.Mle;
        var result = lives.Fit(sample => Fitter.Rank(sample, new() { Method = method }));
        double[] figures =
        [
            .. result.Fits.SelectMany(fit => fit.Parameters.Append(fit.B10)).SelectMany(each => (double[])[each.Value, each.Low ?? 0, each.High ?? 0]),
            .. result.Fits.Select(fit => fit.LogLikelihood),
            .. result.Tables.Histogram.SelectMany(each => (double[])[each.Density, each.Hazard, each.Reliability]),
            .. result.Tables.Reliability.SelectMany(step => (double[])[step.Reliability.Value, step.Reliability.Low ?? 0, step.Reliability.High ?? 0]),
            result.Summary.Mean, result.Summary.Sd ?? 0,
        ];
        Assert.All(figures, figure => Assert.True(double.IsFinite(figure)));
        Assert.All(result.Fits, fit => Assert.False(double.IsNaN(fit.Mean.Value)));
        using var json = new Utf8JsonWriter(Stream.Null);
        Files.Output.FitJson.WriteFit(json, result);
    }

    private static void ReadTimes(Table table)
    {
        var times = TimeColumn.Read(table).Values;
        Assert.All(times, time => Assert.InRange(time, 0, double.MaxValue));
        Assert.True(times.Length == table.Rows.Count || table.Notes.Any(note => note.Message.Contains("left out", StringComparison.Ordinal)));
    }

    private static void ReadRates(Table table) => Assert.Equal(30, Allocation.Of(RateMatrix.Read(table), 30).Classes.Sum(each => each.Tasks));

    private static string Changed(string text, Random random)
    {
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            var (at, numbers) = (random.Next(text.Length + 1), Number().Matches(text));
            var length = random.Next(Math.Min(12, text.Length - at) + 1);
            text = random.Next(8) switch
            {
                < 3 when numbers.Count > 0 && numbers[random.Next(numbers.Count)] is var number =>
                    text.Remove(number.Index, number.Length).Insert(number.Index, random.GetItems(Numbers, 1)[0]),
                3 => text.Remove(at, length),
                4 => text.Insert(at, text.Substring(at, length)),
                5 => random.Next(2) == 0 ? text[..at] : text[at..],
                _ => text.Insert(at, random.GetItems(Pieces, 1)[0]),
            };
        }

        return text;
    }

    private static byte[] Damaged(byte[] bytes, Random random)
    {
        if (bytes.Length > 0)
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        return bytes;
    }

    [GeneratedRegex(@"[0-9]+(\.[0-9]+)?")]
    private static partial Regex Number();
}
