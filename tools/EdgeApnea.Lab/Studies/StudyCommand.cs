using System.CommandLine;
using EdgeApnea.Lab.Cohorts;

namespace EdgeApnea.Lab.Studies;

/// <summary><c>study NAME</c>: runs a published method, and writes results.json and results.html.</summary>
internal sealed class StudyCommand : Command
{
    private readonly IStudy[] _studies;
    private readonly Argument<string> _name = new("NAME") { Description = "The paper's first author." };
    private readonly Option<string> _data = new("--data") { Description = "The folder of public recordings." };
    private readonly Option<string> _cohort = new("--cohort") { Description = "Your recordings, with labels.csv." };
    private readonly Option<string> _out = new("--out") { Description = "Where the results go.", Required = true };
    private readonly Option<string> _method = new("--method") { Description = "Only the method of this name." };
    private readonly Option<bool> _quick = new("--quick") { Description = "A small sample, to see that it runs." };
    private readonly Option<bool> _shuffle = new("--shuffle") { Description = "Shuffle the labels, as a control." };
    private readonly Option<bool> _save = new("--save") { Description = "Also write a model for each table." };

    public StudyCommand(TextWriter output, TextWriter log)
        : base("study", "Run a published method, with its own split and with people kept apart.")
    {
        _studies = [new Mahmud(TextWriter.Synchronized(log)), new Moussa(), new Pan(), new Saghafi(), new Sert()];
        Add(_name.AcceptOnlyFromAmong([.. _studies.Select(study => study.Name)]));
        Array.ForEach<Option>([_data, _cohort, _out, _method, _quick, _shuffle, _save], Add);
        Validators.Add(given =>
        {
            if (given.GetResult(_data) is null == given.GetResult(_cohort) is null)
            {
                given.AddError("Give either --data or --cohort.");
            }

            if (given.GetValue(_shuffle) && given.GetValue(_save))
            {
                given.AddError("A model of shuffled labels means nothing. Give --shuffle or --save.");
            }
        });
        SetAction(parsed => output.WriteLine($"The results are in {Run(parsed, log)}"));
    }

    private string Run(ParseResult parsed, TextWriter log)
    {
        IStudy study = _studies.Single(each => each.Name == parsed.GetValue(_name));
        var run = new StudyRun(study, Directory.CreateDirectory(LabCommandLine.FullPath(parsed, _out)).FullName, log)
        {
            IsQuick = parsed.GetValue(_quick),
            IsShuffled = parsed.GetValue(_shuffle),
            Method = parsed.GetValue(_method),
        };
        Workspace? data =
            parsed.GetValue(_data) is null ? null : new(LabCommandLine.FullPath(parsed, _data), "", "", log);
        BlandAltman[] checks = data is null ? [] : [.. study.Checks(data)];
        List<Outcome> outcomes = run.Measure(data is null
            ? study.On(CohortFolder.Read(LabCommandLine.FullPath(parsed, _cohort), study.StretchSeconds), run.IsQuick)
            : study.OnPublicData(data, run.IsQuick));
        run.Write(outcomes, checks);
        if (parsed.GetValue(_save))
        {
            run.Save(outcomes);
        }

        return Path.Join(run.Folder, "results.html");
    }
}
