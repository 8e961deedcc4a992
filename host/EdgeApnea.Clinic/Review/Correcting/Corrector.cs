namespace EdgeApnea.Clinic;

/// <summary>Stores a reviewer's correction together with the figures that follow from it.</summary>
internal sealed class Corrector(Archive archive, OpenNights open)
{
    /// <summary>Returns the night's revision, which stays as it is where the edit changes nothing.</summary>
    /// <param name="first">The first slot of 30 s that the edit is for.</param>
    public int Apply(Actor actor, long id, int revision, Edit edit, int first, int last)
    {
        Review review = open.Review(archive.Read(database => ReportVersions.RequireCurrent(database, id, revision)));
        var selection = Selection.Within(review.Recorded, first, last);
        Corrections corrections = edit.Apply(review, selection);
        if (StoredJson.Write(corrections) == StoredJson.Write(review.Corrections))
        {
            return revision;
        }

        var (before, after) = (NightResult.Of(review.Findings), NightResult.Of(review.Open.With(corrections).Findings));
        archive.Write(actor, change =>
        {
            NightRecord night = ReportVersions.RequireCurrent(change.Database, id, revision);
            ReportVersions.SetCorrections(change, night, corrections);
            NightRecords.SetResult(change, id, after);
            change.Note(
                edit.Action,
                night.Patient?.Id,
                id,
                selection.InWords(review.Clock)
                + (before.Ahi == after.Ahi ? "" : $"; AHI {Ahi(before)} to {Ahi(after)}"));
        });
        return revision + 1;
    }

    private static string Ahi(NightResult result) => result.Ahi is double ahi ? $"{ahi:0.0}" : "none";
}
