using FleetSim.Engine.Model;
using FleetSim.Files.Scenarios.Reading;
using FleetSim.Files.Scenarios.Syntax;

namespace FleetSim.Files.Scenarios.Cases;

/// <summary>A value for a dotted path, from <c>--set</c>, a sweep or a variant. A blank value removes the key.</summary>
/// <param name="Place">Where the path was written.</param>
internal sealed record Change(string Path, Node Value, Place Place)
{
    public string Section => Path.Split('.', 2)[0];

    /// <summary>Reads PATH=VALUE; null after a fault.</summary>
    public static Change? Parse(string set, Faults faults)
    {
        var place = new Place($"--set {Characters.Show(set, longest: 200)}");
        if (set.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] path, [_, ..] value])
        {
            faults.Add(place, "write PATH=VALUE, such as parts.pump.spares=3; the value null removes a key");
            return null;
        }

        try
        {
            return new Change(path, YamlReader.ReadValue(value, place, faults), place);
        }
        catch (InputException exception)
        {
            faults.Add(exception, place);
            return null;
        }
    }

    public Setting ToSetting(TimeUnit unit) => new(Path, YamlWriter.Line(Value), Value is Scalar scalar ? Numbers.Parse(scalar.Text, unit) : null);
}
