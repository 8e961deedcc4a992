using EdgeApnea.Analysis.Screening;
using EdgeApnea.Lab.Events;
using EdgeApnea.Lab.Results;

namespace EdgeApnea.Lab.Comfort;

/// <summary>Measures how often a spoilt severe night reassures, and a clean one is taken for spoilt.</summary>
internal sealed class ComfortJob : IJob
{
    private const int Seeds = 2;

    public string Name => "comfort";

    public void Train(Workspace workspace) => workspace.Log.WriteLine("The checks on signals need no training.");

    public void Evaluate(Workspace workspace, ResultSheet results)
    {
        var trial = new ComfortTrial(workspace);
        Table spoilt = results.Add(new Table(
            "Severe nights, spoilt",
            "How", "Nights", "Severe", "Moderate", "Inconclusive", "Normal or mild", "Which", "Low oxygen lost"));
        foreach (Spoiling spoiling in Spoiling.All)
        {
            SpoiltNight[] nights = [.. Enumerable.Range(1, Seeds).SelectMany(seed => trial.Spoil(spoiling, seed))];
            spoilt.Add(
                spoiling.Name,
                nights.Length,
                nights.Count(night => night.Severity == Severity.Severe),
                nights.Count(night => night.Severity == Severity.Moderate),
                nights.Count(night => night.Severity == Severity.Inconclusive),
                nights.Count(night => night.IsComforted),
                string.Join(", ", nights.Where(night => night.IsComforted)
                    .Select(night => $"{night.Name} ({night.Spoilt.Apnea!.Ahi!.Ahi:0})")),
                nights.Count(night => night.LostLowOxygen));
        }

        Table swaps = results.Add(new Table("Said to be swapped", "Group", "Pulse", "When swapped", "When not"));
        foreach (string group in (string[])["C", "D"])
        {
            foreach (int bpm in (int[])[60, 80, 90, 96])
            {
                string Noticed(bool isSwapped) => InWords(trial.Swapped(group, bpm, isSwapped));
                swaps.Add(group, bpm, Noticed(isSwapped: true), Noticed(isSwapped: false));
            }
        }

        Table clean = results.Add(new Table("Clean nights", "Signals", "Nights", "Said to have such a fault", "Which"));
        foreach (var nights in ComfortTrial.Clean(new Hospitals(workspace).Read()).GroupBy(each => each.Night.Signals))
        {
            string[] faulted =
            [
                .. nights.Where(each => each.Codes.Length > 0)
                    .Select(each => $"{each.Night.Name} ({string.Join(", ", each.Codes)})"),
            ];
            clean.Add($"{nights.Key}", nights.Count(), faulted.Length, string.Join(", ", faulted));
        }
    }

    private static string InWords((int Noticed, int Nights) count) => $"{count.Noticed} of {count.Nights}";
}
