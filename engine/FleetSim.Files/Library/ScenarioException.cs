namespace FleetSim;

/// <summary>
/// A scenario cannot be used. The message has a line for each fault, with its place and cause. Where a distribution of your own threw,
/// that is the inner exception.
/// </summary>
public sealed class ScenarioException : Exception
{
    internal ScenarioException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
