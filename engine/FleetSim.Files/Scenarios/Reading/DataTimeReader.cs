using FleetSim.Engine.Distributions;
using FleetSim.Files.Tables;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>Reads a distribution that comes from a table.</summary>
internal static class DataTimeReader
{
    public static Distribution? Read(Field time, string family)
    {
        if (family == "empirical")
            return time["data"].Required().Table(time.TableOptions(), family, Resample);

        var file = time["fit"].Required();
        if (file.Table(time.TableOptions(), family, table => LifeTable.Read(table).FitForScenario(family)) is not { } result)
            return null;

        time.Context.Fitted.Add(result.AsInput(time.Path, file.Text()!));
        return result.Best.ForSimulation;
    }

    private static Empirical Resample(Table table)
    {
        var records = LifeTable.Read(table);
        return records.Sample.Suspended == 0
            ? new Empirical(records.Times.Values)
            : throw TableProblems.Refuse(
                table.File, "some units are still running, and resampling would take their ages for lives; use {dist: best, fit: FILE}");
    }
}
