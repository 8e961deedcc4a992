using EdgeApnea.Workflow;

namespace EdgeApnea.Clinic;

/// <summary>A recording with its automatic result. Safe across threads.</summary>
internal sealed class OpenNight(AnalysedNight automatic)
{
    private readonly Lazy<RawSignals> _raw = new(() => RawSignals.Of(automatic), LazyThreadSafetyMode.PublicationOnly);
    private Tuple<string, AnalysedNight>? _latest;

    public AnalysedNight Automatic => automatic;

    public RawSignals Raw => _raw.Value;

    public AnalysedNight With(Corrections corrections)
    {
        string key = StoredJson.Write(corrections);
        return (_latest is { } latest && latest.Item1 == key ? latest : _latest = new(key, automatic.With(corrections)))
            .Item2;
    }
}
