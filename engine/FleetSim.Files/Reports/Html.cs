using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using FleetSim.Files.Output;

namespace FleetSim.Files.Reports;

/// <summary>
/// Markup, which only a template in the source can make. Every hole of a template that is not itself markup is encoded, so text stays
/// text in an element and in a quoted attribute.
/// </summary>
internal sealed class Html
{
    private readonly string markup;

    private Html(string markup) => this.markup = markup;

    public static Html None { get; } = new("");

    public static Html Of(Template template) => new(template.Markup.ToString());

    /// <summary>Text that keeps its line ends.</summary>
    public static Html Lines(IEnumerable<string> lines) => new(string.Join('\n', lines.Select(Encode)));

    public override string ToString() => markup;

    private static string Encode(string text) => WebUtility.HtmlEncode(PlainText.Of(text));

    [InterpolatedStringHandler]
    internal readonly struct Template(int literalLength, int formattedCount)
    {
        public StringBuilder Markup { get; } = new(literalLength + (8 * formattedCount));

        public void AppendLiteral(string markup) => Markup.Append(markup);

        public void AppendFormatted(string? text) => Markup.Append(Encode(text ?? ""));

        /// <summary>A length, to a tenth of a pixel.</summary>
        public void AppendFormatted(double pixels) => Markup.Append(CultureInfo.InvariantCulture, $"{pixels:0.#}");

        public void AppendFormatted(Html html) => Markup.Append(html.markup);

        public void AppendFormatted(IEnumerable<Html> pieces) => Markup.AppendJoin("", pieces);
    }
}
