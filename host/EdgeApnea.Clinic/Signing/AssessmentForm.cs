using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <summary>The fields of an <see cref="Assessment"/>. A part that a form does not send stays as it is.</summary>
internal static class AssessmentForm
{
    private const int LongestTreatment = 60;

    /// <param name="decides">False for somebody who may read the physician's part, and not change it.</param>
    /// <param name="withTreatment">False for a study, whose treatments are stated night by night.</param>
    public static Html Fields(Assessment assessment, bool decides, bool withTreatment = true) => $"""
        <textarea id="interpretation" name="text" rows="7" dir="auto">{assessment.Interpretation}</textarea>
        {Html.If(withTreatment, TreatmentFields(assessment.Treatment, "Treatment in use on this night", "Not stated"))}
        <fieldset class="fields" aria-label="Decision" {Html.If(!decides, $"disabled")}>
        <input type="hidden" name="decides" value="on">
        {DiagnosisForm.Fields(assessment.Diagnosis)}
        <label>Advice, printed on the patient’s page
        <textarea name="advice" rows="3" dir="auto">{assessment.Advice}</textarea></label>
        <label class="tick"><input type="checkbox" name="overrules" {Html.If(assessment.Overrules, $"checked")}>
        I do not accept the result. Give the patient my interpretation instead</label>
        </fieldset>
        """;

    /// <param name="unchosen">The words for choosing none of the kinds.</param>
    public static Html TreatmentFields(Treatment? treatment, string label, string unchosen) => $"""
        <div class="beside">
        {Controls.Choice(
            label,
            "treatment",
            Enum.GetValues<TreatmentKind>().Select(kind => ($"{kind}", Treatment.NameOf(kind))).Prepend(("", unchosen)),
            $"{treatment?.Kind}")}
        {Controls.Input("Its settings or details", "treatmentDetails", treatment?.Details)}
        </div>
        """;

    public static Assessment Read(Form form, Assessment before) => new()
    {
        Interpretation = form.Has("text") ? form.Text("text", "the interpretation") : before.Interpretation,
        Treatment = form.Has("treatment") ? ReadTreatment(form) : before.Treatment,

        // A box that is not ticked is not sent, so only "decides" tells that it was there.
        Overrules = form.IsTicked("overrules") || (before.Overrules && !form.Has("decides")),
        Diagnosis = DiagnosisForm.Read(form, before.Diagnosis),
        Advice = form.Has("advice") ? form.Text("advice", "the advice") : before.Advice,
    };

    public static Treatment? ReadTreatment(Form form)
    {
        string? details = form.Optional("treatmentDetails", "the treatment’s details", LongestTreatment);
        return form.OptionalChoice<TreatmentKind>("treatment", "the treatment") switch
        {
            null or TreatmentKind.None when details is not null =>
                throw new ClinicException("Choose the treatment that these details are of, or clear them."),
            null => null,
            TreatmentKind kind => new(kind, details),
        };
    }
}
