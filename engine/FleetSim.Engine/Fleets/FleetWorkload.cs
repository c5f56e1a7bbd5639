using FleetSim.Engine.Kernel;
using FleetSim.Engine.Model;

namespace FleetSim.Engine.Fleets;

/// <summary>How much work a replication is, roughly, and whether the clock and a user's patience can hold it.</summary>
internal sealed class FleetWorkload
{
    // Rounding to a tick may move a duration by half a tick, which is 0.05% of this.
    private const double FewestTicksInDuration = 1000;

    private readonly FleetModel model;
    private readonly double horizon;

    public FleetWorkload(FleetModel model, double horizon)
    {
        (this.model, this.horizon) = (model, horizon);
        Positions = model.Fleets.Sum(fleet => fleet.Units * fleet.Parts.Sum(group => (long)group.Count));
        Events = Positions + Sources().Sum(source => source.Events);
    }

    public long Positions { get; }

    /// <summary>The events of one replication if no unit ever waited, counting the start of each position as one.</summary>
    public double Events { get; }

    /// <summary>More events than this at one instant mean that time stands still.</summary>
    public long MostEventsPerInstant => Limits.EventsPerInstant + (Limits.EventsPerInstantAndPosition * Positions);

    public static InputException TimeStandsStill(double time, TimeUnit unit) => new(new Problem(
        $"time stands still at {time:G6} {unit.Symbol}: parts fail or stop again and again with no time between. "
        + "Look for a life that is used up and not restored, or is far too short, with a repair that takes no time",
        Key: "parts"));

    /// <exception cref="InputException">A replication would take too long, or a duration is too short for the clock.</exception>
    public void Check(TickClock clock, TimeUnit unit)
    {
        if (Events > Limits.EventsPerReplication)
        {
            var largest = Sources().MaxBy(source => source.Events).Key;
            throw new InputException(new Problem(
                $"one replication would take about {Events:0.#e0} events, mostly from {largest}; the limit is {Limits.EventsPerReplication:0e0}. "
                + "Check that time and its unit, or shorten run.horizon",
                Key: largest));
        }

        var shortest = clock.ToTime(FewestTicksInDuration);
        Problem[] tooShort = [.. model.Times().Where(time => time.Time.Mean > 0 && time.Time.Mean < shortest).Select(time => new Problem(
            $"{time.Key} averages {time.Time.Mean:G3} {unit.Symbol}, but over this horizon the clock needs {shortest:G3} {unit.Symbol} or more. "
            + "Lengthen it, make it 0, or shorten run.horizon",
            Key: time.Key))];
        if (tooShort.Length > 0)
            throw new InputException(tooShort);
    }

    /// <summary>Each failure or stop is about two events: its start and the end of its work.</summary>
    private IEnumerable<(string Key, double Events)> Sources()
    {
        foreach (var fleet in model.Fleets)
        {
            if (fleet.Inspection is { } inspection)
                yield return ($"fleets.{fleet.Name}.inspection.every", 2.0 * fleet.Units * horizon / inspection.Every);

            foreach (var group in fleet.Parts)
            {
                var part = model.PartNamed(group.Part);
                var events = 2.0 * fleet.Units * group.Count;
                yield return ($"parts.{part.Name}.{(part.Modes is [{ Name: FailureMode.Sole }] ? "life" : "modes")}", events * Failures(part, fleet));
                if (part.Preventive is { } preventive)
                    yield return ($"parts.{part.Name}.preventive", events * horizon * (preventive.ByAge ? fleet.Utilization : 1) / preventive.Interval);
            }
        }
    }

    /// <summary>The failures of one position: of a renewal process, or the cumulative hazard where repairs restore nothing.</summary>
    private double Failures(Part part, Fleet fleet)
    {
        var operatingTime = horizon * fleet.Utilization;
        var failures = part.Modes.Sum(mode => operatingTime / mode.Life.LimitedMean(operatingTime) * mode.Life.Cdf(operatingTime));
        if (part is { Supply: null, Preventive: null, Expedite: false } && part.Routes.All(route => route.Restores == 0))
        {
            // A life with an end has infinite hazard, and the run itself will show whether time then stands still.
            var hazard = part.Modes.Sum(mode => -mode.Life.LogSurvival(operatingTime));
            failures = double.IsFinite(hazard) ? hazard : failures;
        }

        var downtime = part.IsSwapped ? part.Swap.Mean : part.Routes.Sum(route => route.Share * (route.Send.Mean + route.Time.Mean + route.Return.Mean));
        return Math.Min(failures, horizon / downtime);
    }
}
