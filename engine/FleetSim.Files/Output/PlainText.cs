namespace FleetSim.Files.Output;

/// <summary>Keeps a user's text from steering a terminal.</summary>
internal static class PlainText
{
    /// <summary>The text on one line, with control codes and the marks that reverse the direction of writing spelt out.</summary>
    public static string Of(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? string.Concat(text.Select(Spell)) : text;

    private static string Spell(char character) => character switch
    {
        '\t' or '\n' or '\r' or '\u2028' or '\u2029' => " ",
        < ' ' or (>= '\u007f' and <= '\u009f') or (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069') => $"\\u{(int)character:x4}",
        _ => character.ToString(),
    };
}
