using FleetSim.Engine.Model;

namespace FleetSim.Engine.Studies;

/// <summary>Says which case of a study a message is about.</summary>
internal static class CaseNames
{
    public static string Of(string? name, IReadOnlyList<Setting> settings) => (name, settings) switch
    {
        (null, []) => "the base case",
        (null, _) => $"the case {string.Join(", ", settings.Select(setting => $"{setting.Path}={setting.Text}"))}",
        _ => $"the case '{name}'",
    };

    public static InputException Attribute(InputException fault, StudyCase studyCase)
    {
        if (studyCase is { Name: null, Settings: [] })
            return fault;

        var name = Of(studyCase.Name, studyCase.Settings);
        return new InputException([.. fault.Problems.Select(problem => problem with { Message = $"in {name}: {problem.Message}" })]);
    }
}
