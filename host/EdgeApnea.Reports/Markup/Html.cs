using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace EdgeApnea.Reports.Markup;

/// <summary>
/// HTML or SVG, written as an interpolated string. What the source spells out is markup; what is put into a hole is
/// text, and is encoded unless it is itself <see cref="Html"/>. A string does not convert, so escaping cannot be
/// forgotten. Attribute values must be quoted.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private const int TypicalHoleLength = 8;

    private readonly StringBuilder _markup = new(literalLength + formattedCount * TypicalHoleLength);

    public static Html Empty => $"";

    /// <summary>A file that is compiled into this assembly, as it is.</summary>
    public static Html Resource(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return Trusted(reader.ReadToEnd());
    }

    /// <summary>Markup that is ours or a library's, and never a user's text.</summary>
    public static Html Trusted(string markup)
    {
        Html html = Empty;
        html.AppendLiteral(markup);
        return html;
    }

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html?> render)
    {
        Html all = Empty;
        foreach (T item in items)
        {
            all.AppendFormatted(render(item));
        }

        return all;
    }

    public static Html? If(bool condition, Html markup) => condition ? markup : null;

    public void AppendLiteral(string markup) => _markup.Append(markup);

    public void AppendFormatted(Html? markup) => _markup.Append(markup?._markup);

    public void AppendFormatted(string? text) => _markup.Append(WebUtility.HtmlEncode(text));

    public void AppendFormatted<T>(T value, string? format = null)
        where T : IFormattable => AppendFormatted(value.ToString(format, CultureInfo.InvariantCulture));

    public override string ToString() => _markup.ToString();
}
