using System.Buffers;

namespace FleetSim.Files.Output;

internal static class ShellWords
{
    /// <summary>The words as a POSIX shell must be given them to take each as it stands.</summary>
    public static string Join(IEnumerable<string> words)
    {
        var plain = SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./=:,%+@");
        return string.Join(' ', words.Select(word => word.Length > 0 && !word.AsSpan().ContainsAnyExcept(plain)
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'"));
    }
}
