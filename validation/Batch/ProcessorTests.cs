using FleetSim.Validation.Support;

namespace FleetSim.Validation.Batch;

/// <summary>Shards from a mixed cluster must agree, so neither the vector hardware nor the compiler's tier may change a bit.</summary>
public sealed class ProcessorTests : IDisposable
{
    private const string EveryFamily = """
        fleets:
          line: {units: 40, parts: {a: 1, b: 1, c: 1, d: {count: 2, need: 1}}}
        parts:
          a: {life: {dist: weibull, shape: 1.5, scale: 900}, repair: {shop: bay, time: {dist: lognormal, mean: 9, sigma: 0.6}}, spares: 2}
          b: {life: {dist: exponential, mean: 700}, repair: {time: {dist: gamma, shape: 0.4, mean: 5}, send: {dist: uniform, min: 1, max: 3}}}
          c: {life: {dist: normal, mean: 800, sd: 500}, repair: {time: {dist: triangular, min: 1, mode: 2, max: 9}, restores: 0.6}}
          d: {life: {dist: gamma, shape: 3, mean: 600}, repair: {shop: bay, time: {dist: rayleigh, sigma: 4}}}
        shops:
          bay: {stations: 2}
        run: {horizon: 30000, replications: 20}
        """;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("DOTNET_EnableAVX512")]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    [InlineData("DOTNET_TieredCompilation")]
    public void TheBytesAreTheSameWithout(string feature)
    {
        string[] arguments = ["run", desk.Write("fleet.yaml", EveryFamily), "--format", "json"];
        var without = ChildProcess.Run(ChildProcess.FleetSim, arguments, new() { [feature] = "0" });
        Assert.Equal((0, Support.Cli.Run(arguments).Output), (without.Status, without.Output));
    }
}
