using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Signal;

namespace EdgeApnea.Workflow.Export;

/// <summary>The spellings that exports share with night.json.</summary>
internal static class ExportWords
{
    public static string Code(this SleepStage stage) => stage switch
    {
        SleepStage.Wake => "W",
        SleepStage.Rem => "R",
        _ => stage.ToString(),
    };

    public static string Code(this Quality quality) => quality.ToString().ToLowerInvariant();

    public static string Code(this RecordingOrigin origin) => origin.ToString().ToLowerInvariant();
}
