using System.Text.Json.Nodes;

namespace EdgeApnea.Cli.Tests.Analyze;

/// <summary>The parts fit together on real files. Models were trained on some, so this is no accuracy.</summary>
public sealed class RealNightTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("hugcdn-oxi/D1.hea", "apnea oximetry heart", "severe")]
    [InlineData("hugcdn-oxi/C5.hea", "apnea oximetry heart", "normal")]
    [InlineData("ucddb/ucddb027_oximetry.hea", "apnea oximetry", "severe")]
    [InlineData("apnea-ecg/a01.hea", "apnea heart", "severe")]
    [InlineData("apnea-ecg/x29.hea", "apnea heart", "inconclusive")] // Every third beat comes early.
    [InlineData("ucddb/ucddb018.edf", "sleep", null)]
    public void A_night_gets_the_sections_that_its_signals_support(string file, string sections, string? severity)
    {
        string name = Path.GetFileNameWithoutExtension(file);

        ReportRun run = ReportRun.Of(_folder.Root, "analyze", RealData.Find(file));

        Assert.Equal((sections, severity), (run.Sections(name), (string?)run.Night(name)["apnea"]?["severity"]));
    }

    [Theory]
    [InlineData("101", "ordinary")]
    [InlineData("115", "ordinary")]
    [InlineData("119", "irregular")] // Bigeminy and trigeminy.
    [InlineData("201", "irregular")] // Atrial fibrillation.
    [InlineData("203", "irregular")] // Atrial fibrillation and flutter.
    public void The_rhythm_agrees_with_the_cardiologists_notes(string record, string rhythm)
    {
        JsonNode night = ReportRun.Of(_folder.Root, "analyze", RealData.Find($"mitdb/{record}.hea")).Night(record);

        Assert.Equal(rhythm, (string?)night["heart"]!["rhythm"]);
        Assert.Equal(rhythm == "irregular", night["warnings"]!.ToJsonString().Contains("beats are unreliable"));
    }
}
