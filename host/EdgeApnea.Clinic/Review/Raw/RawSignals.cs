using EdgeApnea.Recordings;
using EdgeApnea.Workflow;

namespace EdgeApnea.Clinic;

/// <summary>The waveforms of a recording, on the night's clock. Safe across threads.</summary>
internal sealed class RawSignals
{
    private const int MostShownAtFirst = 7;

    private readonly Lock _reading = new();

    private RawSignals(IEnumerable<Channel> channels, RecordingFacts recording)
    {
        Channels = [.. channels.Select((channel, number) => new RawChannel(number, channel, RoleOf(channel)))];
        ShownAtFirst =
        [
            .. Channels.Where(IsShownAtFirst)
                .OrderBy(channel => !channel.ShowsBreathing)
                .Take(MostShownAtFirst)
                .Select(channel => channel.Number),
        ];

        SignalKind? RoleOf(Channel channel) =>
            recording.Labels.Concat(recording.Files.SelectMany(file => file.Labels))
                .Where(used => used.Value == channel.Label)
                .Select(used => (SignalKind?)used.Key)
                .FirstOrDefault();
    }

    /// <summary>The file's, then derived leads. A wearable's night has only breathing until more is fetched.</summary>
    public IReadOnlyList<RawChannel> Channels { get; }

    /// <summary>
    /// The numbers of the waveforms that were analysed, and of those that show breathing or the pulse.
    /// </summary>
    public IReadOnlyList<int> ShownAtFirst { get; }

    /// <summary>A sentence on how much the archive holds; null where it holds all that there is.</summary>
    public string? Shortfall { get; private init; }

    public static RawSignals Of(AnalysedNight night)
    {
        SignalFile file = night.Sitting.OpenSignals(night.Request.Reading);
        if (night.Sitting.IsJoined || !Intake.IsWearables(night.Path))
        {
            IEnumerable<Channel> derived = night.Findings.Recording.Labels
                .Where(used => used.Key is SignalKind.Eeg or SignalKind.Eog or SignalKind.Ecg)
                .Select(used => used.Value)
                .Except(file.Channels.Select(channel => channel.Label))
                .Select(label => Derivations.Named(file.Channels, label))
                .OfType<Channel>();
            return new([.. file.Channels, .. derived], night.Findings.Recording);
        }

        (Channel[] clocked, int held, int recorded) = OfWearable(file, night.Path);
        string breathing = clocked.Any(channel => !HasRaw(channel)) ? " Breathing is drawn from the summaries." : "";
        return new(clocked, night.Findings.Recording)
        {
            Shortfall = held >= recorded ? null
                : held == 0 ? $"No waveforms have been fetched from the device.{breathing}"
                : $"Waveforms have been fetched for {NightClock.Length(held)} of {NightClock.Length(recorded)}."
                    + breathing,
        };
    }

    /// <summary>The channels of a wearable's file, and for how many of its seconds it holds the waveforms.</summary>
    public static (Channel[] Channels, int HeldSeconds, int RecordedSeconds) OfWearable(SignalFile file, string path)
    {
        var epochs = NightFile.Open(path).ToNight().Epochs;
        Channel[] clocked = [.. ClockedChannel.AllOf(file, epochs)];
        int held = HasRaw(clocked.FirstOrDefault()) ? (int)(file.Channels[0].SampleCount / file.Channels[0].RateHz) : 0;
        return (clocked, held, epochs.Sum(epoch => epoch.Seconds));
    }

    /// <summary>With NaN where there is no sample.</summary>
    public double[] Read(RawChannel channel, long firstIndex, int count)
    {
        double[] samples = new double[count];
        lock (_reading)
        {
            channel.Source.Read(firstIndex, samples);
        }

        return samples;
    }

    /// <summary>Whether a slot in the window was recorded, and its waveforms are still on the device alone.</summary>
    public bool Lacks(TimeRange window, Timeline recorded)
    {
        int firstSlot = (int)window.StartSecond / Selection.SlotSeconds;
        var shown = new Selection(firstSlot, ((int)window.EndSecond - 1) / Selection.SlotSeconds);
        return Shortfall is not null && shown.Slots.Any(slot => recorded.Epochs[slot] is not null && IsEmpty(slot));

        bool IsEmpty(int slot) => Channels is not [{ Source.RateHz: var rate } first, ..]
            || !HasRaw(first.Source)
            || Read(first, (long)((slot + 0.5) * Selection.SlotSeconds * rate), (int)rate).All(double.IsNaN);
    }

    /// <summary>A wearable's raw channels come before those from its summaries.</summary>
    private static bool HasRaw(Channel? first) => first is ClockedChannel { IsFromSummaries: false };

    /// <summary>Every waveform that is known, but of several leads only the one that was analysed.</summary>
    private static bool IsShownAtFirst(RawChannel channel) =>
        channel.Role is SignalKind.Eeg or SignalKind.Eog or SignalKind.Ecg
        || channel.ShowsBreathing
        || (ChannelClassifier.KindOf(channel.Source) is not (null or SignalKind.Position)
            && !ChannelClassifier.IsSummarised(channel.Source));
}

/// <param name="Number">Its place in <see cref="RawSignals.Channels"/>.</param>
/// <param name="Role">What it was analysed as, if anything.</param>
internal sealed record RawChannel(int Number, Channel Source, SignalKind? Role)
{
    /// <summary>Whether it was analysed as airflow or effort.</summary>
    public bool ShowsBreathing => Role is { } role && SignalKinds.BreathingSensors.Contains(role);
}
