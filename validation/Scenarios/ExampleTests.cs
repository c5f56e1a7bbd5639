using FleetSim.Validation.Support;

namespace FleetSim.Validation.Scenarios;

public sealed class ExampleTests
{
    public static TheoryData<string> Names => [.. Directory.GetFiles(Yaml.Examples, "*.yaml").Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Names))]
    public void Loads(string name) => Assert.NotEmpty(Yaml.Example(name).Cases.ToList());
}
