using EdgeApnea.Analysis.Trends;
using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <summary>
/// The labels of some nights of one patient. A label is a night's stated treatment and its note. Where many notes each
/// stand on one night alone, those are remarks and make no groups, though a treatment that they name still counts.
/// </summary>
internal sealed class NightLabels
{
    private const int MostLoneNotes = 3;

    private readonly HashSet<string> _remarks;

    public NightLabels(IEnumerable<NightRecord> nights)
    {
        string[] lone =
        [
            .. nights.Select(night => night.Note).Where(note => note.Length > 0)
                .CountBy(note => note, StringComparer.OrdinalIgnoreCase)
                .Where(note => note.Value == 1).Select(note => note.Key),
        ];
        _remarks = lone.Length > MostLoneNotes ? [.. lone] : [];
    }

    /// <summary>A night that was signed gets a new draft, since its report prints both.</summary>
    /// <param name="note">Empty for none, and null to leave each night's as it is.</param>
    /// <param name="treatment">Gives a night's stated treatment from the one that it has.</param>
    public static void Set(
        Change change, IEnumerable<long> nights, string? note, Func<Treatment?, Treatment?> treatment)
    {
        foreach (long id in nights)
        {
            if (note is not null)
            {
                NightRecords.SetNote(change, id, note);
            }

            NightRecord night = NightRecords.Get(change.Database, id);
            Assessment stated = night.Assessment with { Treatment = treatment(night.Assessment.Treatment) };
            if (stated != night.Assessment)
            {
                ReportVersions.Store(change, id, ReportVersions.Relabel(change, night), stated);
                change.Audit(Writing.Treatment, night.Patient?.Id, id, stated.Treatment?.InWords() ?? "");
            }
        }
    }

    /// <summary>Null for an ordinary night. What was stated goes before what a note seems to say.</summary>
    public NightLabel? Of(NightRecord night)
    {
        string? note = night.Note.Length == 0 ? null
            : _remarks.Contains(night.Note) ? NightLabel.TreatmentIn(night.Note)
            : night.Note;
        return (night.Assessment.Treatment, note) switch
        {
            (null or { Kind: TreatmentKind.None }, null) => null,
            (null, _) => NightLabel.Of(note, isTreatment: false),
            ({ Kind: TreatmentKind.None }, _) => _remarks.Contains(night.Note) ? null : new(note, IsTreatment: false),
            ({ Kind: TreatmentKind.Other, Details: null }, not null) => new(note, IsTreatment: true),
            ({ Kind: TreatmentKind.Oxygen, Details: null }, not null)
                when new NightLabel(note, IsTreatment: true) is { IsOxygen: true } named => named,
            var (stated, _) => new(Joined(stated.ToLabel()!.Text, note), IsTreatment: true),
        };
    }

    private static string Joined(string treatment, string? note) => note is null ? treatment
        : note.Contains(treatment, StringComparison.OrdinalIgnoreCase) ? note
        : $"{treatment}, {note}";
}
