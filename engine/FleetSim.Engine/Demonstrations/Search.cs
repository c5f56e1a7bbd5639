namespace FleetSim.Engine.Demonstrations;

/// <summary>Finds where a condition starts to hold, given that it holds from there on.</summary>
internal static class Search
{
    /// <summary>The first whole number from <paramref name="least"/> to <paramref name="most"/> that holds; null if none does.</summary>
    /// <param name="guess">Where to start. Steps double from there, so a near guess costs few tries.</param>
    public static int? First(Func<int, bool> holds, int least, int most, int guess = 0)
    {
        var (fails, passes) = (least - 1, most + 1);
        var probe = Math.Max(least, Math.Min(guess, most));
        for (long step = 1; passes - fails > 1; step = Math.Min(2 * step, most))
        {
            (fails, passes) = holds(probe) ? (fails, probe) : (probe, passes);
            probe = passes > most ? (int)Math.Min(most, fails + step)
                : fails < least ? (int)Math.Max(least, passes - step)
                : fails + ((passes - fails) / 2);
        }

        return passes > most ? null : passes;
    }

    /// <summary>The point at which the condition starts to hold, or the nearer end, to a part in 2^64 of the range.</summary>
    public static double Boundary(Func<double, bool> holds, double low, double high)
    {
        for (var halving = 0; halving < 64; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = holds(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }
}
