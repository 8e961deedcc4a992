using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <summary>What people have written and decided in one version of a report. The next version begins with it.</summary>
internal sealed record Assessment
{
    public static Assessment Empty { get; } = new();

    public string Interpretation { get; init; } = "";

    /// <summary>Null where nobody has said.</summary>
    public Treatment? Treatment { get; init; }

    /// <summary>Whether the physician does not accept the result.</summary>
    public bool Overrules { get; init; }

    public Diagnosis? Diagnosis { get; init; }

    /// <summary>In words meant for the patient.</summary>
    public string Advice { get; init; } = "";

    public bool IsOnTreatment => Treatment is { Kind: not TreatmentKind.None };

    /// <summary>The columns of a version that <see cref="Read"/> needs, in the order of <see cref="Values"/>.</summary>
    public static Sql Columns =>
        $"interpretation, treatment, treatment_details, overrules, diagnosis, diagnosis_system, diagnosis_code, advice";

    private string? GivenAdvice => Advice is [_, ..] ? Advice : null;

    public Sql Values() => $"""
        {Interpretation}, {Treatment?.Kind}, {Treatment?.Details}, {Overrules},
        {Diagnosis?.Text}, {Diagnosis?.Code?.System}, {Diagnosis?.Code?.Value}, {Advice}
        """;

    public static Assessment Read(Row row) => new()
    {
        Interpretation = row.Text("interpretation"),
        Treatment = row.MaybeText("treatment") is null
            ? null
            : new(row.Named<TreatmentKind>("treatment"), row.MaybeText("treatment_details")),
        Overrules = row.Get<bool>("overrules"),
        Diagnosis = row.MaybeText("diagnosis") is { } text
            ? new(
                text,
                row.MaybeText("diagnosis_code") is { } code
                    ? new(row.Named<DiagnosisSystem>("diagnosis_system"), code)
                    : null)
            : null,
        Advice = row.Text("advice"),
    };

    public NightFindings AppliedTo(NightFindings night) => Treatment?.AppliedTo(night) ?? night;

    public Draft AsDraft(int version) =>
        new(version, Interpretation) { Overrules = Overrules, Diagnosis = Diagnosis, Advice = GivenAdvice };

    public SignOff SignedBy(string physician, DateTimeOffset at, int version) =>
        new(physician, Interpretation, at, version)
        {
            Overrules = Overrules,
            Diagnosis = Diagnosis,
            Advice = GivenAdvice,
        };

    /// <summary>Refuses anybody but a physician where it differs in what only a physician may say.</summary>
    public void RequireWritableBy(Actor actor, Assessment before)
    {
        if (!actor.Signs && (Overrules, Diagnosis, Advice) != (before.Overrules, before.Diagnosis, before.Advice))
        {
            throw ClinicException.Forbidden(
                "The diagnosis, the advice and whether the result is accepted need a physician’s login.");
        }
    }

    /// <summary>A line for the audit trail on each part that differs.</summary>
    public IEnumerable<(string Action, string Details)> ChangesSince(Assessment before) =>
        Parts().Except(before.Parts());

    private (string Action, string Details)[] Parts() =>
    [
        (Writing.Interpretation, Interpretation),
        (Writing.Treatment, Treatment?.InWords() ?? ""),
        (Writing.Decision, Overrules ? "Not accepted" : "Accepted"),
        (Writing.Diagnosis, Diagnosis?.InWords() ?? ""),
        (Writing.Advice, Advice),
    ];
}
