namespace EdgeApnea.Benchmarks.Speed;

/// <summary>What one run of a program took, from its start to its exit.</summary>
/// <param name="ProcessorSeconds">On all cores together.</param>
/// <param name="PeakMegabytes">Resident, in millions of bytes.</param>
internal sealed record Cost(double Seconds, double ProcessorSeconds, double PeakMegabytes)
{
    /// <summary>The median times, which one disturbed run does not move, and the highest peak.</summary>
    public static Cost Typical(IReadOnlyCollection<Cost> runs) => new(
        Median(runs.Select(run => run.Seconds)),
        Median(runs.Select(run => run.ProcessorSeconds)),
        runs.Max(run => run.PeakMegabytes));

    /// <summary>The programs take turns, so a busy spell slows all alike. A first round fills the caches.</summary>
    public static Cost[] InTurns(int rounds, params Invocation[] programs)
    {
        Cost[][] runs = [.. Enumerable.Range(0, 1 + rounds).Select(_ => Array.ConvertAll(programs, p => p.Measure()))];
        return [.. programs.Select((_, program) => Typical([.. runs[1..].Select(round => round[program])]))];
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}
