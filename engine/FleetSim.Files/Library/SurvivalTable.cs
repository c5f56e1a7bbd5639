namespace FleetSim.Files.Library;

/// <summary>
/// A survey of a survival function by adaptive Simpson's rule. Its points crowd where the function bends, so it finds the jumps,
/// holds the integral, and brackets any value closely.
/// </summary>
internal sealed class SurvivalTable
{
    /// <summary>No random draw reaches further into a tail, and 1 less a probability has no digits there.</summary>
    public const double FarTail = 1e-15;

    /// <summary>A smaller step changes no printed digit.</summary>
    public const double SmallestJump = 1e-9;

    private const double FirstTime = 1e-18;
    private const double LastTime = 1e30;
    private const double Tolerance = 1e-10;
    private const int MostPoints = 200_000;

    private readonly SurvivalFunction function;
    private readonly List<Point> points = [];
    private readonly List<double> areas = [0];

    public SurvivalTable(SurvivalFunction function)
    {
        this.function = function;
        points.Add(At(0));
        if (points[0].Survival < 1 - SmallestJump)
            throw function.Fault($"gives {points[0].Survival} at time 0, and must give 1: it is the probability that the time is longer than its argument");

        Point from, to;
        do
        {
            from = points[^1];
            to = At(Math.Max(FirstTime, 2 * from.Time));
            Refine(from, Between(from, to), to);
        }
        while (to.Time < LastTime && (to.Survival > FarTail || (to.Survival > 0 && to.Survival < from.Survival)));

        if (to.Survival > FarTail)
            throw function.Fault($"still gives {to.Survival:G6} at time {to.Time:G2}, and must fall to 0");
    }

    /// <summary>In the order of time, from 0 to where the function has died away.</summary>
    public IReadOnlyList<Point> Points => points;

    /// <summary>Whether the function jumps, or is too ragged to follow.</summary>
    public bool IsRough { get; private set; }

    /// <summary>The integral of the function from 0.</summary>
    public double AreaUpTo(double time)
    {
        var next = First(point => point.Time > time);
        if (next == 0 || next == points.Count)
            return next == 0 ? 0 : areas[^1];
        var (from, to) = (points[next - 1], At(time));
        return areas[next - 1] + Simpson(from, Between(from, to), to);
    }

    /// <summary>The earliest time at which the function is down to <paramref name="survival"/>.</summary>
    public double TimeAt(double survival)
    {
        const int FalsePositions = 10;
        var next = First(point => point.Survival <= survival);
        if (next == 0 || next == points.Count)
            return next == 0 ? 0 : points[^1].Time;

        // False position is quick where the function is smooth. Halving then ends at a jump's own time, to the last bit.
        var (early, late) = (points[next - 1], points[next]);
        var closeEnough = (1e-12 * Math.Min(survival, 1 - survival)) + (2e-16 * survival);
        for (var step = 0; Math.BitIncrement(early.Time) < late.Time; step++)
        {
            var share = step < FalsePositions ? (early.Survival - survival) / (early.Survival - late.Survival) : 0.5;
            var guess = At(early.Time + (share * (late.Time - early.Time)));
            if (Math.Abs(guess.Survival - survival) < closeEnough)
                return guess.Time;
            (early, late) = guess.Survival > survival ? (guess, late) : (early, guess);
        }

        return late.Time;
    }

    private static double Simpson(Point from, Point middle, Point to) => (to.Time - from.Time) * (from.Survival + (4 * middle.Survival) + to.Survival) / 6;

    private Point At(double time) => new(time, function.At(time));

    private Point Between(Point from, Point to)
    {
        var middle = At((from.Time + to.Time) / 2);
        CheckFalls(from, middle);
        CheckFalls(middle, to);
        return middle;
    }

    private void CheckFalls(Point early, Point late)
    {
        if (late.Survival > early.Survival + SurvivalFunction.Rounding)
            throw function.Fault($"rises from {early.Survival} at time {early.Time:G6} to {late.Survival} at time {late.Time:G6}, and must never rise");
    }

    private void Refine(Point from, Point middle, Point to)
    {
        var (left, right) = (Between(from, middle), Between(middle, to));
        var error = Error(from, left, middle, right, to);

        // Times are rounded too, which on a steep slope looks like a bend. The cap keeps a jump from hiding behind that.
        var slope = (from.Survival - to.Survival) / (to.Time - from.Time);
        var noise = FarTail + Math.Min(SmallestJump / 100, slope * (Math.BitIncrement(to.Time) - to.Time));
        if (error > (Tolerance * from.Survival) + noise)
        {
            var canSplit = from.Time < left.Time && left.Time < middle.Time && middle.Time < right.Time && right.Time < to.Time;
            if (canSplit && points.Count < MostPoints)
            {
                Refine(from, left, middle);
                Refine(middle, right, to);
                return;
            }

            IsRough |= from.Survival - to.Survival > SmallestJump;
        }

        Add(middle, Simpson(from, left, middle));
        Add(to, Simpson(middle, right, to));
    }

    /// <summary>
    /// How far the function is from a cubic: by its fourth difference, and by a probe at the golden section, since two equal jumps can
    /// cancel in that difference.
    /// </summary>
    private double Error(Point a, Point b, Point c, Point d, Point e)
    {
        const double Probe = 4 * 0.3819660112501051;
        var first = b.Survival - a.Survival;
        var second = c.Survival - b.Survival - first;
        var third = d.Survival - (2 * c.Survival) + b.Survival - second;
        var fourth = e.Survival - (3 * d.Survival) + (3 * c.Survival) - b.Survival - third;
        var cubic = a.Survival + (Probe * (first + ((Probe - 1) / 2 * (second + ((Probe - 2) / 3 * third)))));
        return Math.Max(Math.Abs(fourth) / 12, Math.Abs(function.At(a.Time + (Probe / 4 * (e.Time - a.Time))) - cubic));
    }

    private void Add(Point point, double area)
    {
        points.Add(point);
        areas.Add(areas[^1] + area);
    }

    /// <summary>The index of the first point that passes a test which all later ones pass too.</summary>
    private int First(Predicate<Point> test)
    {
        var (low, high) = (0, points.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = test(points[middle]) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    internal readonly record struct Point(double Time, double Survival);
}
