using System.Text.Json;
using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Clinic;

/// <summary>
/// The list in the ZIP file that a person at home gives to a clinic. Its shape is part of that file's format, which
/// docs/home.md gives. Every field must be there, so that none can be lost without notice.
/// </summary>
/// <param name="Name">Null, like <paramref name="Born"/>, where they gave none.</param>
internal sealed record Handover(
    string Format, int Version, DateTimeOffset MadeAt, string? Name, DateOnly? Born, HandedNight[] Nights)
{
    public const string ListName = "nights.json";

    /// <summary>Holds the list's own SHA-256, since the list says which nights were treated.</summary>
    public const string DigestName = "nights.sha256";

    public const string FormatName = "EdgeApnea nights";
    public const int LatestVersion = 1;

    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowDuplicateProperties = false,
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <param name="index">Of the night, from 0.</param>
    public static string EntryOf(int index, string file) => $"nights/{index + 1}/{file}";
}

/// <param name="Files">The recordings that are joined into it, in order, and any parts that they are read from.</param>
/// <param name="Reading">As <see cref="StoredJson"/> writes it.</param>
/// <param name="Label">Null for none.</param>
internal sealed record HandedNight(HandedFile[] Files, JsonElement Reading, string? Label, bool IsTreatment)
{
    public NightLabel? ToLabel() => Label is null ? null : new(Label.Trim(), IsTreatment);
}

internal sealed record HandedFile(string Name, long Length, string Sha256);
