using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>Takes in nights from another archive. Each is analysed afresh, so no result is taken on trust.</summary>
internal sealed class NightCarrier(Archive archive, FileImport import, FaultLog log)
{
    /// <summary>One that fails does not stop the others.</summary>
    /// <param name="keepsLabels">Whether the labels here are the later word, as they are against a backup's.</param>
    public void Run(Job job, IReadOnlyList<CarriedNight> nights, long? patient, bool keepsLabels)
    {
        foreach ((int done, CarriedNight night) in nights.Index())
        {
            job.Cancel.ThrowIfCancellationRequested();
            string path = night.Files[0];
            job.Progress = ($"Analysing night {done + 1} of {nights.Count}", (double)done / nights.Count);
            try
            {
                JobLine[] lines = import.Import(job.Actor, night.ToArrival(), night.Reading, patient);
                Array.ForEach(lines, job.Tell);
                if (lines[^1].Link?.Night is long id
                    && archive.Write(job.Actor, change => Label(change, id, night.Label, patient, keepsLabels))
                        is { } difference)
                {
                    string caveat = $"{Path.GetFileName(path)} {difference}";
                    job.Tell(new JobLine(Outcome.Warning, caveat, Link.ToNight(id)) { Taking = Taking.Known });
                }
            }
            catch (Exception failure)
            {
                job.Tell(Outcome.Failed, UnreadFile.Of(path, failure, log).Reason);
            }
        }
    }

    /// <summary>
    /// A new night has its label already. One that was here gets it if it has none, and gets a treatment if nobody has
    /// said whether there was one. What was written here stays.
    /// </summary>
    /// <returns>Any difference, in words that follow the file's name.</returns>
    private static string? Label(Change change, long id, NightLabel? label, long? patient, bool keepsLabels)
    {
        NightRecord night = NightRecords.Get(change.Database, id);
        NightLabel? own = night.Label();
        if (own == label || night.Patient?.Id != patient)
        {
            return null;
        }

        string stays = $"and stays {(own is null ? "untreated" : $"“{own.InWords()}”")}.";
        if (label is null)
        {
            return own is { IsTreatment: true } && !keepsLabels ? $"came with no label, {stays}" : null;
        }

        if (night.Assessment.Treatment is not null
            || (own is not null && (keepsLabels || own.IsTreatment || !label.IsTreatment)))
        {
            return $"came with the label “{label.InWords()}”, {stays}";
        }

        if (own is null)
        {
            OwnLabel.Give(change, night, label);
        }
        else
        {
            NightLabels.Set(change, [id], note: null, _ => new(OwnLabel.KindOf(label), label.Text));
        }

        return label.IsTreatment ? $"was here as untreated, and is now on “{label.Text}”." : null;
    }
}
