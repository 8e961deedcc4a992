using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Lab.Apnea;

namespace EdgeApnea.Lab.Cohorts;

/// <summary>The public sets that have only stages.</summary>
internal static class Hypnograms
{
    /// <summary>The first scorer's, in the groups dodh, who are healthy, and dodo, who have apnea.</summary>
    public static Cohort Dod(Workspace workspace) => new("dod",
    [
        .. from row in RecordRow.ReadAll(workspace.Find("hypnograms/dod.csv"))
           where row["scorer"] == "1"
           let stages = row["stages"].Select((code, epoch) => new Scored(30 * epoch, null, Stage(code)))
           select new Member(row.Name, row.Name, row["dataset"], [.. stages]),
    ])
    {
        Credits = Credits.Of("dod"),
    };

    public static SleepStage? Stage(char code) => code switch
    {
        'W' => SleepStage.Wake,
        '1' => SleepStage.N1,
        '2' => SleepStage.N2,
        '3' or '4' => SleepStage.N3,
        'R' => SleepStage.Rem,
        _ => null,
    };
}
