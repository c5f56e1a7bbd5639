namespace FleetSim.Files.Views;

/// <summary>What a view writes on: a terminal, or a report. Whatever it is given is text, and never markup.</summary>
internal abstract class Page
{
    /// <summary>In characters.</summary>
    public abstract int Width { get; }

    /// <summary>A bar that fills a share of so many cells.</summary>
    public static string Bar(double share, int cells) => new('█', (int)Math.Round(Math.Clamp(share, 0, 1) * cells));

    public abstract void Heading(string text);

    /// <summary>Sets what follows apart.</summary>
    public abstract void Break();

    /// <summary>A paragraph.</summary>
    public abstract void Line(string text, Tone tone = Tone.Plain);

    /// <summary>A paragraph that lines up with the tables, as under a heading.</summary>
    public abstract void Item(string text, Tone tone = Tone.Plain);

    public abstract void Table(Table table);
}
