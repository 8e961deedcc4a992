using System.Text.Json.Nodes;
using EdgeApnea.Cli.Tests.Analyze;

namespace EdgeApnea.Cli.Tests.Demo;

public class DemoCommandTests
{
    [Fact]
    public void The_demo_reports_on_a_whole_synthetic_night_and_leaves_nothing_else()
    {
        using var folder = new ScratchFolder();

        ReportRun run = ReportRun.Of(folder.Root, "demo");

        JsonNode night = run.Night("demo");
        Assert.Equal(["demo/night.json", "demo/report.html"], run.Files());
        Assert.Equal((0, "apnea sleep oximetry heart"), (run.Status, run.Sections("demo")));
        Assert.InRange((int)night["recording"]!["durationSeconds"]!, 6 * 3600, 9 * 3600);
        Assert.Equal("sleep", (string?)night["apnea"]!["basis"]);
        Assert.InRange((double)night["apnea"]!["ahi"]!, 5, 60);
        Assert.StartsWith("demo (synthetic): ", run.Output);
        Assert.Contains("Recording a synthetic night 100 %", run.Error);
        Assert.Contains("Synthetic night.", run.Page("demo"));
        Assert.Contains("doi:10.13026/C2X676", run.Page("demo"));
        Assert.Contains("doi:10.17632/cdxs63gdzc.1", run.Page("demo"));
    }
}
