using EdgeApnea.Benchmarks.Budgets;

namespace EdgeApnea.Benchmarks.Speed;

/// <summary>The installed <c>edgeapnea analyze</c> as a whole process, against a baseline in the same run.</summary>
internal sealed class AnalyzeSpeed(TextWriter output, TextWriter progress)
{
    /// <param name="installed">An <c>edgeapnea</c> to measure. With none, this checkout's is installed.</param>
    /// <returns>Whether every limit is met.</returns>
    public bool Check(SpeedTrial trial, string? installed, int rounds)
    {
        output.WriteLine($"The night: {trial.Night}.");
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("edgeapnea-speed-");
        try
        {
            string edgeapnea = installed ?? InstalledTool.In(scratch.FullName, progress);
            return Report(Measure(trial, edgeapnea, scratch.FullName, rounds));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <param name="costs">Of the baseline, the nights of 8 h and 80 h, and perhaps those two with breathing.</param>
    public bool Report(Cost[] costs)
    {
        (Cost baseline, Cost night, Cost longNight) = (costs[0], costs[1], costs[2]);
        string[] names =
        [
            "The baseline, 8 h", "edgeapnea analyze, 8 h", "edgeapnea analyze, 80 h",
            "With six signals, 8 h", "With six signals, 80 h",
        ];
        TextTable.Write(
            output,
            ["Program", "Seconds", "Processor seconds", "Peak MB"],
            names.Zip(costs, (name, cost) => new[]
            {
                name, $"{cost.Seconds:F3}", $"{cost.ProcessorSeconds:F2}", $"{cost.PeakMegabytes:F0}",
            }));
        return Budget.Report(
            output,
            [
                Budget.Ratio("Time against the baseline", night.Seconds / baseline.Seconds, 0.15),
                Budget.AtMost("Memory, MB", night.PeakMegabytes, 250),
                .. Growth("", night, longNight),
                .. costs is [_, _, _, var six, var longSix] ? Growth(", six signals", six, longSix) : [],
            ]);
    }

    private static Budget[] Growth(string which, Cost night, Cost longNight) =>
    [
        Budget.Ratio($"Time of 80 h against 8 h{which}", longNight.Seconds / night.Seconds, 11),
        Budget.Ratio($"Memory of 80 h against 8 h{which}", longNight.PeakMegabytes / night.PeakMegabytes, 2),
    ];

    private static string[] Write(Action<string, int> write, string stem) => Array.ConvertAll([8, 80], hours =>
    {
        string path = $"{stem}-{hours}h.edf";
        write(path, hours);
        return path;
    });

    private Cost[] Measure(SpeedTrial trial, string edgeapnea, string scratch, int rounds)
    {
        progress.WriteLine("Writing the nights");
        string[] nights =
        [
            .. Write(trial.WriteNight, Path.Combine(scratch, "three")),
            .. trial.WriteBreathingNight is { } write ? Write(write, Path.Combine(scratch, "six")) : [],
        ];
        Invocation[] programs =
        [
            new(trial.Python, trial.Baseline, nights[0]),
            .. nights.Select(night => new Invocation(edgeapnea, "analyze", night, "--out", scratch)),
        ];
        progress.WriteLine($"Measuring {rounds} rounds");
        return Cost.InTurns(rounds, programs);
    }
}
