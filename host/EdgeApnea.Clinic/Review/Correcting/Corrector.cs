using EdgeApnea.Workflow;

namespace EdgeApnea.Clinic;

/// <summary>Stores a reviewer's correction together with the figures that follow from it.</summary>
internal sealed class Corrector(Archive archive, OpenNights open)
{
    /// <summary>Returns the night's revision, which stays as it is where the edit changes nothing.</summary>
    /// <param name="first">The first slot of 30 s that the edit is for.</param>
    public int Apply(Actor actor, long id, int revision, Edit edit, int first, int last) =>
        Apply(actor, id, revision, review =>
        {
            var selection = Selection.Within(review.Recorded, first, last);
            return new(edit.Apply(review, selection), edit.Action, selection.InWords(review.Clock));
        });

    /// <summary>The same for any other change.</summary>
    public int Apply(Actor actor, long id, int revision, Func<Review, Correction> correct)
    {
        Review review = Current(id, revision);
        Correction correction = correct(review);
        return StoredJson.Write(correction.Corrections) == StoredJson.Write(review.Corrections)
            ? revision
            : Store(actor, review, correction, change =>
                UndoSteps.Push(change, id, correction.Action, review.Corrections));
    }

    /// <summary>Takes back the draft's last correction, unless it is a colleague's. Returns the revision.</summary>
    public int Undo(Actor actor, long id, int revision)
    {
        Review review = Current(id, revision);
        UndoStep step = archive.Read(database => UndoSteps.Last(database, id)) ?? throw new ClinicException(
            review.Version.IsSigned ? "This version is signed, so there is nothing to undo."
            : "There is nothing to undo.");
        return step.Login == actor.Login
            ? Store(actor, review, new(step.Before, "Undid a correction", step.Action), change =>
                UndoSteps.Remove(change, step))
            : throw ClinicException.Conflict(
                $"The last correction was made by {step.Who}, and only they can undo it. You can correct it again, "
                + "or take its stretch back to automatic.");
    }

    private static string Ahi(NightResult result) => result.Ahi is double ahi ? $"{ahi:0.0}" : "none";

    private Review Current(long id, int revision) =>
        open.Review(archive.Read(database => ReportVersions.RequireCurrent(database, id, revision)));

    private int Store(Actor actor, Review review, Correction correction, Action<Change> updateUndo)
    {
        (Corrections corrections, string action, string details) = correction;
        AnalysedNight corrected = review.Open.With(corrections);
        (NightResult before, NightResult after) = (review.Result, NightResult.Of(corrected));
        archive.Write(actor, change =>
        {
            NightRecord night = ReportVersions.RequireCurrent(change.Database, review.Night.Id, review.Night.Revision);
            ReportVersions.SetCorrections(change, night, corrections);
            NightResults.SetCurrent(change, night.Id, after);
            updateUndo(change);
            correction.Alongside?.Invoke(change);
            string moved = before.Ahi == after.Ahi
                ? ""
                : $"; {corrected.Findings.Apnea?.IndexName() ?? "AHI"} {Ahi(before)} to {Ahi(after)}";
            change.Audit(action, night.Patient?.Id, night.Id, details + moved);
        });
        return review.Night.Revision + 1;
    }
}
