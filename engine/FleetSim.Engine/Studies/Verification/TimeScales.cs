using FleetSim.Engine.Analytic;
using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Studies.Verification;

/// <summary>A part of a run that metrics cover.</summary>
internal readonly record struct Window(double Warmup, double Horizon)
{
    public double Span => Horizon - Warmup;

    public string Advice(TimeUnit unit) => $"run.warmup {Wording.Time(Warmup, unit)} and run.horizon {Wording.Time(Horizon, unit)}";
}

/// <summary>Something that makes the start of a run unlike the long run.</summary>
/// <param name="Cause">It in words, to be followed by a time.</param>
/// <param name="Time">The time in which its mark fades by a factor of about e.</param>
/// <param name="Lag">The mark that it leaves on a total, as a length of run lost or gained.</param>
/// <param name="Weight">The share of all failures, or of all time in repair, that it bears on.</param>
internal sealed record Transient(string Cause, double Time, double Lag, double Weight)
{
    /// <summary>Roughly by what share of themselves it moves the figures of a window.</summary>
    public double Bias(Window window) => Weight * Math.Min(1, Lag / window.Span) * Math.Exp(-window.Warmup / Time);
}

/// <summary>The slow and the regular times of a model. They are rough: they size runs and warnings, and enter no result.</summary>
internal sealed class TimeScales
{
    private const double NoticeableWeight = 0.02;

    public TimeScales(StudyCase studyCase)
    {
        if (studyCase.System is FleetModel fleets)
        {
            Transients = TransientsOf(fleets);
            Period = Periods(fleets, studyCase.TimeUnit).DefaultIfEmpty().Max();

            // Parts with fixed lives fail together, and are then repaired in turn.
            var repairs = fleets.Fleets.Max(fleet => fleet.Parts.Max(group => group.Count * fleets.TimeEmpty(fleets.PartNamed(group.Part)).Total));
            Cycle = Math.Max(Math.Max(Period, repairs), Transients.Select(each => each.Time).DefaultIfEmpty().Max());
        }
        else if (studyCase.System is SemiMarkovModel process)
        {
            double[] stays = [.. process.States.Select(state => state.Stay?.Mean ?? state.Race.Select(clock => clock.Time.Mean).DefaultIfEmpty().Min())];
            Transients = [new("a state lasts", stays.Max(), 0, 1)];
            Cycle = stays.Sum();
        }
    }

    public IReadOnlyList<Transient> Transients { get; } = [];

    /// <summary>The longest period of the calendar, or 0. A window of whole periods has no odd end.</summary>
    public double Period { get; }

    /// <summary>About the longest time after which the model repeats itself.</summary>
    public double Cycle { get; }

    /// <summary>The slowest transient that bears on a noticeable share of the model.</summary>
    public double Settling => Transients.Where(each => each.Weight >= NoticeableWeight).Select(each => each.Time).DefaultIfEmpty().Max();

    /// <summary>The most by which the clock's rounding can move a figure, as a share of it.</summary>
    public static double Rounding(StudyCase studyCase)
    {
        var times = studyCase.System switch
        {
            FleetModel fleets => fleets.Times().Select(each => each.Time),
            SemiMarkovModel process => process.States.SelectMany(state => state.Race.Select(clock => clock.Time).Append(state.Stay ?? Fixed.Zero)),
            _ => [],
        };
        var shortest = times.Select(time => time.Mean).Where(mean => mean > 0).DefaultIfEmpty(double.PositiveInfinity).Min();
        return 1e-9 + Math.Min(1e-3, 1e-14 * studyCase.Run.Horizon / shortest);
    }

    /// <summary>A window at least as late and as long, in round numbers or in whole periods.</summary>
    public Window Round(double warmup, double span)
    {
        double Up(double time) => Period > 0 ? Period * Math.Ceiling((time / Period) - 1e-9) : Wording.RoundUp(time);
        return new(Up(warmup), Up(Up(warmup) + span));
    }

    private static IEnumerable<double> Periods(FleetModel model, TimeUnit unit) =>
        model.Fleets.Select(fleet => fleet.Inspection is { } inspection ? inspection.Every * (inspection.CheckCount + 1.0) : 0)
            .Concat(model.Parts.Select(part => part.Preventive is { ByAge: false } preventive ? preventive.Interval : 0))
            .Concat(model.Shops.Select(shop => shop.Shift is null ? 0 : TimeUnit.Week.Seconds / unit.Seconds));

    private static List<Transient> TransientsOf(FleetModel model)
    {
        var uses = model.Fleets.SelectMany(fleet => fleet.Parts, (fleet, group) =>
        {
            var part = model.PartNamed(group.Part);
            var rate = fleet.Units * NominalRates.Running(group) * fleet.Utilization * part.Modes.Rate();
            return (Fleet: fleet, Part: part, Rate: rate, Load: rate * model.TurnaroundOf(part).Total);
        }).ToList();
        var (rates, loads) = (uses.Sum(use => use.Rate), uses.Sum(use => use.Load));
        return
        [
            .. uses.SelectMany(use => TransientsOf(model, use.Fleet, use.Part, Math.Max(use.Rate / rates, loads > 0 ? use.Load / loads : 0)))
                .Where(each => each.Time > 0 && double.IsFinite(each.Time) && each.Weight > 0),
        ];
    }

    private static IEnumerable<Transient> TransientsOf(FleetModel model, Fleet fleet, Part part, double weight)
    {
        var turnaround = model.TurnaroundOf(part).Total;
        yield return new($"none of parts.{part.Name} is away at the start, and a failed one is away for", turnaround, turnaround, weight);

        // A renewal process that starts new falls behind its long-run count by (1 - c²)/2 renewals, where c is the life's spread.
        var restores = part.Routes.Count > 0 ? part.Routes.Sum(route => route.Share * route.Restores) : 1;
        var life = part.Modes.MinBy(mode => mode.Life.Mean)!.Life;
        if (!life.IsExponential() && (restores > 0 || part.Preventive is not null))
        {
            var age = part.Preventive is { } preventive ? preventive.Interval / (preventive.ByAge ? fleet.Utilization : 1) : double.PositiveInfinity;
            var time = Math.Min(age, life.Mean / fleet.Utilization / restores);
            if (part.Preventive is not { ByAge: false } || time < age)
                yield return new($"parts.{part.Name} starts new and is renewed about every", time, time * Math.Abs(1 - SquaredSpread(life)) / 2, weight);
        }

        if (fleet.Inspection is { } inspection && part.Modes.Any(mode => mode.Hidden))
        {
            var time = inspection.Every * (inspection.CheckCount + 1.0) / inspection.Full.Coverage;
            yield return new($"parts.{part.Name} starts with no hidden fault, and one is found in about", time, time * (1 - inspection.Full.Coverage), weight);
        }
    }

    /// <summary>The variance over the squared mean, by the midpoint rule in the root of the cumulative hazard.</summary>
    private static double SquaredSpread(Distribution life)
    {
        const int Points = 24;
        const double Step = 0.2;
        double total = 0, mean = 0, square = 0;
        for (var point = 0; point < Points; point++)
        {
            var root = (point + 0.5) * Step;
            var (time, weight) = (life.TimeAtLogSurvival(-root * root), root * Math.Exp(-root * root));
            (total, mean, square) = (total + weight, mean + (weight * time), square + (weight * time * time));
        }

        return (square * total / (mean * mean)) - 1;
    }
}
