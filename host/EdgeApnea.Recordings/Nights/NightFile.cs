using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Recordings;

/// <summary>
/// A .night file: a night's summary log and perhaps its raw log, byte for byte as the device wrote them. The
/// summaries are read at once; raw samples stay on disk. It holds no file open.
/// </summary>
public sealed class NightFile
{
    public const string Ending = ".night";

    private readonly NightSection _summary;
    private readonly NightSection? _raw;
    private readonly SummaryLog _log;

    private NightFile(string path)
    {
        Path = path;
        (_summary, _raw) = NightContainer.Read(path);
        _log = SummaryLog.Read(_summary);
    }

    public string Path { get; }

    public NightHeader Header => _log.Header;

    public LogContent Summary => new(_summary.Length, _summary.CopyTo);

    /// <summary>Null when the night was synced without its raw samples.</summary>
    public LogContent? Raw => _raw is null ? null : new LogContent(_raw.Length, _raw.CopyTo);

    private DateTime? Start => Header.StartTicks == 0 ? null : new DateTime(Header.StartTicks);

    /// <summary>
    /// It leaves the raw log unchecked, since analysis has no need of it: see <see cref="VerifyRaw"/>.
    /// </summary>
    /// <exception cref="RecordingException">The file is missing, empty, cut off, damaged, foreign or newer.</exception>
    public static NightFile Open(string path) => new(path);

    /// <summary>
    /// Streams the logs to a file that appears whole or not at all. They may come from the one replaced.
    /// </summary>
    public static void Write(string path, LogContent summary, LogContent? raw) =>
        AtomicFile.Write(path, stream => NightContainer.Write(stream, summary, raw));

    /// <exception cref="RecordingException">The raw log does not match its checksum.</exception>
    public void VerifyRaw() => _raw?.Verify();

    /// <exception cref="RecordingException">The night has not one epoch.</exception>
    public Night ToNight()
    {
        if (_log.Epochs.Count == 0)
        {
            throw new RecordingException(
                Path, "the recording stopped before it held any signal. Record another night.");
        }

        NightOrigin origin = Header.Origin switch
        {
            SignalOrigin.Worn => NightOrigin.Worn,
            SignalOrigin.Replayed => NightOrigin.Replayed,
            _ => NightOrigin.Synthetic,
        };
        string name = System.IO.Path.GetFileNameWithoutExtension(Path);
        return new Night(name, Start, origin, ChannelLabels(), [.. NightWarnings.Of(_log)], _log.Epochs)
        {
            // The simulator draws its light through the same curve, so there the curve costs nothing.
            Spo2Uncalibrated = Header is { Origin: SignalOrigin.Worn, CurveIsCalibrated: false },
        };
    }

    /// <summary>
    /// The raw channels, where the file has them, then SpO2 and pulse. Rates are nominal: samples are counted by the
    /// converter, which may drift minutes from the clock in a night.
    /// </summary>
    /// <exception cref="RecordingException">The raw log does not match its checksum.</exception>
    public SignalFile ToSignalFile()
    {
        VerifyRaw();
        IReadOnlyList<EpochSummary> epochs = _log.Epochs;
        Channel[] channels =
        [
            .. _raw is null ? [] : RawChannel.AllOf(new RawLog(_raw, _log), Header),
            .. ReadingChannel.AllOf(epochs),
        ];
        double seconds = epochs.Count == 0 ? 0 : (epochs[^1].StartMilliseconds + epochs[^1].DurationMilliseconds) / 1e3;
        return new SignalFile(Path, "EdgeApnea night", Start, seconds, channels, [], [.. NightWarnings.Of(_log)]);
    }

    private Dictionary<SignalRole, string> ChannelLabels()
    {
        var labels = new Dictionary<SignalRole, string>();
        Add(SignalRole.Eeg, ChannelRole.Eeg);
        Add(SignalRole.Eog, ChannelRole.Eog);
        Add(SignalRole.Ecg, ChannelRole.Ecg);
        labels[SignalRole.Spo2] = ReadingChannel.Spo2Label;
        labels[SignalRole.Pulse] = ReadingChannel.PulseLabel;
        return labels;

        void Add(SignalRole role, ChannelRole recorded)
        {
            if (Header.IndexOf(recorded) is >= 0 and int index)
            {
                labels[role] = Header.Montage[index].Label;
            }
        }
    }
}
