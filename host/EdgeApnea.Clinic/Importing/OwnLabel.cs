using EdgeApnea.Analysis.Trends;
using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <summary>The label that a sleeper gives a night, as opposed to what a reviewer writes on it.</summary>
internal static class OwnLabel
{
    /// <summary>Whatever other nights have; null for none.</summary>
    public static NightLabel? Label(this NightRecord night) => new NightLabels([night]).Of(night);

    /// <summary>Oxygen is told from the rest, since a report warns that it hides events.</summary>
    public static TreatmentKind KindOf(NightLabel? label) => label switch
    {
        { IsOxygen: true } => TreatmentKind.Oxygen,
        { IsTreatment: true } => TreatmentKind.Other,
        _ => TreatmentKind.None,
    };

    /// <summary>That is no review, so a night that is new stays so.</summary>
    /// <param name="label">Null for none.</param>
    public static void Give(Change change, NightRecord night, NightLabel? label)
    {
        // "Untreated" is stated where the label's words, or a backup with the earlier label, would say otherwise.
        bool isStated = night.Label() is not null || night.Assessment.Treatment is not null
            || (label is not null && NightLabel.Of(label.Text, label.IsTreatment).IsTreatment);
        NightLabels.Set(change, [night.Id], label?.Text ?? "", _ => isStated ? new(KindOf(label)) : null);
        if (night.Status == NightStatus.New)
        {
            change.Database.Run($"UPDATE nights SET status = {NightStatus.New} WHERE id = {night.Id}");
        }
    }
}
