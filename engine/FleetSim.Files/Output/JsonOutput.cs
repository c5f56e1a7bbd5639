using System.Text.Encodings.Web;
using System.Text.Json;

namespace FleetSim.Files.Output;

/// <summary>JSON that has the same bytes on every system.</summary>
internal static class JsonOutput
{
    /// <summary>Writes one document and a line end, and leaves the stream open.</summary>
    public static void Write(Stream stream, Action<Utf8JsonWriter> write)
    {
        // Names stay readable in any alphabet; control codes are still escaped. This JSON is not fit to paste into a page.
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(stream, options))
            write(json);
        stream.Write("\n"u8);
        stream.Flush();
    }

    /// <summary>A number with all its digits; null where there is none, or it is not finite.</summary>
    public static void WriteFigure(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
            json.WriteNumber(name, number == 0 ? 0 : number);
        else
            json.WriteNull(name);
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> values) =>
        json.WriteArray(name, values, json.WriteStringValue);

    /// <summary>An array with an object for each item, whose members <paramref name="writeMembers"/> writes.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers) =>
        json.WriteArray(name, items, item =>
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        });

    public static void WriteObject(this Utf8JsonWriter json, string name, Action writeMembers)
    {
        json.WriteStartObject(name);
        writeMembers();
        json.WriteEndObject();
    }

    private static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        const int MostBytesHeld = 1 << 16;
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
            if (json.BytesPending > MostBytesHeld)
                json.Flush();
        }

        json.WriteEndArray();
    }
}
