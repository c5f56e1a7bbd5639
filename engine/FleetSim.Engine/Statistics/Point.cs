using FleetSim.Engine.Replications;

namespace FleetSim.Engine.Statistics;

/// <summary>A numerator X and a denominator Y, or their means, or deviations from those.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator /(Point a, double divisor) => new(a.X / divisor, a.Y / divisor);

    public static Point Of(Observation observation) => new(observation.Numerator, observation.Denominator);
}
