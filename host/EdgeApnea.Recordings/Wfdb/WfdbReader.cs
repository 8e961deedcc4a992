namespace EdgeApnea.Recordings;

/// <summary>Opens a WFDB record by its header, with the beat file beside it if there is one.</summary>
internal sealed class WfdbReader(WfdbHeader header)
{
    /// <summary>Detectors' output. Files such as .atr, .apn and .st hold the answers, and are never opened.</summary>
    private static readonly string[] BeatEndings = [".qrs", ".ecg", ".QRS", ".ECG"];

    private readonly List<string> _warnings = [];

    public static SignalFile Read(string path) => new WfdbReader(new WfdbHeader(path)).Read();

    private SignalFile Read()
    {
        (IReadOnlyList<Channel> channels, long frames) = header.Segments.Count > 0 ? JoinSegments() : ReadSignals();
        (BeatTimes? beats, IReadOnlyList<WfdbAnnotation> annotations) = ReadBeats();
        if (channels.Count == 0 && beats is null)
        {
            throw new RecordingException(
                header.Path,
                string.Join(' ', [
                    "the record has neither a signal to read nor beats in a .qrs or .ecg file.",
                    .. _warnings.Take(2),
                    "Copy all of its files into one folder."]));
        }

        if (channels.Count == 0 && header.Signals.Count > 0)
        {
            _warnings.Add($"Only the beat times in {HeaderText.Quote(beats!.Source)} were read.");
        }

        if (header.Signals is [.., { HasLabel: false }] && (beats is not null || header.Signals[0].HasLabel))
        {
            _warnings.Add("The last signal has no label, so it cannot be analysed. The header may be cut off.");
        }

        // Beats go on after a signal file that was cut off.
        double lastBeat = Math.Floor(beats?.Seconds[^1] ?? -1) + 1;
        double declared = header.Frames > 0 ? header.Frames / header.RateHz : double.PositiveInfinity;
        double seconds = Math.Max(frames / header.RateHz, Math.Min(lastBeat, declared));
        return new SignalFile(
            header.Path,
            "WFDB",
            Start(),
            seconds <= Plausible.Seconds ? seconds : throw Plausible.TooLong(header.Path, seconds),
            channels,
            [.. annotations.Select(mark => new Annotation(mark.Seconds, null, mark.Symbol))],
            _warnings)
        {
            Beats = beats,
        };
    }

    private (IReadOnlyList<Channel>, long) ReadSignals()
    {
        var segment = new WfdbSegment(header, header.Frames, _warnings);
        return (segment.Channels, segment.Frames);
    }

    /// <summary>Signals are matched by label, unit and rate, which serves fixed and variable layouts alike.</summary>
    private (IReadOnlyList<Channel>, long) JoinSegments()
    {
        var parts = new List<(long Frame, int Repeat, Channel Channel)>();
        long frames = 0;
        foreach ((string name, long length) in header.Segments)
        {
            IEnumerable<Channel> channels = name == "~" || length == 0 ? [] : ReadSegment(name, length);
            parts.AddRange(channels
                .GroupBy(channel => channel.Label)
                .SelectMany(namesakes => namesakes.Select((channel, repeat) => (frames, repeat, channel))));
            frames += length;
        }

        long Samples(long frame, double rateHz) => frame * (long)Math.Round(rateHz / header.RateHz);

        return ([.. parts
            .GroupBy(part => (part.Channel.Label, part.Channel.Unit, part.Channel.RateHz, part.Repeat))
            .Select(signal =>
                new JoinedChannel([.. signal.Select(part => (Samples(part.Frame, signal.Key.RateHz), part.Channel))])
                {
                    Label = signal.Key.Label,
                    Unit = signal.Key.Unit,
                    RateHz = signal.Key.RateHz,
                    SampleCount = Samples(frames, signal.Key.RateHz),
                    Limits = signal.DistinctBy(part => part.Channel.Limits).ToArray() is [var only]
                        ? only.Channel.Limits
                        : null,
                    Step = signal.DistinctBy(part => part.Channel.Step).ToArray() is [var sole]
                        ? sole.Channel.Step
                        : null,
                })], frames);
    }

    private IReadOnlyList<Channel> ReadSegment(string name, long frames)
    {
        string path = header.Beside($"{name}.hea");
        if (!File.Exists(path))
        {
            _warnings.Add($"Segment {HeaderText.Quote(name)} is absent, so it was left as a gap.");
            return [];
        }

        var segment = new WfdbHeader(path);
        return segment.Segments.Count == 0 && segment.RateHz == header.RateHz
            ? new WfdbSegment(segment, frames, _warnings).Channels
            : throw new RecordingException(
                path,
                $"a segment must be an ordinary record at {header.RateHz} Hz, as its main header is. Correct it.");
    }

    private (BeatTimes?, IReadOnlyList<WfdbAnnotation>) ReadBeats()
    {
        // Some records keep their samples in a file that ends in .ecg.
        string? path = BeatEndings
            .Select(ending => Path.ChangeExtension(header.Path, ending))
            .Where(File.Exists)
            .Except(header.Signals.Select(signal => header.Beside(signal.FileName)), StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault();
        if (path is null)
        {
            return (null, []);
        }

        string name = Path.GetFileName(path);
        WfdbAnnotationFile file = WfdbAnnotationFile.ReadAsFarAsPossible(path, header.RateHz);
        double[] seconds = [.. file.Annotations
            .Where(mark => mark.IsBeat && mark.Sample >= 0)
            .Select(mark => mark.Seconds)
            .Distinct()
            .Order()];
        if (seconds.Length == 0)
        {
            _warnings.Add($"The beat file {HeaderText.Quote(name)} holds no beats.");
            return (null, []);
        }

        if (!file.IsWhole)
        {
            _warnings.Add($"The beat file {HeaderText.Quote(name)} is cut off, so beats end at {seconds[^1]:F0} s.");
        }

        return (new BeatTimes(name, seconds), file.Annotations);
    }

    private DateTime? Start()
    {
        // Zeros are WFDB's own way to say that the date is unknown.
        if (header.Start is null && header.Date.Trim('0', '/') != "")
        {
            _warnings.Add(HeaderText.UnknownStart(header.Date, header.Time));
        }

        return header.Start;
    }
}
