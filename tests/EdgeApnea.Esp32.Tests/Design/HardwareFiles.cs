using System.Text.RegularExpressions;

namespace EdgeApnea.Esp32.Tests;

/// <summary>The files under hardware/.</summary>
internal static class HardwareFiles
{
    public static string PathOf(string file) => Path.Combine(Repository.Root, "hardware", file);

    public static string Read(string file) => File.ReadAllText(PathOf(file));

    /// <summary>The cells of the page's table whose first column has this heading, less their code marks.</summary>
    public static string[][] Table(string page, string heading) =>
    [
        .. File.ReadLines(PathOf(page))
            .SkipWhile(line => !line.StartsWith($"| {heading} |", StringComparison.Ordinal))
            .Skip(2)
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => line.Replace("`", "").Split('|', StringSplitOptions.TrimEntries)[1..^1]),
    ];

    /// <summary>The first two groups of each line that matches.</summary>
    public static Dictionary<string, string> Pairs(string text, string pattern) =>
        Regex.Matches(text, pattern, RegexOptions.Multiline)
            .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);
}
