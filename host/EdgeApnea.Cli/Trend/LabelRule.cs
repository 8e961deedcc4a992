using System.Globalization;
using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Cli;

/// <summary>A label, and the nights that the command line gives it: those of a path, or of some evenings.</summary>
/// <param name="Given">The option as it was typed.</param>
/// <param name="Path">Null where it goes by dates.</param>
internal sealed record LabelRule(string Given, NightLabel Label, string? Path, DateOnly From, DateOnly To)
{
    public const string Advice =
        "Give a label and its nights, such as CPAP=folder, CPAP=2026-02-03 or CPAP=2026-02-03..2026-02-17.";

    /// <summary>Null unless it is NAME=PATH or NAME=DATE..DATE. The path must exist; a date may be left out.</summary>
    public static LabelRule? Parse(string flag, string text, bool isTreatment)
    {
        if (text.Split('=', 2) is not [var name, [_, ..] nights] || string.IsNullOrWhiteSpace(name))
        {
            return null;
        }

        var rule = new LabelRule($"{flag} {text}", NightLabel.Of(name, isTreatment), nights, default, default);
        return System.IO.Path.Exists(nights) ? rule : nights.Split("..") switch
        {
            [var only] when Date(only) is { } day => rule with { Path = null, From = day, To = day },
            [var first, var last] when (first == "" ? DateOnly.MinValue : Date(first)) is { } from
                && (last == "" ? DateOnly.MaxValue : Date(last)) is { } to
                && from <= to => rule with { Path = null, From = from, To = to },
            _ => null,
        };
    }

    /// <summary>A label that fits no night is refused, since its nights would be pooled with the rest.</summary>
    /// <exception cref="IOException">That, or a night has two labels.</exception>
    public static TrendNight[] Apply(LabelRule[] rules, IReadOnlyList<SourcedNight> nights)
    {
        if (Array.Find(rules, rule => !nights.Any(rule.Fits)) is { } idle)
        {
            throw new IOException(
                $"{idle.Given} fits no night. A night goes by the date of its evening, and one without a date by its "
                + "file.");
        }

        bool datesTreatment = rules.Any(rule => rule is { Path: null, Label.IsTreatment: true });
        return
        [
            .. nights.Select(night => night.Night with { Label = LabelOf(night) }).Select(night =>
                datesTreatment && night is { Start: null, Label: null, LeftOutBecause: null }
                    ? night with { LeftOutBecause = "It has no date, so it is not known whether it was on treatment." }
                    : night),
        ];

        NightLabel? LabelOf(SourcedNight night) =>
            rules.Where(rule => rule.Fits(night)).DistinctBy(rule => rule.Label).ToArray() switch
            {
                [] => null,
                [var only] => only.Label,
                [var one, var other, ..] => throw new IOException(
                    $"{one.Given} and {other.Given} both fit the night {night.Night.Name}. Give each night one label."),
            };
    }

    /// <summary>Whether a file is the one that it names, or lies in the folder that it names.</summary>
    public bool Holds(string file) => Path is not null
        && System.IO.Path.GetRelativePath(Path, file) is var relative
        && !System.IO.Path.IsPathRooted(relative)
        && relative.Split(System.IO.Path.DirectorySeparatorChar)[0] != "..";

    private static DateOnly? Date(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly day)
            ? day
            : null;

    private bool Fits(SourcedNight night) =>
        Path is null ? night.Night.Evening >= From && night.Night.Evening <= To : night.Files.Any(Holds);
}
