using EdgeApnea.Analysis.Trends;
using EdgeApnea.Documents;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>Takes in nights from another archive. Each is analysed afresh, so no result is taken on trust.</summary>
internal sealed class NightCarrier(Archive archive, FileImport import, FaultLog log)
{
    /// <summary>One that fails does not stop the others.</summary>
    public void Run(Job job, IReadOnlyList<CarriedNight> nights, long? patient)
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
                if (night.Label is { } label && lines[^1].Link?.Night is long id)
                {
                    Label(job, id, label, patient, Path.GetFileName(path));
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
    /// said whether there was one. What was written here stays, and any difference is told.
    /// </summary>
    private void Label(Job job, long id, NightLabel label, long? patient, string name)
    {
        string? caveat = archive.Write(job.Actor, change =>
        {
            NightRecord night = NightRecords.Get(change.Database, id);
            NightLabel? own = night.Label();
            if (own == label || (patient is not null && night.Patient?.Id != patient))
            {
                return null;
            }

            if (night.Assessment.Treatment is not null || own is { IsTreatment: true }
                || (own is not null && !label.IsTreatment))
            {
                string kept = own is null ? "untreated" : $"“{own.InWords()}”";
                return $"{name} came with the label “{label.InWords()}”, and stays {kept}.";
            }

            if (own is null)
            {
                OwnLabel.Give(change, night, label);
            }
            else
            {
                NightLabels.Set(change, [id], note: null, _ => new(TreatmentKind.Other, label.Text));
            }

            return label.IsTreatment ? $"{name} was here as untreated, and is now on “{label.Text}”." : null;
        });
        if (caveat is not null)
        {
            job.Tell(new JobLine(Outcome.Warning, caveat, Link.ToNight(id)) { Taking = Taking.Known });
        }
    }
}
