using System.Collections.Concurrent;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Recordings;
using EdgeApnea.Workflow;

namespace EdgeApnea.Cli;

/// <param name="Files">Those that the user gave, with every copy.</param>
internal sealed record SourcedNight(TrendNight Night, string[] Files);

/// <summary>Turns one person's files into nights: split, joined, and analysed a few at a time.</summary>
/// <param name="scratch">A private folder for the nights of files that hold several.</param>
internal sealed class TrendInputs(ReadOptions reading, string scratch, Terminal terminal)
{
    private readonly ConcurrentQueue<(string Path, UnusedFile File)> _unused = [];
    private readonly ConcurrentDictionary<string, (string File, List<string> Warnings)> _sources = [];

    /// <summary>In the order of their paths.</summary>
    public IEnumerable<(string Path, UnusedFile File)> Unused =>
        _unused.OrderBy(each => each.Path, StringComparer.Ordinal);

    /// <summary>A file that fails is in <see cref="Unused"/>, and does not stop the others.</summary>
    /// <param name="inputs">Files, and folders that are searched to any depth.</param>
    /// <param name="treatmentOf">Files are joined only if they have the same, since a night has one.</param>
    public SourcedNight[] Read(IEnumerable<string> inputs, Func<string, NightLabel?> treatmentOf)
    {
        string[] given = [.. inputs.SelectMany(Expand).DistinctBy(Path.GetFullPath)];
        string[] files = [.. InParallel(given.Index().ToArray(), each => each.Item, Split).SelectMany(parts => parts)];
        Sitting[] nights = [.. files.GroupBy(file => treatmentOf(_sources[file].File)).SelectMany(Join)];
        IProgress<double> progress = terminal.Progress("Analysing the nights");
        int done = 0;
        return InParallel(nights, night => night.Path, night =>
        {
            SourcedNight analysed = Analyse(night);
            lock (progress)
            {
                progress.Report((double)++done / nights.Length);
            }

            return analysed;
        });
    }

    /// <summary>Anonymised files all have one date, which says nothing of their belonging together.</summary>
    private static IEnumerable<Sitting> ApartIfUndated(Sitting night) =>
        night.Start?.IsStandIn() == true ? night.Files.Select(file => new Sitting([file])) : [night];

    private List<string> Expand(string input)
    {
        List<string> refused = [];
        try
        {
            return Directory.Exists(input)
                ? [.. InputFiles.In(input, subfolders: true, reading, PassOver), .. refused]
                : [input];
        }
        catch (Exception failure) when (CommandRunner.IsExpected(failure))
        {
            if (refused is [])
            {
                Fail(input, failure);
            }

            return refused;
        }

        // One with an unusual ending is passed over where it only looks like a recording. That may be weeks of nights,
        // so it is split or fails like any other.
        void PassOver(string path, string reason)
        {
            if (File.Exists(path) && !InputFiles.IsRecording(path))
            {
                refused.Add(path);
            }
            else
            {
                LeaveOut(path, reason, isUnreadable: Directory.Exists(path));
            }
        }
    }

    private IReadOnlyList<string> Split((int Index, string Path) file)
    {
        List<string> warnings = [];
        IReadOnlyList<string> parts =
            NightSplitter.Split(file.Path, reading, Path.Join(scratch, $"{file.Index}"), warnings.Add);
        foreach (string part in parts)
        {
            _sources[part] = (file.Path, warnings);
        }

        return parts;
    }

    private IEnumerable<Sitting> Join(IEnumerable<string> files)
    {
        var sittings = Sittings.Of(files, reading);
        foreach ((string path, string reason) in sittings.Unused)
        {
            LeaveOut(path, reason, isUnreadable: false);
        }

        foreach ((string path, Exception failure) in sittings.Unreadable)
        {
            Fail(path, failure);
        }

        return sittings.Nights.SelectMany(ApartIfUndated);
    }

    private SourcedNight Analyse(Sitting sitting)
    {
        Sitting distinct = RepeatedExports.Without(sitting, reading, (copy, original) =>
            LeaveOut(copy, $"it has the same readings as {Path.GetFileName(original)}.", isUnreadable: false));
        var night = AnalysedNight.OfSitting(distinct, new() { Reading = reading });
        var summary = TrendNight.Of(night.Findings, night.Timeline);
        IEnumerable<string> ofWhole = sitting.Files.SelectMany(file => _sources[file].Warnings).Distinct();
        return new(
            summary with { Warnings = [.. summary.Warnings, .. ofWhole] },
            [.. sitting.Files.Select(file => _sources[file].File)]);
    }

    private TResult[] InParallel<T, TResult>(T[] items, Func<T, string> pathOf, Func<T, TResult> work)
        where TResult : class
    {
        var results = new TResult?[items.Length];
        Parallel.For(0, items.Length, new() { MaxDegreeOfParallelism = NightWorkers.Most }, i =>
        {
            try
            {
                results[i] = work(items[i]);
            }
            catch (Exception failure)
            {
                Fail(pathOf(items[i]), failure);
            }
        });
        return [.. results.OfType<TResult>()];
    }

    private void Fail(string path, Exception failure) => LeaveOut(path, Outcome.Problem(failure), isUnreadable: true);

    private void LeaveOut(string path, string reason, bool isUnreadable) => _unused.Enqueue((
        _sources.TryGetValue(path, out (string File, List<string>) source) ? source.File : path,
        new(
            Path.GetFileName(Path.TrimEndingDirectorySeparator(path)),
            $"{char.ToUpperInvariant(reason[0])}{reason[1..]}",
            isUnreadable)));
}
