using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary>What <c>inspect</c> tells of a file. Users' scripts rely on the names of these properties.</summary>
internal sealed record FileContents(
    string Format,
    DateTime? Start,
    double DurationSeconds,
    int AnnotationCount,
    IReadOnlyList<ChannelContents> Channels,
    IReadOnlyList<string> Warnings)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, // For a terminal, not a page: "EDF+C" and "µV" stay so.
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static FileContents Read(string path)
    {
        SignalFile file = SignalFile.Open(path);
        return new FileContents(
            file.Format,
            file.Start,
            file.DurationSeconds,
            file.Annotations.Count,
            [.. file.Channels.Select(ChannelContents.Of)],
            file.Warnings);
    }

    public string ToJson() => JsonSerializer.Serialize(this, Json);
}
