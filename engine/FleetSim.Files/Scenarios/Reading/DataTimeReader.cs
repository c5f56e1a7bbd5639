using FleetSim.Engine.Distributions;
using FleetSim.Files.Tables;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>Reads a distribution that comes from a table.</summary>
internal static class DataTimeReader
{
    public static Distribution? Read(Field time, string family)
    {
        if (family == "empirical")
            return time["data"].Required().Table(time.TableOptions(), family, table => new Empirical(LifeTable.Read(table).TimesToResample()));

        var file = time["fit"].Required();
        if (file.Table(time.TableOptions(), family, table => LifeTable.Read(table).FitForScenario(family)) is not { } result)
            return null;

        time.Context.Fitted.Add(result.AsInput(time.Path, file.Text()!));
        return result.Best.ForSimulation;
    }
}
