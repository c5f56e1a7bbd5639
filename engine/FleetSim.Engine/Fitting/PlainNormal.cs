using FleetSim.Engine.Distributions;

namespace FleetSim.Engine.Fitting;

/// <summary>The normal distribution that is fitted. It reaches below zero, so a simulation takes <see cref="TruncatedNormal"/> instead.</summary>
internal sealed class PlainNormal(double mean, double sd) : Distribution
{
    public override double Mean => mean;

    public double Sd => sd;

    public override double Cdf(double time) => StandardNormal.Cdf((time - mean) / sd);

    public override double Survival(double time) => StandardNormal.Survival((time - mean) / sd);

    public override double Quantile(double probability) => mean + (sd * StandardNormal.Quantile(probability));

    internal override double LogSurvival(double time) => StandardNormal.LogSurvival((time - mean) / sd);
}
