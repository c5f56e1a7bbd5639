namespace FleetSim.Engine.Model;

/// <summary>A spot in a file. Lines and columns count from 1; 0 means the whole file, or the whole line.</summary>
internal readonly record struct Place(string File, int Line = 0, int Column = 0)
{
    public override string ToString() => Line == 0 ? File : Column == 0 ? $"{File}:{Line}" : $"{File}:{Line}:{Column}";
}

/// <summary>One fault in a user's input: what is wrong and what to do.</summary>
/// <param name="Key">The dotted scenario path at fault. The engine knows no files, so whoever loaded the scenario turns it into a place.</param>
internal sealed record Problem(string Message, Place? Place = null, string? Key = null)
{
    public override string ToString() => Place is { } place ? $"{place}: {Message}" : Message;
}

/// <summary>Input that cannot be used. The message has a line for each fault, with its place and cause.</summary>
internal sealed class InputException : Exception
{
    internal InputException(params IReadOnlyList<Problem> problems)
        : base(string.Join('\n', problems)) => Problems = problems;

    internal IReadOnlyList<Problem> Problems { get; }
}
