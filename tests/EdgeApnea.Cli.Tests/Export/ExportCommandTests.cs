using System.Text.Json.Nodes;
using EdgeApnea.Cli.Tests.Analyze;
using EdgeApnea.Recordings;
using UglyToad.PdfPig;

namespace EdgeApnea.Cli.Tests.Export;

public sealed class ExportCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    /// <summary>A WFDB record of two minutes of SpO2, with no start.</summary>
    public ExportCommandTests()
    {
        File.WriteAllText(Input, "ring 1 1 120\nsamples.bin 16 1/% 16 0 0 0 0 SpO2\n");
        IEnumerable<short> percent = Enumerable.Range(0, 120).Select(second => (short)(95 + second / 9 % 2));
        File.WriteAllBytes(_folder["samples.bin"], [.. percent.SelectMany(BitConverter.GetBytes)]);
    }

    private string Input => _folder["ring.hea"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void It_writes_the_file_and_tells_what_that_lacks()
    {
        string output = _folder["new/ring.edf"];

        ReportRun run = ReportRun.Of(output, "export", Input, "--format", "EDF");

        Assert.Equal(ExitStatus.Done, run.Status);
        Assert.EndsWith($"\n  {output}\n", run.Output);
        Assert.Contains("warning: ring: The recording has no start", run.Error);
        Assert.Equal("SpO2", SignalFile.Open(output).Channels.Single().Label);
    }

    [Fact]
    public void It_follows_the_period_and_the_hypnogram()
    {
        string stages = _folder["stages.txt"];
        File.WriteAllLines(stages, ["W", "N1", "N2", "R"]);

        ReportRun.Of(
            _folder["ring.csv"], "export", Input, "--format", "csv", "--from", "+0:01", "--hypnogram", stages);

        Assert.Equal(
            ["epoch,,60,30,N2", "epoch,,90,30,R"],
            File.ReadLines(_folder["ring.csv"]).Skip(1).Select(line => string.Join(',', line.Split(',')[2..7])));
    }

    [Fact]
    public void A_FHIR_bundle_is_unsigned_and_may_replace_an_earlier_one_beside_its_record()
    {
        string output = _folder["ring.json"];
        File.WriteAllText(output, "earlier");

        ReportRun.Of(output, "export", Input, "--format", "fhir", "--patient", "山田 花子");

        JsonNode entries = JsonNode.Parse(File.ReadAllText(output))!["entry"]!;
        Assert.Equal("preliminary", (string?)entries[0]!["resource"]!["status"]);
        Assert.Equal("山田 花子", (string?)entries[1]!["resource"]!["name"]![0]!["text"]);
    }

    [Fact]
    public void A_FHIR_bundle_has_the_PDF_and_the_system_of_the_patients_ID()
    {
        string[] patient = ["--patient-id", "A-17", "--patient-id-system", "urn:oid:2.999.1"];

        ReportRun.Of(_folder["ring.json"], ["export", Input, "--format", "fhir", .. patient]);

        JsonNode entries = JsonNode.Parse(File.ReadAllText(_folder["ring.json"]))!["entry"]!;
        Assert.Equal("urn:oid:2.999.1", (string?)entries[1]!["resource"]!["identifier"]![0]!["system"]);
        using var pdf = PdfDocument.Open(
            Convert.FromBase64String((string)entries[0]!["resource"]!["presentedForm"]![0]!["data"]!));
        Assert.Contains("A-17", pdf.GetPage(1).Text);
    }

    [Theory]
    [InlineData("ring.hea", "this is an input")]
    [InlineData("other/../ring.hea", "this is an input")]
    [InlineData("stages.csv", "this is an input")]
    [InlineData("samples.bin", "this may be part of the input's record")]
    [InlineData("ring.hea/a.csv", "is a file, so nothing can go into it")]
    [InlineData("", "this is a folder")]
    public void It_replaces_no_input(string output, string reason)
    {
        File.WriteAllText(_folder["stages.csv"], "W");
        string[] before = Contents();

        ReportRun run = ReportRun.Of(
            _folder[output], "export", Input, "--format", "csv", "--hypnogram", _folder["stages.csv"]);

        Assert.Equal(ExitStatus.WrongUsage, run.Status);
        Assert.StartsWith($"error: {_folder[output]}: ", run.Error);
        Assert.Contains(reason, run.Error);
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void It_knows_its_input_behind_a_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege there.");
        Directory.CreateSymbolicLink(_folder["link"], ".");

        ReportRun run = ReportRun.Of(_folder["link/ring.hea"], "export", Input, "--format", "edf");

        Assert.Contains("this is an input", run.Error);
    }

    [Theory]
    [InlineData("ring.hea", "xlsx", ExitStatus.WrongUsage, "--format cannot be 'xlsx'. Give edf, csv, pdf or fhir.")]
    [InlineData("absent.edf", "csv", ExitStatus.Failed, "there is no such file")]
    public void A_failure_is_one_line_and_leaves_an_earlier_export(string input, string format, int status, string why)
    {
        File.WriteAllText(_folder["old.csv"], "earlier");
        string[] before = Contents();

        ReportRun run = ReportRun.Of(_folder["old.csv"], "export", _folder[input], "--format", format);

        Assert.Equal((status, ""), (run.Status, run.Output));
        Assert.Contains(why, Assert.Single(run.Error.TrimEnd().Split('\n')));
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void A_pdf_names_the_patient_and_is_unsigned()
    {
        string[] patient = ["--patient", " Test Patient ", "--patient-id", "A-17", "--birth-date", "1968-04-23"];

        ReportRun run = ReportRun.Of(_folder["ring.pdf"], ["export", Input, "--format", "pdf", .. patient]);

        Assert.Equal(ExitStatus.Done, run.Status);
        using var pdf = PdfDocument.Open(_folder["ring.pdf"]);
        Assert.All(
            ["Test Patient", "ID A-17", "born 23 April 1968", "Not reviewed by a physician"],
            (string words) => Assert.Contains(words, pdf.GetPage(1).Text));
    }

    [Theory]
    [InlineData("csv", "--patient", "A", "--format csv does not carry --patient. Leave it out, or give --format pdf")]
    [InlineData("edf", "--birth-date", "1968-04-23", "--format edf does not carry --birth-date.")]
    [InlineData("pdf", "--birth-date", "04/05/1968", "cannot be '04/05/1968'. Give year, month and day")]
    [InlineData("pdf", "--birth-date", "1968-02-30", "cannot be '1968-02-30'.")]
    [InlineData("pdf", "--birth-date", "2968-04-23", "That is in the future.")]
    [InlineData("pdf", "--patient-id", " ", "Option '--patient-id' is empty.")]
    public void A_patient_that_cannot_be_written_is_wrong_usage(string format, string option, string value, string why)
    {
        ReportRun run = ReportRun.Of(_folder["new"], "export", Input, "--format", format, option, value);

        Assert.Equal((ExitStatus.WrongUsage, false), (run.Status, File.Exists(_folder["new"])));
        Assert.Contains(why, run.Error);
    }

    private string[] Contents() => [.. Directory.GetFiles(_folder.Root).Order().Select(File.ReadAllText)];
}
