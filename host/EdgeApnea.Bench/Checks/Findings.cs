using EdgeApnea.Protocol;

namespace EdgeApnea.Bench;

/// <summary>Signals for the report.</summary>
/// <param name="Series">With NaN for a sample that was lost.</param>
internal sealed record Recorded(
    string Title, string Unit, int RateHz, IReadOnlyList<(string Label, double[] Values)> Series)
{
    public bool HasSpectrum { get; init; }
}

/// <summary>What a run has found so far. Its checks add to it.</summary>
internal sealed class Findings(IBoard board, BenchPlan plan, CancellationToken stop)
{
    public IBoard Board => board;

    public BenchPlan Plan => plan;

    public List<Check> Checks { get; } = [];

    public List<string> NotRun { get; } = [];

    public List<Recorded> Signals { get; } = [];

    /// <summary>Returns whether it passed.</summary>
    public bool Require(string name, bool passed, string measured, string expected, string advice)
    {
        Checks.Add(new Check(name, passed, measured, expected, passed ? null : advice));
        return passed;
    }

    /// <summary>Holds a value to the run's version of a limit. Returns whether it passed.</summary>
    /// <param name="remark">Follows the value.</param>
    public bool Hold(string name, double value, Limit usual, string advice, string remark = "") =>
        Hold(name, value, usual, advice, advice, remark);

    /// <inheritdoc cref="Hold(string, double, Limit, string, string)"/>
    /// <param name="ifLow">Also the advice where nothing could be measured.</param>
    public bool Hold(string name, double value, Limit usual, string ifLow, string ifHigh, string remark)
    {
        Limit limit = plan.Limits[usual];
        return Require(
            name,
            limit.Accepts(value),
            limit.InWords(value) + remark,
            limit.Expected,
            value > limit.Most ? ifHigh : ifLow);
    }

    /// <summary>What was not checked is told, and never counts as passed.</summary>
    public void Omit(string what, string why) => NotRun.Add($"{what}: {why}");

    /// <exception cref="OperationCanceledException">The run is to stop.</exception>
    public void Begin(string step)
    {
        stop.ThrowIfCancellationRequested();
        plan.Tell(step);
    }

    /// <exception cref="ProbeFailure">The chip failed meanwhile.</exception>
    public Capture Sample(string step, ProbeSetup setup)
    {
        Begin(step);
        var capture = Capture.Of(board, setup);
        return capture.Problem is { } problem ? throw new ProbeFailure(problem) : capture;
    }

    /// <summary>Runs a chip's checks. The first probe that fails ends them, as one failed check.</summary>
    public void WhileSampling(string name, string chip, Action checks)
    {
        int place = Checks.Count;
        string? problem = null;
        try
        {
            checks();
        }
        catch (ProbeFailure failure)
        {
            problem = failure.Message;
            Omit($"The {chip}'s other checks", "it gives no samples");
        }

        Checks.Insert(
            problem is null ? place : Checks.Count,
            new Check(name, problem is null, problem is null ? "samples come" : "none come", "samples come", problem));
    }

    private sealed class ProbeFailure(string problem) : Exception(problem);
}
