using FleetSim.Engine.Kernel;
using MathNet.Numerics;

namespace FleetSim.Engine.Distributions;

internal sealed class Exponential(double mean) : Distribution
{
    public override double Mean { get; } = Positive(mean, nameof(mean));

    public double Rate => 1 / Mean;

    public override double Cdf(double time) => -Elementary.Expm1(LogSurvival(time));

    public override double Survival(double time) => Math.Exp(LogSurvival(time));

    public override double Quantile(double probability) => TimeAtLogSurvival(SpecialFunctions.Log1p(-probability));

    internal override double LogSurvival(double time) => -Math.Max(0, time) / Mean;

    internal override double TimeAtLogSurvival(double logSurvival) => -logSurvival * Mean;

    internal override double RemainingLife(double age, double uniform) => TimeAtLogSurvival(Math.Log(uniform));

    internal override double LimitedMean(double limit) => Mean * Cdf(limit);

    internal override void Sample(RandomStream stream, long first, Span<double> block)
    {
        stream.Fill(first, block);
        Blocks.Log(block, -Mean);
    }
}
