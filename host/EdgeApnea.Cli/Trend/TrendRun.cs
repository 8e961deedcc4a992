using System.Text;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Documents;
using EdgeApnea.Documents.Pdf;
using EdgeApnea.Recordings;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Cli;

/// <summary>Reads a person's nights, and writes their study.</summary>
internal sealed class TrendRun(ReadOptions reading, string output, Terminal terminal)
{
    private const string Page = "trend.html";

    public required LabelRule[] Labels { get; init; }

    public required Patient? Patient { get; init; }

    /// <returns>The exit status, which is a failure if any file could not be read.</returns>
    public int Run(string[] inputs)
    {
        ReportFolder.RequireUsable(output);
        using var scratch = new PrivateFolder();
        var files = new TrendInputs(reading, scratch.Path, terminal);
        SourcedNight[] nights = files.Read(
            [.. inputs, .. Labels.Select(rule => rule.Path).OfType<string>()],
            file => Array.Find(Labels, rule => rule.Label.IsTreatment && rule.Holds(file))?.Label);
        foreach ((string path, UnusedFile file) in files.Unused)
        {
            Action<string> tell = file.IsUnreadable ? terminal.Fail : terminal.Warn;
            tell($"{path}: {file.Reason}");
        }

        if (nights is [])
        {
            throw new IOException("No night could be read, so no study was written.");
        }

        var trend = new Trend(LabelRule.Apply(Labels, nights))
        {
            UnusedFiles = [.. files.Unused.Select(each => each.File)],
        };
        Write(trend);
        return trend.UnusedFiles.Any(file => file.IsUnreadable) ? ExitStatus.Failed : ExitStatus.Done;
    }

    private void Write(Trend trend)
    {
        using var pdf = new MemoryStream();
        IReadOnlyList<string> losses =
            PdfReport.Write(new TrendDocument(trend, DateTimeOffset.Now) { Patient = Patient }, pdf);
        AtomicFile.WriteTogether(
            output,
            ("trend.json", TrendJson.Render(trend)),
            ("trend.pdf", pdf.ToArray()),
            (Page, Encoding.UTF8.GetBytes(TrendPage.Render(trend))));
        foreach (string warning in TrendSummary.Warnings(trend).Concat(losses))
        {
            terminal.Warn(warning);
        }

        Array.ForEach(TrendSummary.Lines(trend), terminal.Result);
        terminal.Result(
            $"{trend.Counted.Count()} counted, {trend.LeftOut.Count()} left out: {Path.Combine(output, Page)}");
    }
}
