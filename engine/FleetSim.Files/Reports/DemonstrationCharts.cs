using System.Text.Json;
using FleetSim.Engine.Results;
using FleetSim.Files.Reports.Charts;

namespace FleetSim.Files.Reports;

// Here, so that Text is the reader's and not the namespace of that name.
using static FleetSim.Files.Output.ResultJsonReader;

/// <summary>The charts of one stored test of a demonstration.</summary>
internal static class DemonstrationCharts
{
    public static Estimate? ChanceOf(JsonElement json, string name) =>
        Figure(json, name) is { } value ? new(value, null, Figure(json, "low"), Figure(json, "high")) : null;

    public static Chart Characteristic(JsonElement test)
    {
        var title = MetricWords.Capital(Text(test, "level"));
        var chart = new Chart("Operating characteristic", Scale.Linear(title), Scale.Percent("Chance of acceptance (%)", fromZero: true))
        {
            Note = "How likely a design is to pass, from good designs to bad.",
            Height = 260,
        };
        var curve = Items(test, "curve").Select(point => (X: Number(point, "level"), True: ChanceOf(point, "accept_probability"), Nominal: Figure(point, "nominal"))).ToList();
        chart.Band(curve.Select(point => (point.X, point.True?.Low ?? double.NaN, point.True?.High ?? double.NaN)), Palette.Blue);
        if (curve.Exists(point => point.True is not null))
            chart.Line(curve.Select(point => (point.X, point.True?.Mean ?? double.NaN)), Palette.Blue, "true");
        if (curve.Exists(point => point.Nominal is not null))
            chart.Line(curve.Select(point => (point.X, point.Nominal ?? double.NaN)), Palette.Red, "nominal", Mark.Dashes);

        // The producer's risk is the way down from certain acceptance, and the consumer's the way up from none.
        IEnumerable<(double, double)> Risks(string name) => Members(test, "risks").Select(risk =>
            (Number(risk.Value, "level"), (risk.Name == "producer" ? 1 - Figure(risk.Value, name) : Figure(risk.Value, name)) ?? double.NaN));

        chart.Dots(Risks("stated"), Palette.Ink, "stated risks", Mark.Ring);
        chart.Dots(Risks("true"), Palette.Blue, "true risks");
        return chart;
    }

    public static Chart? Sequential(JsonElement test)
    {
        var plan = Member(test, "plan");
        if (Figure(plan, "slope") is not { } slope)
            return null;

        var (accept, reject, used) = (Number(plan, "accept_intercept"), Number(plan, "reject_intercept"), Figure(test, "tasks_used") ?? 0);
        var firstToAccept = -accept / slope;
        var end = Figure(plan, "tasks") ?? Math.Ceiling(Math.Max(2 * firstToAccept, 1.15 * Math.Max(used, Figure(test, "tasks_to_accept") ?? 0)));
        var top = Math.Ceiling(reject + (slope * end)) + 1;
        var chart = new Chart("Sequential chart", Scale.Linear("Tasks timed", fromZero: true, isWhole: true), Scale.Linear("Tasks over the time", fromZero: true, isWhole: true))
        {
            Note = "The test goes on while the count stays between the lines.",
            Height = 260,
        };
        chart.Band([(0, reject, top), (end, reject + (slope * end), top)], Palette.Red, "reject");
        chart.Line([(0, reject), (end, reject + (slope * end))], Palette.Red);
        if (firstToAccept < end)
        {
            chart.Band([(firstToAccept, 0, 0), (end, 0, accept + (slope * end))], Palette.Blue, "accept");
            chart.Line([(firstToAccept, 0), (end, accept + (slope * end))], Palette.Blue);
        }

        if (Figure(plan, "tasks") is { } last)
            chart.Rule(last, isUpright: true, "last task");
        if (Optional(test, "data") is { } data)
        {
            double[] exceeded = [.. Items(data, "exceeded").Select(task => task.GetDouble())];
            var rises = exceeded.SelectMany((task, before) => new (double, double)[] { (task, before), (task, before + 1) });
            chart.Line([(0, 0), .. rises, (used, exceeded.Length)], Palette.Ink, "measured");
            chart.Dots([(used, exceeded.Length)], Palette.Ink);
        }

        return chart;
    }

    private static double? Figure(JsonElement json, string name) => Optional(json, name)?.GetDouble();
}
