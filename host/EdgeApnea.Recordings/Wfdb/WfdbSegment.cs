namespace EdgeApnea.Recordings;

/// <summary>The signals that one header describes itself: a whole ordinary record, or a part of a joined one.</summary>
internal sealed class WfdbSegment
{
    private const int LargestFrameSamples = 1 << 20;

    private readonly WfdbHeader _header;
    private readonly List<string> _warnings;

    /// <param name="declaredFrames">0 to let the signal files decide.</param>
    public WfdbSegment(WfdbHeader header, long declaredFrames, List<string> warnings)
    {
        (_header, _warnings) = (header, warnings);
        var sources = new Dictionary<string, WfdbSignalFile>();
        foreach (IGrouping<string, WfdbSignal> signals in header.Signals.GroupBy(signal => signal.FileName))
        {
            if (signals.Key != "~" && signals.First().Format != 0 && Open([.. signals], declaredFrames) is { } source)
            {
                sources.Add(signals.Key, source);
            }
        }

        long stored = sources.Count > 0 ? sources.Values.Max(source => source.Frames) : declaredFrames;
        Frames = declaredFrames > 0 ? Math.Min(declaredFrames, stored) : stored;
        Channels = MakeChannels(sources);
    }

    /// <summary>As declared, or fewer where every signal file ends sooner.</summary>
    public long Frames { get; }

    public IReadOnlyList<Channel> Channels { get; }

    private static (double, double) Limits(WfdbSignal signal, WfdbFormat format)
    {
        double half = Math.Pow(2, (signal.Bits > 0 ? signal.Bits : format.Bits) - 1);
        return format.HoldsDifferences
            ? signal.Calibration.Limits(int.MinValue, int.MaxValue)
            : signal.Calibration.Limits(
                Math.Max(signal.Zero - half, format.Invalid + 1), Math.Min(signal.Zero + half - 1, ~format.Invalid));
    }

    private WfdbSignalFile? Open(WfdbSignal[] signals, long declaredFrames)
    {
        string path = _header.Beside(signals[0].FileName);
        long frameSamples = signals.Sum(signal => (long)signal.SamplesPerFrame);
        if (!File.Exists(path))
        {
            return Skip(signals, "is absent");
        }

        if (WfdbFormat.Find(signals[0].Format) is not { } format)
        {
            return Skip(signals, $"is in format {signals[0].Format}, which cannot be read");
        }

        if (frameSamples > LargestFrameSamples || signals.Any(signal => signal.Format != format.Code))
        {
            return Skip(signals, "is described with mixed formats or an impossible frame");
        }

        var source = new WfdbSignalFile(path, format, signals[0].ByteOffset, (int)frameSamples);
        if (source.Frames == 0)
        {
            return Skip(signals, "is empty or cut off before its first sample");
        }

        if (source.Frames < declaredFrames)
        {
            _warnings.Add(
                $"The signal file {HeaderText.Quote(signals[0].FileName)} is cut off: it holds {source.Frames} samples "
                + $"of the {declaredFrames} that the header gives. Those were read.");
        }

        return source;
    }

    private WfdbSignalFile? Skip(WfdbSignal[] signals, string fault)
    {
        string labels = string.Join(", ", signals.Select(signal => HeaderText.Quote(signal.Label)));
        _warnings.Add(
            $"The signal file {HeaderText.Quote(signals[0].FileName)} {fault}, so {labels} "
            + $"{(signals.Length == 1 ? "was" : "were")} skipped.");
        return null;
    }

    private List<Channel> MakeChannels(Dictionary<string, WfdbSignalFile> sources)
    {
        var channels = new List<Channel>();
        Dictionary<string, int> places = sources.Keys.ToDictionary(name => name, _ => 0);
        foreach (WfdbSignal signal in _header.Signals.Where(signal => sources.ContainsKey(signal.FileName)))
        {
            WfdbSignalFile source = sources[signal.FileName];
            double rateHz = _header.RateHz * signal.SamplesPerFrame;
            if (signal.Calibration.IsUsable && rateHz <= Plausible.HighestRateHz)
            {
                channels.Add(new WfdbChannel(source, signal, places[signal.FileName])
                {
                    Label = signal.Label,
                    Unit = signal.Unit,
                    RateHz = rateHz,
                    SampleCount = Math.Min(Frames, source.Frames) * signal.SamplesPerFrame,
                    Limits = Limits(signal, source.Format),
                    Step = signal.Calibration.Step,
                });
            }
            else
            {
                _warnings.Add(
                    $"Channel {HeaderText.Quote(signal.Label)} claims a gain of {signal.Calibration.CountsPerUnit} "
                    + $"at {rateHz} Hz, so it was skipped.");
            }

            places[signal.FileName] += signal.SamplesPerFrame;
        }

        return channels;
    }
}
