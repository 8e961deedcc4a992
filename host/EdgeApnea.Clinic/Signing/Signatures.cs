using EdgeApnea.Documents;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>Signs reports, and gives each out as it was signed.</summary>
internal sealed class Signatures(Archive archive, OpenNights open)
{
    public const string LacksInterpretation = "Write an interpretation before you sign.";

    /// <summary>What is kept with every signed version.</summary>
    public static IReadOnlyList<OutputFormat> Documents { get; } =
        [.. OutputFormat.All.Where(format => format.SignedFile is not null)];

    public static string IsSignedAlready(int version) => $"Version {version} is signed, and nothing has changed since.";

    /// <param name="lasting">Sentences on what has changed.</param>
    public static ClinicException CannotDiscard(string lasting, int draft) => ClinicException.Conflict(
        $"Nothing was discarded. {lasting} Discarding cannot undo that, so sign version {draft}.");

    /// <param name="revision">That which the physician was shown.</param>
    /// <param name="physician">From <see cref="NameOfSigner"/>.</param>
    public void Sign(Actor actor, long id, int revision, string physician)
    {
        RequireSigner(actor);
        lock (archive.Files)
        {
            Review review =
                open.Review(archive.Read(database => ReportVersions.RequireCurrent(database, id, revision)));
            (NightRecord night, ReportVersion draft) = (review.Night, review.Version);
            RequireSignable(review);
            DateTimeOffset now = archive.Clock.GetLocalNow();
            ReportVersion? last = archive.Read(database => ReportVersions.Of(database, id)).FindLast(v => v.IsSigned);
            Keep(review, DocumentOf(review, now) with
            {
                Draft = null,
                SignOff = draft.Assessment.SignedBy(physician, now, draft.Number) with
                {
                    Credentials = archive.Read(database => Credentials.Of(database, actor, physician)),
                    RawSignals = review.Raw.Shortfall,
                    Replaces = last is { SignedAt: { } at } ? new(last.Number, at) : null,
                },
            });

            // The documents count only from here on. Those of a signing that is cut short are written over by the next.
            NightResult result = review.Result;
            archive.Write(actor, change =>
            {
                ReportVersions.RequireCurrent(change.Database, id, revision);
                change.Database.Run($"""
                    UPDATE versions
                    SET physician = {physician}, signed_at = {now}, signed_ahi = {result.Ahi},
                        facts = {StoredJson.Write(ReportFacts.Of(change.Database, id))}
                    WHERE night = {id} AND number = {draft.Number};
                    UPDATE nights SET status = {NightStatus.Signed}, revision = revision + 1 WHERE id = {id}
                    """);
                archive.FilesOf(night).Record(change, Documents.Select(kind => PathOf(night, draft.Number, kind)));
                NightResults.SetSigned(change, id, result);
                NightResults.SetCurrent(change, id, NightResult.Of(review.Corrected));
                change.Audit($"Signed version {draft.Number}", night.Patient?.Id, id, $"As {physician}");
            });
        }
    }

    /// <param name="typed">For the computer's owner. Anybody else signs by their account's name.</param>
    public string NameOfSigner(Actor actor, string? typed)
    {
        RequireSigner(actor);
        return (actor.Login is null ? typed : actor.Name) ?? throw new ClinicException("Give the physician’s name.");
    }

    /// <summary>
    /// Goes back to the version that was last signed, unless the night would then differ from that report. Returns the
    /// night's revision.
    /// </summary>
    public int DiscardDraft(Actor actor, long id, int revision)
    {
        RequireSigner(actor);
        NightRecord night = archive.Read(database => ReportVersions.RequireCurrent(database, id, revision));
        NightResult restored = night is { SignedVersions: > 0, Status: not NightStatus.Signed }
            ? NightResult.Of(open.Review(night with { Version = night.SignedVersions }).Corrected)
            : throw new ClinicException("There is no draft after a signed version.");
        archive.Write(actor, change =>
        {
            ReportVersions.RequireCurrent(change.Database, id, revision);
            ReportFacts signed = ReportVersions.Get(change.Database, id, night.SignedVersions).Facts!;
            NightRecords.StoreNote(change, night, signed.Note);
            change.Database.Run($"""
                DELETE FROM versions WHERE night = {id} AND number = {night.Version};
                UPDATE nights SET version = version - 1, status = {NightStatus.Signed}, revision = revision + 1
                WHERE id = {id}
                """);

            // Only now, since the context that applies goes by a date that the draft may have given.
            if (ReportFacts.Of(change.Database, id).LastingChangeSince(signed) is { } lasting)
            {
                throw CannotDiscard(lasting, night.Version);
            }

            NightResults.SetCurrent(change, id, restored);
            change.Audit($"Discarded the draft of version {night.Version}", night.Patient?.Id, id);
        });
        return revision + 1;
    }

    /// <summary>
    /// A typed name serves only until physicians have accounts, or anybody could sign as one of them.
    /// </summary>
    public bool MaySign(Actor actor) =>
        actor.Signs && (actor.Login is not null || !archive.Read(Accounts.All).Any(account => account.Signs));

    public void RequireSigner(Actor actor)
    {
        if (!MaySign(actor))
        {
            throw ClinicException.Forbidden("That needs a physician’s login.");
        }
    }

    /// <summary>A signed version's own bytes, or a draft that says that it is not signed.</summary>
    public byte[] GiveOut(Actor actor, NightRecord night, int version, OutputFormat kind)
    {
        byte[] bytes = archive.Read(database => ReportVersions.Get(database, night.Id, version)).IsSigned
            ? archive.FilesOf(night).Read(PathOf(night, version, kind))
            : Draft(open.Review(night));
        archive.Note(actor, $"Took out {kind.SignedFile}, version {version}", night.Patient?.Id, night.Id);
        return bytes;

        byte[] Draft(Review review) => Printing.Draft(stream =>
            kind.Write(review.Corrected, DocumentOf(review, archive.Clock.GetLocalNow()), stream));
    }

    /// <summary>The night's report as it stands, unsigned.</summary>
    public NightDocument DocumentOf(Review review, DateTimeOffset now)
    {
        using Database database = archive.Connect();
        return ClinicDetails.Of(database).Issue(new NightDocument(review.Findings, now)
        {
            Patient = review.Night.Patient?.ForDocuments,
            Draft = review.Version.Assessment.AsDraft(review.Version.Number),
            Treatment = review.Version.Assessment.Treatment,
            Note = review.Night.Note,
            NightKey = review.Night.Folder,
            Context = Contexts.OfNight(database, review.Night),
        });
    }

    private static void RequireSignable(Review review)
    {
        (NightRecord night, ReportVersion draft) = (review.Night, review.Version);
        string? obstacle = draft.IsSigned ? IsSignedAlready(draft.Number)
            : review.HasOutgrownItsRow ? "The recording has grown since the page was loaded. Load it again."
            : night.Patient is null ? "Say whose night this is before you sign it."
            : draft.Assessment.Interpretation.Length == 0 ? LacksInterpretation
            : null;
        if (obstacle is not null)
        {
            throw new ClinicException(obstacle);
        }
    }

    private void Keep(Review review, NightDocument document)
    {
        byte[] Whole(OutputFormat kind, NightDocument what) =>
            Printing.Whole(stream => kind.Write(review.Corrected, what, stream));

        // Printed once, so that the FHIR bundle holds the very file that is kept beside it.
        byte[] pdf = Whole(OutputFormat.Pdf, document);
        AtomicFile.WriteTogether(
            archive.FolderOf(review.Night.Folder).Signed(review.Night.Version),
            [
                .. Documents.Select(kind =>
                    (kind.SignedFile!, kind == OutputFormat.Pdf ? pdf : Whole(kind, document with { Pdf = pdf }))),
            ]);
    }

    private string PathOf(NightRecord night, int version, OutputFormat kind) =>
        Path.Join(archive.FolderOf(night.Folder).Signed(version), kind.SignedFile);
}
