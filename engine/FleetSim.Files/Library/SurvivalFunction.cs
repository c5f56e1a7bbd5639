namespace FleetSim.Files.Library;

/// <summary>A library user's function, with every value that it gives checked.</summary>
/// <param name="path">The scenario's key that it was given for.</param>
internal sealed class SurvivalFunction(string path, Func<double, double> function)
{
    /// <summary>How far rounding may take a value past 0 or 1, or make it rise.</summary>
    public const double Rounding = 1e-12;

    public double At(double time)
    {
        double value;
        try
        {
            value = function(time);
        }
        catch (Exception thrown) when (thrown is not OperationCanceledException)
        {
            throw new ScenarioException(Describe($"threw {thrown.GetType().Name} at time {time:G6}: {thrown.Message}"), thrown);
        }

        return value is >= -Rounding and <= 1 + Rounding
            ? Math.Clamp(value, 0, 1)
            : throw Fault($"gives {value} at time {time:G6}; a probability is from 0 to 1");
    }

    public string Describe(string what) => $"{path}: the survival function {what}";

    public ScenarioException Fault(string what) => new(Describe(what));
}
