namespace FleetSim.Engine.Studies;

/// <summary>Keeps the progress of one run, or of one shard of it, as numbered pages. A page that is lost is only work to do again.</summary>
internal interface ICheckpoints
{
    /// <summary>The page as it was last written, or null if it is missing or damaged.</summary>
    byte[]? Read(int page);

    /// <summary>Replaces the page, whole or not at all.</summary>
    void Write(int page, ReadOnlySpan<byte> content);
}
