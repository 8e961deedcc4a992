namespace EdgeApnea.Recordings;

/// <summary>Opens EDF, EDF+, BDF and BDF+ files, which it tells apart by content and not by name.</summary>
internal sealed class EdfReader(string path, EdfHeader header)
{
    /// <summary>Onsets are written with few decimals, so a record this close to the one before follows it.</summary>
    private const double OnsetToleranceSeconds = 0.01;

    private readonly List<string> _warnings = [];

    public static SignalFile Read(string path)
    {
        using var file = new FileBytes(path);
        var header = new EdfHeader(path, file);
        return OwnExport.Restore(new EdfReader(path, header).Read(file), header.Recording);
    }

    private SignalFile Read(FileBytes file)
    {
        long recordCount = CountRecords();
        var annotations = new EdfAnnotations(file, header, recordCount);
        if (annotations.UnreadableCount > 0)
        {
            _warnings.Add($"Annotations with no readable time were skipped: {annotations.UnreadableCount} of them.");
        }

        double origin = Origin(annotations.RecordOnsets);
        EdfRun[] runs = header.IsDiscontinuous && header.RecordSeconds > 0
            ? FindRuns(annotations.RecordOnsets, origin)
            : [new EdfRun(0, 0, recordCount)];
        return new SignalFile(
            path,
            header.Format,
            Start()?.AddSeconds(origin),
            Duration(runs),
            Channels(runs, recordCount),
            [.. annotations.Entries
                .Select(entry => entry with { OnsetSeconds = entry.OnsetSeconds - origin })
                .OrderBy(entry => entry.OnsetSeconds)],
            _warnings);
    }

    /// <summary>The file's length decides: a recorder that stops suddenly never corrects the header's count.</summary>
    private long CountRecords()
    {
        (long count, long spare) = Math.DivRem(FileBytes.Length(path) - header.Length, header.RecordBytes);
        if (count == 0)
        {
            throw new RecordingException(
                path,
                $"the file is cut off inside its first record, at byte {spare} of {header.RecordBytes}. "
                + "Copy or export it again.");
        }

        long? declared = HeaderText.Integer(header.RecordCount);
        if (declared != count)
        {
            _warnings.Add(declared > count
                ? $"The file is cut off: it holds {count} whole records of the {declared} that its header gives. "
                    + "Those were read."
                : $"The header gives {HeaderText.Quote(header.RecordCount)} as the number of records, "
                    + $"but the file holds {count}. All were read.");
        }

        return count;
    }

    /// <summary>
    /// Time 0, counted from the header's start time. In EDF+D the whole seconds before the first record are a gap,
    /// so that scoring which was timed from the header still lines up.
    /// </summary>
    private double Origin(IReadOnlyList<double> onsets) => onsets switch
    {
        [>= 0 and < Plausible.Seconds and var first, ..] => header.IsDiscontinuous ? first % 1 : first,
        _ => 0,
    };

    private EdfRun[] FindRuns(IReadOnlyList<double> onsets, double origin)
    {
        if (onsets.Count == 0)
        {
            throw new RecordingException(
                path, $"it is marked {header.Format}, but has no annotations to time its records. Export it again.");
        }

        var runs = new List<EdfRun>();
        for (int record = 0; record < onsets.Count; record++)
        {
            double onset = onsets[record] - origin;
            double gap = onset - (record == 0 ? 0 : runs[^1].EndSeconds(header.RecordSeconds));
            if (gap is not >= -OnsetToleranceSeconds)
            {
                string fault = double.IsNaN(gap)
                    ? "has no time"
                    : $"starts at {onsets[record]} s, before the last ends";
                throw new RecordingException(
                    path, $"record {record + 1} of this {header.Format} file {fault}. Export it again.");
            }

            if (record > 0 && gap <= OnsetToleranceSeconds)
            {
                runs[^1] = runs[^1] with { RecordCount = runs[^1].RecordCount + 1 };
            }
            else
            {
                runs.Add(new EdfRun(Math.Max(0, onset), record, 1));
            }
        }

        return [.. runs];
    }

    private DateTime? Start()
    {
        if (header.Start is null)
        {
            _warnings.Add(HeaderText.UnknownStart(header.Date, header.Time));
        }

        return header.Start;
    }

    private double Duration(EdfRun[] runs)
    {
        double seconds = runs[^1].EndSeconds(header.RecordSeconds);
        return seconds <= Plausible.Seconds ? Math.Round(seconds, 7) : throw Plausible.TooLong(path, seconds);
    }

    private List<Channel> Channels(EdfRun[] runs, long recordCount)
    {
        var channels = new List<Channel>();
        foreach (EdfSignal signal in header.Signals.Where(signal => !signal.HoldsAnnotations))
        {
            double rateHz = Math.Round(signal.SamplesPerRecord / header.RecordSeconds, 12);
            if ((signal.Fault ?? (rateHz > Plausible.HighestRateHz ? $"claims {rateHz} Hz" : null)) is { } fault)
            {
                _warnings.Add($"Channel {HeaderText.Quote(signal.Label)} {fault}, so it was skipped.");
                continue;
            }

            channels.Add(new EdfChannel(path, header, signal, runs)
            {
                Label = signal.Label,
                Unit = signal.Unit,
                RateHz = rateHz,
                SampleCount = recordCount * signal.SamplesPerRecord,
                Limits = signal.Limits,
                Step = signal.Calibration.Step,
                Transducer = signal.Transducer,
                Prefiltering = signal.Prefiltering,
            });
        }

        return channels;
    }
}
