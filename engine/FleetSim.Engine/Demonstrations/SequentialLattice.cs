using System.Numerics;

namespace FleetSim.Engine.Demonstrations;

/// <summary>Carries the probability of each undecided count of exceedances from one task of a sequential test to the next.</summary>
internal sealed class SequentialLattice(SequentialRule rule, double share)
{
    // Dropping such edges keeps the band narrow, and costs less than 1e-50 of probability in all.
    private const double Negligible = 1e-60;

    // The test is settled when what is undecided cannot change either chance by more than this share of it.
    private const double Accuracy = 1e-13;

    // The chance of lowest + i exceedances is band[start + i], for i below width.
    private double[] band = [0, 1, 0];
    private double[] spare = [];
    private int start = 1;
    private int width = 1;
    private int lowest;
    private double accepted;
    private double rejected;
    private double tasksOfEnded;

    public int Tasks { get; private set; }

    public bool IsSettled => width == 0 || (Tasks % 64 == 0 && Undecided(0, width) < Accuracy * Math.Min(accepted, rejected));

    public void Step()
    {
        Spread();
        Tasks++;
        for (; width > 0 && (rule.Decide(Tasks, lowest) == Decision.Accept || band[start] < Negligible); (start, lowest) = (start + 1, lowest + 1))
            End(rule.Decide(Tasks, lowest), band[start]);
        while (width > 0 && (rule.Decide(Tasks, lowest + width - 1) == Decision.Reject || band[start + width - 1] < Negligible))
            End(rule.Decide(Tasks, lowest + width - 1), band[start + width - 1]);
    }

    /// <summary>The odds of the test truncated at this task.</summary>
    public Odds OddsIfEndedHere()
    {
        var split = Math.Clamp(rule.NearerToAccepting(Tasks) - lowest + 1, 0, width);
        var (below, above) = (Undecided(0, split), Undecided(split, width));
        return new Odds(Math.Min(1, accepted + below), Math.Min(1, rejected + above), tasksOfEnded + ((below + above) * Tasks));
    }

    private void End(Decision decision, double chance)
    {
        accepted += decision == Decision.Accept ? chance : 0;
        rejected += decision == Decision.Reject ? chance : 0;
        tasksOfEnded += chance * Tasks;
        width--;
    }

    /// <summary>One more task: each count stays, or rises by one.</summary>
    private void Spread()
    {
        if (spare.Length < width + 3)
            spare = new double[2 * (width + 3)];

        (band[start - 1], band[start + width]) = (0, 0);
        width++;
        var i = 0;
        for (; i <= width - Vector<double>.Count; i += Vector<double>.Count)
            ((new Vector<double>(band, start + i) * (1 - share)) + (new Vector<double>(band, start + i - 1) * share)).CopyTo(spare, 1 + i);
        for (; i < width; i++)
            spare[1 + i] = (band[start + i] * (1 - share)) + (band[start + i - 1] * share);
        (band, spare, start) = (spare, band, 1);
    }

    private double Undecided(int from, int to)
    {
        var sum = 0.0;
        foreach (var chance in band.AsSpan(start + from, to - from))
            sum += chance;
        return sum;
    }
}
