using EdgeApnea.Documents;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>Signs reports, and gives each out as it was signed.</summary>
internal sealed class Signatures(Archive archive, OpenNights open)
{
    /// <param name="revision">That which the physician was shown.</param>
    /// <param name="typedName">For the computer's owner. Anybody else signs by their account's name.</param>
    public void Sign(Actor actor, long id, int revision, string? typedName)
    {
        string physician = !actor.Signs
            ? throw ClinicException.Forbidden("Only a physician’s account can sign.")
            : (actor.Login is null ? typedName : actor.Name) ?? throw new ClinicException("Give the physician’s name.");
        lock (archive.Files)
        {
            Review review =
                open.Review(archive.Read(database => ReportVersions.RequireCurrent(database, id, revision)));
            (NightRecord night, ReportVersion draft) = (review.Night, review.Version);
            RequireSignable(night, draft);
            DateTimeOffset now = archive.Clock.GetLocalNow();
            Keep(night, DocumentOf(review, now) with
            {
                SignOff = new(physician, draft.Interpretation, now, draft.Number) { RawSignals = review.Raw.Shortfall },
            });

            // The documents count only from here on. Those of a signing that is cut short are written over by the next.
            var result = NightResult.Of(review.Findings);
            archive.Write(actor, change =>
            {
                ReportVersions.RequireCurrent(change.Database, id, revision);
                change.Database.Run($"""
                    UPDATE versions SET physician = {physician}, signed_at = {now}, signed_ahi = {result.Ahi}
                    WHERE night = {id} AND number = {draft.Number};
                    UPDATE nights SET status = {NightStatus.Signed}, revision = revision + 1 WHERE id = {id}
                    """);
                NightRecords.SetResult(change, id, result);
                change.Note($"Signed version {draft.Number}", night.Patient?.Id, id, $"As {physician}");
            });
        }
    }

    /// <summary>A signed version's own bytes, or a draft that says that it is not signed.</summary>
    public byte[] GiveOut(Actor actor, NightRecord night, int version, DocumentKind kind)
    {
        byte[] bytes = archive.Read(database => ReportVersions.Get(database, night.Id, version)).IsSigned
            ? File.ReadAllBytes(Path.Join(archive.FolderOf(night.Folder).Signed(version), kind.File))
            : kind.Render(DocumentOf(open.Review(night), archive.Clock.GetLocalNow())).Bytes;
        archive.Write(actor, change =>
            change.Note($"Took out {kind.File}, version {version}", night.Patient?.Id, night.Id));
        return bytes;
    }

    private static NightDocument DocumentOf(Review review, DateTimeOffset now) =>
        new(review.Findings, now) { Patient = review.Night.Patient?.ForDocuments };

    private static void RequireSignable(NightRecord night, ReportVersion draft)
    {
        string? obstacle = draft.IsSigned ? $"Version {draft.Number} is signed, and nothing has changed since."
            : night.Patient is null ? "Say whose night this is before you sign it."
            : draft.Interpretation.Length == 0 ? "Write an interpretation before you sign."
            : null;
        if (obstacle is not null)
        {
            throw new ClinicException(obstacle);
        }
    }

    /// <summary>What is signed is kept for good, so a name that would print as boxes stops it.</summary>
    private void Keep(NightRecord night, NightDocument document) => AtomicFile.WriteTogether(
        archive.FolderOf(night.Folder).Signed(night.Version),
        [
            .. DocumentKind.All.Select(kind => kind.Render(document) switch
            {
                (var bytes, []) => (kind.File, bytes),
                var (_, lacks) => throw new ClinicException($"Nothing was signed. {string.Join(' ', lacks)}"),
            }),
        ]);
}
