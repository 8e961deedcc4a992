using System.Text.Json;
using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Reports.Json;

/// <summary>The spellings of night.json, which the exports share.</summary>
internal static class JsonWords
{
    /// <summary>The member's name in camel case, which makes that name part of the format.</summary>
    public static string JsonName(this Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    public static string Letters(this SleepStage stage) => stage switch
    {
        SleepStage.Wake => "W",
        SleepStage.Rem => "R",
        _ => stage.ToString(),
    };
}
