using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <summary>Signs studies, and gives each report out as it was signed.</summary>
internal sealed class StudySignatures(Archive archive, Signatures signatures)
{
    /// <param name="shown">The revision and the <see cref="Study.Stamp"/> that the physician was shown.</param>
    /// <param name="physician">From <see cref="Signatures.NameOfSigner"/>.</param>
    public void Sign(Actor actor, long id, (int Revision, string Stamp) shown, string physician)
    {
        Study Shown(Database database)
        {
            StudyRecords.RequireCurrent(database, id, shown.Revision);
            return Study.RequireShown(database, id, shown.Stamp);
        }

        signatures.RequireSigner(actor);
        lock (archive.Files)
        {
            Study study = archive.Read(Shown);
            RequireSignable(study);
            double? ahi = study.Trend.Finding is { } finding ? Math.Round(finding.Ahi.Ahi, 1) : null;
            var version = new StudyVersion(
                study.Version, study.Record.Assessment, physician, archive.Clock.GetLocalNow(), ahi, study.Facts);
            (string, byte[])[] documents = Print(archive.Read(database => Signed(database, actor, study, version)));
            var files = new StudyFiles(archive, study.Record);
            files.Write(version.Number, documents);
            archive.Write(actor, change =>
            {
                // An open period ends here, so that later nights make a later study and leave this one signed.
                StudyRecord record = Shown(change.Database).Record;
                StudyRecords.SetPeriod(
                    change, record, record.Period with { Last = record.Period.Last ?? study.LastEvening });
                StudyVersions.Add(change, id, version);
                SignedNights.Set(change, study);
                files.Record(change, version.Number, documents);
                change.Audit(
                    $"Signed version {version.Number} of study {id}",
                    record.Patient,
                    details: $"As {physician}; nights {string.Join(", ", study.Facts.Nights.Keys)}");
            });
        }
    }

    /// <summary>Goes back to the words that were last signed, unless more has changed. Returns the revision.</summary>
    public int DiscardDraft(Actor actor, long id, int revision)
    {
        signatures.RequireSigner(actor);
        archive.Write(actor, change =>
        {
            var study = new Study(change.Database, StudyRecords.RequireCurrent(change.Database, id, revision));
            StudyVersion signed = study is { IsSigned: false, LastSigned: { } last }
                ? last
                : throw new ClinicException("There is no draft after a signed version.");
            if (study.Changes is [_, ..] lasting)
            {
                throw Signatures.CannotDiscard(string.Join(' ', lasting), study.Version);
            }

            StudyRecords.Store(change, id, signed.Assessment);
            change.Audit($"Discarded the draft of version {study.Version} of study {id}", study.Patient.Id);
        });
        return revision + 1;
    }

    /// <summary>A signed version's own bytes, or a draft that says that it is not signed.</summary>
    public byte[] GiveOut(Actor actor, long id, int version, StudyFormat kind)
    {
        using Database database = archive.Connect();
        var study = Study.Get(database, id);
        byte[] bytes = study.Versions.Exists(each => each.Number == version)
            ? new StudyFiles(archive, study.Record).Read(version, kind.File)
            : version == study.Version
                ? Printing.Draft(stream => kind.Write(study.Document(database, archive.Clock.GetLocalNow()), stream))
                : throw ClinicException.Missing("version");
        archive.Note(actor, $"Took out {kind.File}, version {version} of study {id}", study.Patient.Id);
        return bytes;
    }

    private static void RequireSignable(Study study)
    {
        string? obstacle = study.IsSigned ? Signatures.IsSignedAlready(study.Version)
            : study.Nights is [] ? "There is no night within this study’s period."
            : PatientTrend.IsWaiting(study.Trend)
                ? "Some of its nights are waiting to be scored again. Load the page again in a while."
            : study.Record.Assessment.Interpretation.Length == 0 ? Signatures.LacksInterpretation
            : null;
        if (obstacle is not null)
        {
            throw new ClinicException(obstacle);
        }
    }

    private TrendDocument Signed(Database database, Actor actor, Study study, StudyVersion version) =>
        study.Document(database, version.SignedAt) with
        {
            Draft = null,
            SignOff = version.Assessment.SignedBy(version.Physician, version.SignedAt, version.Number) with
            {
                Credentials = Credentials.Of(database, actor, version.Physician),
                RawSignals = StudyWaveforms.Shortfall(archive, study),
                Replaces = study.LastSigned is { } last ? new(last.Number, last.SignedAt) : null,
            },
        };

    /// <summary>The PDF is printed once, so that the FHIR bundle holds the very file that is kept beside it.</summary>
    private static (string, byte[])[] Print(TrendDocument document)
    {
        byte[] pdf = Printing.Whole(stream => StudyFormat.Pdf.Write(document, stream));
        return
        [
            .. StudyFormat.All.Select(kind => (kind.File, kind == StudyFormat.Pdf
                ? pdf
                : Printing.Whole(stream => kind.Write(document with { Pdf = pdf }, stream)))),
        ];
    }
}
