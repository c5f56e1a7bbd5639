using FleetSim.Engine.Model;
using FleetSim.Engine.Results;

namespace FleetSim.Engine.Studies.Optimizing;

/// <summary>What a user should know of an answer, whichever way it was found.</summary>
internal sealed class Remarks(Criteria criteria, IReadOnlyList<Candidate> searched, Candidate answer)
{
    private const int MostNamed = 5;

    public IReadOnlyList<string> Edges => [.. criteria.Question.Vary.Where(axis => EdgeOf(axis) is not null).Select(axis => axis.Path)];

    /// <summary>The first few names, and a count of the rest.</summary>
    public static string Some(IEnumerable<string> names) => names.ToArray() is var all && all.Length <= MostNamed
        ? string.Join(", ", all)
        : $"{string.Join(", ", all[..MostNamed])} and {all.Length - MostNamed} more";

    /// <summary>"availability 0.98, where at least 0.99 is required", with digits enough to tell the value from the bound.</summary>
    public static string Miss(Requirement requirement, Candidate candidate)
    {
        var value = candidate[requirement.Metric]!.Value;
        var gap = Criteria.Gap(requirement, value);
        var digits = gap > 0 && value != 0 ? (int)Math.Clamp(Math.Log10(Math.Abs(value) / gap) + 2, 6, 15) : 6;
        var figure = Math.Abs(value) >= 1e5 ? $"{value:0.##}" : value.ToString($"G{digits}", null);
        return $"{requirement.Metric} {figure}, where {Criteria.Describe(requirement)} is required";
    }

    public IEnumerable<string> OnEdges() => criteria.Question.Vary.Where(axis => EdgeOf(axis) is not null).Select(axis =>
        $"the {(criteria.Meets(answer) ? "best" : "closest")} case lies on the edge of the range: {SettingOf(axis).Text} is the "
        + $"{EdgeOf(axis)} {axis.Path} tried{(IsWorseBeyond(axis) ? "" : ", and a better one may lie beyond")}");

    public IEnumerable<string> OnTies(IReadOnlyList<Rating> ratings)
    {
        Candidate[] tied = [.. searched.Where((_, index) => ratings[index].Standing == Standing.Close)];
        if (tied.Length > 0)
            yield return $"{tied[0].Name}{(tied.Length > 1 ? $" and {tied.Length - 1} more tie" : " ties")} with the best; the first in order was taken";
    }

    public IEnumerable<string> OnUnknowns()
    {
        Candidate[] unknown = [.. searched.Where(each => !each.IsKnown)];
        if (unknown.Length > 0)
        {
            yield return $"{unknown.Length} of the {searched.Count} cases could not be judged, such as {unknown[0].Name}: no replication gave "
                + $"{unknown[0].Values.First(each => each.Value is null).Target} a value. A longer horizon may help";
        }
    }

    /// <summary>Nothing if the answer meets the requirements.</summary>
    public IReadOnlyList<string> WhyUnmet()
    {
        bool IsEverMet(Requirement requirement) => searched.Any(each => each[requirement.Metric] is { } value && Criteria.Gap(requirement, value) == 0);

        string Cause(Requirement requirement) =>
            IsEverMet(requirement) ? "; the cases that meet this miss another requirement"
            : searched.Count > 1 && searched.All(each => each[requirement.Metric] == answer[requirement.Metric]) ? "; what is varied does not change it"
            : "";

        if (!answer.IsKnown)
            return ["no case has a value for every goal and requirement"];
        return [.. criteria.Missed(answer).Select(requirement => $"the closest, {answer.Name}, gives {Miss(requirement, answer)}{Cause(requirement)}")];
    }

    private Setting SettingOf(Axis axis) => answer.Result.Settings.Last(setting => setting.Path == axis.Path);

    /// <summary>Nothing goes below 0, there is no shop without a station, and no more than all can be found or restored.</summary>
    private static bool IsLimit(string path, double value, bool isHighest) => path.Split('.')[^1] switch
    {
        "stations" or "units" or "need" or "quantity" or "tasks" => !isHighest && value == 1,
        "coverage" or "restores" or "share" or "scrap" => value == (isHighest ? 1 : 0),
        _ => !isHighest && value == 0,
    };

    private bool IsWorseBeyond(Axis axis) =>
        criteria.Meets(answer) && criteria.Question.Goals is [var goal] && goal.Target == axis.Path && goal.Maximize == (EdgeOf(axis) == "lowest");

    private string? EdgeOf(Axis axis)
    {
        var (lowest, highest) = (axis.Values.Min(each => each.Number), axis.Values.Max(each => each.Number));
        if (SettingOf(axis).Number is not { } chosen || lowest == highest || IsLimit(axis.Path, chosen, chosen == highest))
            return null;
        return chosen == highest ? "highest" : chosen == lowest ? "lowest" : null;
    }
}
