using System.Text;
using System.Text.RegularExpressions;

namespace EdgeApnea.Downloads;

/// <summary>Single files that the build takes out of packages, and that have licences of their own.</summary>
internal static class LooseWorks
{
    /// <param name="name">Of a file, or of a resource in one of EdgeApnea's assemblies.</param>
    /// <exception cref="DownloadException">It is none of them.</exception>
    public static Component Identify(string name, byte[] contents) => name switch
    {
        "plotly.js" => Plotly(Encoding.UTF8.GetString(contents)),
        "Inter-Regular.ttf" or "Inter-Bold.ttf" => Inter(contents),
        "Microsoft.Windows.SDK.NET.dll" or "WinRT.Runtime.dll" =>
            new("The Windows SDK's projection for .NET", ["LicenseRef-Windows-SDK"], "© Microsoft Corporation"),
        _ => throw new DownloadException(
            $"{name} is shipped, but is neither a file of this checkout nor of a package, so its licence is unknown. "
            + $"Describe it in {nameof(LooseWorks)}.cs."),
    };

    private static Component Plotly(string script) => new(
        Find(script, @"plotly\.js \(.+\) v[\d.]+", "plotly.js"),
        ["MIT", "BSD-3-Clause"],
        $"{Find(script, @"Copyright .+(?=\n.+\n\* Licensed under the MIT license)", "plotly.js")}\n"
        + "It includes parts of D3, which is by Mike Bostock and under the second licence.\n"
        + "https://github.com/plotly/plotly.js")
    {
        Notices = [Find(script, @"Bundled license information:[\s\S]+?(?=\*/)", "plotly.js")],
    };

    /// <summary>A font's names are in UTF-16, which for these is ASCII with zeros between.</summary>
    private static Component Inter(byte[] font)
    {
        string names = Encoding.Latin1.GetString(font).Replace("\0", "");
        return new(
            $"The typeface Inter {Find(names, @"(?<=Version )\d+\.\d+", "Inter")}",
            [$"OFL-{Find(names, @"(?<=SIL Open Font License, Version )\d\.\d", "Inter")}"],
            Find(names, @"Copyright \d+ The Inter Project Authors \(.+?\)", "Inter"));
    }

    private static string Find(string text, string pattern, string work) =>
        Regex.Match(text, pattern) is { Success: true } found
            ? found.Value
            : throw new DownloadException($"{work} no longer states its licence as {nameof(LooseWorks)}.cs expects.");
}
