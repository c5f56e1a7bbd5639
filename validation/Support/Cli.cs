using System.Text;
using System.Text.Json;
using FleetSim.Cli;
using FleetSim.Cli.Shell;

namespace FleetSim.Validation.Support;

/// <summary>Runs fleetsim's command line in this process. Paths must be absolute, since tests share one working folder.</summary>
internal static class Cli
{
    public static Outcome Run(params string[] arguments) => Run(arguments, Terminal.PlainWidth, CancellationToken.None);

    public static Outcome Run(string[] arguments, int width, CancellationToken cancellation)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var status = Program.Run(arguments, new Terminal(output, TextWriter.Synchronized(error)) { MeasureWidth = () => width }, cancellation);
        return new Outcome(status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Runs a command on a scenario given as text.</summary>
    public static Outcome RunOn(string scenario, string command, params string[] options)
    {
        using var desk = new Desk();
        return Run([command, desk.Write("scenario.yaml", scenario), .. options]);
    }

    internal sealed record Outcome(int Status, string Output, string Error)
    {
        public JsonElement Json => Output.Length > 0 ? JsonElement.Parse(Output) : throw new InvalidOperationException($"Status {Status}: {Error}");

        /// <summary>The JSON value at a path such as "cases/0/metrics/availability/mean".</summary>
        public JsonElement At(string path) =>
            path.Split('/').Aggregate(Json, (node, key) => node.ValueKind == JsonValueKind.Array ? node[int.Parse(key, null)] : node.GetProperty(key));
    }
}
