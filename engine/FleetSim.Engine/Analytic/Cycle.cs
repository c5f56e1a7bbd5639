using FleetSim.Engine.Model;

namespace FleetSim.Engine.Analytic;

/// <summary>The mean totals of one part's positions in a <see cref="Cycle"/>.</summary>
internal sealed class PartTotals
{
    public double Failures { get; set; }

    /// <summary>Fewer than the failures where a part may have several faults when it is taken out.</summary>
    public double Removals { get; set; }

    public double Preventives { get; set; }

    public double TimeInOutages { get; set; }
}

/// <summary>A stream of jobs that the whole fleet sends to a shop.</summary>
internal readonly record struct Jobs(string Shop, double Rate, double WorkTime);

/// <summary>
/// The mean totals of one unit over a cycle that repeats, or over any stretch of its long run. By the renewal-reward theorem, each
/// long-run figure is a ratio of two of them.
/// </summary>
internal sealed class Cycle(Subject subject, string method)
{
    private readonly double[] timeIn = new double[UnitStates.Count];

    public Subject Subject => subject;

    public string Method => method;

    /// <summary>In the order of <see cref="Subject.Parts"/>.</summary>
    public PartTotals[] Parts { get; } = [.. subject.Parts.Select(_ => new PartTotals())];

    public double Outages { get; set; }

    public double Inspections { get; private set; }

    public double Checks { get; private set; }

    /// <summary>The share of time in which the fleet is ready, where the form determines it.</summary>
    public double? Ready { get; set; }

    /// <summary>The time in repair includes an unknown part that is really transport.</summary>
    public bool RepairHidesTransport { get; set; }

    public double Length => timeIn.Sum();

    public Chance Availability => new(this[UnitState.Up] / Length, timeIn.Skip(1).Sum() / Length);

    public double OperatingTime => (this[UnitState.Up] + this[UnitState.Hidden]) * subject.Fleet.Utilization;

    public double this[UnitState state]
    {
        get => timeIn[(int)state];
        set => timeIn[(int)state] = value;
    }

    /// <summary>Takes out a part that the unit cannot do without, and that waits for nothing.</summary>
    public void AddRepairs(int part, double count)
    {
        var time = subject.Model.TimeEmpty(subject.Parts[part]);
        Parts[part].Removals += count;
        Parts[part].TimeInOutages += count * time.Total;
        this[UnitState.Transport] += count * time.Transport;
        this[UnitState.Repair] += count * time.Work;
    }

    public void AddStops(double inspections, double checks)
    {
        var inspection = subject.Fleet.Inspection!;
        Inspections += inspections;
        Checks += checks;
        this[UnitState.Inspection] += inspections * subject.Model.WorkTime(inspection.Full.Time, inspection.Full.Shop);
        this[UnitState.Check] += checks * inspection.Check.Time.Mean;
    }

    /// <summary>The fleet's readiness if its units do not keep in step, so that the number up is binomial.</summary>
    public double ReadyIfIndependent() => Availability.AtLeast(subject.Need, subject.Fleet.Units).Works;

    /// <param name="shareKept">Of a part's removals, those that do not leave for good because the shelf is empty. NaN if unknown.</param>
    public double Cost(Func<Part, double> shareKept)
    {
        var costPerTime = subject.Fleet.CostPerTime;
        if (RepairHidesTransport && costPerTime.GetValueOrDefault(UnitState.Repair) != costPerTime.GetValueOrDefault(UnitState.Transport))
            return double.NaN;

        var cost = UnitStates.All.Sum(state => costPerTime.GetValueOrDefault(state) * this[state]);
        if (subject.Fleet.Inspection is { } inspection)
            cost += (Inspections * inspection.Full.Cost) + (Checks * inspection.Check.Cost);
        foreach (var (part, totals) in subject.Parts.Zip(Parts))
        {
            cost += totals.Preventives * (part.Preventive?.Cost ?? 0);
            if (part.RepairCost() is not 0 and var repairCost)
                cost += totals.Removals * shareKept(part) * repairCost;
        }

        return cost;
    }

    /// <inheritdoc cref="Cost"/>
    public IEnumerable<Jobs> ShopJobs(Func<Part, double> shareKept)
    {
        var (model, cycles) = (subject.Model, subject.Fleet.Units / Length);
        foreach (var (part, totals) in subject.Parts.Zip(Parts))
        {
            foreach (var route in part.RoutesTaken().Where(route => route.Shop is not null))
                yield return new(route.Shop!, cycles * totals.Removals * shareKept(part) * route.Share, model.WorkTime(route.Time, route.Shop));
            if (part.Preventive is { Shop: { } shop } preventive)
                yield return new(shop, cycles * totals.Preventives, model.WorkTime(preventive.Time, shop));
        }

        if (subject.Fleet.Inspection is { Full: { Shop: { } inspectionShop } full })
            yield return new(inspectionShop, cycles * Inspections, model.WorkTime(full.Time, inspectionShop));
    }
}
