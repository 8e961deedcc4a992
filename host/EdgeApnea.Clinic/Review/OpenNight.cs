using EdgeApnea.Workflow;

namespace EdgeApnea.Clinic;

/// <summary>A recording with its automatic result. Safe across threads.</summary>
/// <param name="stamp">Tells its file, as it was then, from any other.</param>
internal sealed class OpenNight(string stamp, AnalysedNight automatic)
{
    private readonly Lazy<RawSignals> _raw = new(() => RawSignals.Of(automatic), LazyThreadSafetyMode.PublicationOnly);
    private Tuple<string, AnalysedNight>? _latest;

    public string Stamp => stamp;

    public AnalysedNight Automatic => automatic;

    public RawSignals Raw => _raw.Value;

    public AnalysedNight With(Corrections corrections)
    {
        string key = StoredJson.Write(corrections);
        return (_latest is { } latest && latest.Item1 == key ? latest : _latest = new(key, automatic.With(corrections)))
            .Item2;
    }
}
