using System.CommandLine;
using System.Text;
using System.Text.Json;
using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Recordings;

namespace EdgeApnea.Lab.Studies;

/// <summary><c>study NAME</c>: runs a published method, and writes results.json and results.html.</summary>
internal sealed class StudyCommand : Command
{
    private const int SchemaVersion = 1;

    private static readonly IStudy[] All = [new Pan(), new Saghafi(), new Sert()];
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    private readonly Argument<string> _name = new Argument<string>("NAME") { Description = "The paper's first author." }
        .AcceptOnlyFromAmong([.. All.Select(study => study.Name)]);

    private readonly Option<string> _data = new("--data") { Description = "The folder of public recordings." };
    private readonly Option<string> _cohort = new("--cohort") { Description = "Your recordings, with labels.csv." };
    private readonly Option<string> _out = new("--out") { Description = "Where the results go.", Required = true };
    private readonly Option<bool> _quick = new("--quick") { Description = "A small sample, to see that it runs." };
    private readonly Option<bool> _shuffle = new("--shuffle") { Description = "Shuffle the labels, as a control." };

    public StudyCommand(TextWriter output, TextWriter log)
        : base("study", "Run a published method, with its own split and with people kept apart.")
    {
        Add(_name);
        Array.ForEach<Option>([_data, _cohort, _out, _quick, _shuffle], Add);
        Validators.Add(given =>
        {
            if (given.GetResult(_data) is null == given.GetResult(_cohort) is null)
            {
                given.AddError("Give either --data or --cohort.");
            }
        });
        SetAction(parsed => output.WriteLine($"The results are in {Run(parsed, log)}"));
    }

    private string Run(ParseResult parsed, TextWriter log)
    {
        IStudy study = All.Single(each => each.Name == parsed.GetValue(_name));
        (bool quick, bool shuffled) = (parsed.GetValue(_quick), parsed.GetValue(_shuffle));
        string folder = Directory.CreateDirectory(LabCommandLine.FullPath(parsed, _out)).FullName;
        IEnumerable<Comparison> planned = parsed.GetValue(_cohort) is null
            ? study.OnPublicData(new Workspace(LabCommandLine.FullPath(parsed, _data), "", "", log), quick)
            : study.On(CohortFolder.Read(LabCommandLine.FullPath(parsed, _cohort), study.StretchSeconds), quick);

        var measured = new List<(Comparison Of, Run[] Runs)>();
        foreach (Comparison comparison in planned)
        {
            log.WriteLine($"{comparison.Data.Name}, {comparison.Title}: {comparison.Data.Describe()}");
            Dataset data = shuffled ? comparison.Data.WithShuffledLabels() : comparison.Data;
            measured.Add((comparison, (comparison with { Data = data }).Measure()));
        }

        Run[] runs =
            [.. from each in measured from run in each.Runs select run with { Name = $"{each.Of.Title}: {run.Name}" }];
        if (runs.Length == 0)
        {
            throw new LabException("Nothing could be measured: that takes several examples of two classes or more.");
        }

        string page = StudyPage.Render(study, measured, quick, shuffled);
        AtomicFile.WriteTogether(
            folder,
            ("results.json", JsonSerializer.SerializeToUtf8Bytes(
                new { SchemaVersion, study = study.Name, quick, shuffled, runs }, Json)),
            ("results.html", Encoding.UTF8.GetBytes(page)));
        return Path.Join(folder, "results.html");
    }
}
