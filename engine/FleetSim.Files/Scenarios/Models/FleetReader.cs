using FleetSim.Engine.Distributions;
using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Models;

/// <summary>Reads one fleet.</summary>
internal sealed class FleetReader(Names parts, Names shops, Names sites)
{
    public Fleet Read(Field fleet)
    {
        var (units, need, utilization) = (fleet["units"].Integer(), fleet["need"].Integer(), fleet["utilization"].Number() ?? 1);
        if (need > units)
            fleet["need"].Fail($"is {need}, but the fleet has only {units} units");
        if (utilization > 1)
            fleet["utilization"].Warn("is above 1, so parts age faster than the calendar; a quarter of the time is 0.25, not 25");
        if (fleet["parts"].Required().Node is Blank or Mapping { Entries: [] })
            fleet["parts"].Fail("is empty; a unit needs a part that can fail, as in {pump: 1}");

        var costs = fleet["cost_per_time"];
        return new Fleet(fleet.Name, units ?? 1, [.. fleet["parts"].Entries().Select(ReadGroup)])
        {
            Need = need,
            Utilization = utilization,
            Site = ReadSite(fleet),
            CostPerTime = UnitStates.All.Where(state => costs[state.Key()].IsGiven).ToDictionary(state => state, state => costs[state.Key()].Number() ?? 0),
            Inspection = fleet["inspection"].IfSound(ReadInspection),
        };
    }

    private static Examination ReadExamination(Field stop) => new()
    {
        Time = stop["time"].Time() ?? Fixed.Zero,
        Coverage = stop["coverage"].Number() ?? 1,
        Cost = stop["cost"].Number() ?? 0,
    };

    private string ReadSite(Field fleet)
    {
        if (sites.Entries.Count > 1 && !fleet["site"].IsGiven)
            fleet.Fail($"needs a 'site', as there are several: {Advice.List([.. sites.All], "or")}");
        return sites.ValueOf(fleet["site"]) ?? sites.All.FirstOrDefault(Site.Unnamed);
    }

    private PartGroup ReadGroup(Field group)
    {
        parts.HasKeyOf(group);
        var (count, need) = group.Node is Mapping ? (group["count"].Integer(), group["need"].Integer()) : (group.Integer(), null);
        var isCold = group.Node is Mapping && group["standby"].Text() == "cold";
        if (need > count)
            group["need"].Fail($"is {need}, above its count of {count}");
        return new PartGroup(group.Name, count ?? 1, need ?? count ?? 1, isCold);
    }

    private Inspection ReadInspection(Field inspection)
    {
        var checks = inspection["checks"];
        return new Inspection(inspection["every"].Number() ?? 1, ReadExamination(inspection) with { Shop = shops.ValueOf(inspection["shop"]) })
        {
            CheckCount = checks["count"].Integer() ?? 0,
            Check = ReadExamination(checks),
            OnServiceClock = inspection["clock"].Text() == "service",
            AfterRepair = inspection["after_repair"].Flag() ?? false,
            DeferMissed = inspection["missed"].Text() == "defer",
        };
    }
}
