using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Clinic;

/// <summary>The label that a sleeper gives a night, as opposed to what a reviewer writes on it.</summary>
internal static class OwnLabel
{
    /// <summary>Whatever other nights have; null for none.</summary>
    public static NightLabel? Label(this NightRecord night) => new NightLabels([night]).Of(night);

    /// <summary>That is no review, so a night that is new stays so.</summary>
    /// <param name="label">Null for none.</param>
    public static void Give(Change change, NightRecord night, NightLabel? label)
    {
        NightLabels.Set(change, [night.Id], label?.Text ?? "", label is { IsTreatment: true });
        if (night.Status == NightStatus.New)
        {
            change.Database.Run($"UPDATE nights SET status = {NightStatus.New} WHERE id = {night.Id}");
        }
    }
}
