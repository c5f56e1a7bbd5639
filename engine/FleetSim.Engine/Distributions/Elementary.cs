namespace FleetSim.Engine.Distributions;

internal static class Elementary
{
    /// <summary>e^x − 1 with all its digits. Math.NET's stops its series at seven, and .NET's own merely subtracts.</summary>
    public static double Expm1(double x) => Math.Abs(x) switch
    {
        < 1e-17 => x,
        < 1 => 2 * Math.Sinh(x / 2) * Math.Exp(x / 2),
        _ => Math.Exp(x) - 1,
    };
}
