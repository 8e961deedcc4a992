using EdgeApnea.Formats.Csv;
using EdgeApnea.Signal;

namespace EdgeApnea.Recordings;

/// <summary>Makes a file for each night of a recording of several days, which is then read like any other.</summary>
public static class NightSplitter
{
    /// <summary>Rows that were sorted by another column would give a part for nearly every line.</summary>
    private const int MostPartsInDay = 8;

    /// <summary>
    /// A table with dates is cut by its lines, however long it is. Anything else becomes EDF+. The files are named
    /// after the recording and their dates.
    /// </summary>
    /// <param name="folder">Gets the new files. It is made if need be, and nothing in it is replaced.</param>
    /// <param name="warn">Told, in sentences, what was wrong with the whole and is not kept with its parts.</param>
    /// <returns>The new files; or the path alone, if that is one night or cannot be read.</returns>
    /// <exception cref="IOException">A new file cannot be written.</exception>
    public static IReadOnlyList<string> Split(string path, ReadOptions options, string folder, Action<string> warn)
    {
        if (InputFiles.IsNight(path))
        {
            return [path];
        }

        (SignalFile? whole, ReadOptions? fitted) = Tried(() => FittedOptions.Open(path, options));
        using IDisposable? unpacked = whole?.Source;
        if (whole?.DurationSeconds <= SittingRule.LongestNight.TotalSeconds)
        {
            return [path];
        }

        var names = new PartNames(folder, InputFiles.NameOf(path));
        return (Tried(() => DatedLines.Of(path, fitted ?? options)) is { } lines ? ByLines(lines, names) : null)
            ?? (whole is null ? null : BySignals(whole, fitted!, names, warn))
            ?? [path];
    }

    /// <summary>Whoever reads the file next gets the same failure, and reports it.</summary>
    private static T? Tried<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }

    private static string[]? ByLines(DatedLines lines, PartNames names)
    {
        // A night of rows without any reading gets a file too, so that it is listed as left out.
        HashSet<double> read =
            [.. lines.Minutes.Where(each => each.HasReading).Select(each => NightBreaks.MiddayBefore(each.Seconds))];
        DatedLines.Minute[] minutes =
        [
            .. lines.Minutes.Where(each => each.HasReading
                || (NightBreaks.IsAtNight(each.Seconds) && !read.Contains(NightBreaks.MiddayBefore(each.Seconds)))),
        ];
        List<Range> nights = NightBreaks.In(Array.ConvertAll(minutes, minute => minute.Seconds));
        int days = minutes.DistinctBy(minute => (int)(minute.Seconds / TimeSpan.SecondsPerDay)).Count();
        if (nights.Count < 2 || nights.Count > MostPartsInDay * days)
        {
            return null;
        }

        (string Path, int FirstLine, int LastLine)[] parts =
        [
            .. nights.Select(night => minutes[night]).Select(night => (
                names.Next(DateTime.MinValue.AddSeconds(night[0].Seconds), CsvReader.Ending),
                night.Min(minute => minute.FirstLine),
                night.Max(minute => minute.LastLine))),
        ];
        lines.CopyTo(parts);
        return Array.ConvertAll(parts, part => part.Path);
    }

    private static string[]? BySignals(SignalFile file, ReadOptions reading, PartNames names, Action<string> warn)
    {
        EpochSummary[] worn = Array.FindAll(
            Tried(() => ParallelSummariser.Summarise(SignalFeed.Of(file, reading), progress: null)) ?? [], HasSignal);

        // Without a start, each 24 h from the first are a day.
        double clock = file.Start?.TimeOfDay.TotalSeconds ?? TimeSpan.SecondsPerDay / 2;
        List<Range> nights = NightBreaks.In(Array.ConvertAll(worn, epoch => clock + epoch.StartMilliseconds / 1000.0));
        if (nights.Count < 2)
        {
            return null;
        }

        var warnings = new List<string>(Notice.TextsOf(file.Notices));
        string[] paths = [.. nights.Select(night => Write(Part(file, TimeOf(worn[night]))))];
        warnings.Distinct().ToList().ForEach(warn);
        return paths;

        string Write(SignalFile part)
        {
            string path = names.Next(part.Start, ".edf");
            AtomicFile.Write(path, stream => warnings.AddRange(EdfWriter.Write(stream, part)));
            return path;
        }
    }

    private static bool HasSignal(EpochSummary epoch) =>
        epoch.Oximetry.Quality.AsSpan(0, epoch.Seconds).Contains(Quality.Good)
        || epoch.Heart.Quality == Quality.Good
        || epoch.Eeg.Quality == Quality.Good
        || Enum.GetValues<BreathingSensor>()
            .Any(sensor => epoch.Breathing(sensor)?.Steps.ContainsAnyExcept((sbyte)0) == true);

    private static TimeRange TimeOf(EpochSummary[] epochs) => new(
        epochs[0].StartMilliseconds / 1000.0,
        (epochs[^1].StartMilliseconds + epochs[^1].DurationMilliseconds) / 1000.0);

    private static SignalFile Part(SignalFile file, TimeRange time) => file with
    {
        Start = file.Start?.AddSeconds(time.StartSecond),
        DurationSeconds = time.Seconds,
        Channels = [.. file.Channels.Select(channel => ChannelPart.Of(channel, time, file.IsOximeterExport))],
        Annotations =
        [
            .. BeatAnnotations.Merge(file.Beats?.Seconds.Where(second => time.Contains(second)) ?? [], file.Annotations)
                .Where(annotation => time.Contains(annotation.OnsetSeconds))
                .Select(annotation => annotation with { OnsetSeconds = annotation.OnsetSeconds - time.StartSecond }),
        ],
    };

    /// <summary>The date in a part's name also settles the order of day and month within it.</summary>
    private sealed class PartNames(string folder, string stem)
    {
        private readonly HashSet<string> _given = [];

        public string Next(DateTime? start, string ending)
        {
            Directory.CreateDirectory(folder);
            string name = start is null ? $"{stem} night {_given.Count + 1}" : $"{stem} {start:yyyy-MM-dd}";
            return Enumerable.InfiniteSequence(1, 1)
                .Select(number => Path.Join(folder, number == 1 ? name + ending : $"{name} ({number}){ending}"))
                .First(path => !Path.Exists(path) && _given.Add(path));
        }
    }
}
