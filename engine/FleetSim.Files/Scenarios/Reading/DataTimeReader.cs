using FleetSim.Engine.Distributions;
using FleetSim.Files.Tables;

namespace FleetSim.Files.Scenarios.Reading;

/// <summary>Reads a distribution that comes from a table.</summary>
internal static class DataTimeReader
{
    public static Distribution? Read(Field time, string family)
    {
        if (family == "empirical")
            return time["data"].Required().Table(time.TableOptions(), family, table => new Empirical(TimeColumn.Read(table).Values));
        time.Fail("cannot be fitted by this version; give its parameters");
        return null;
    }
}
