using EdgeApnea.Protocol;

namespace EdgeApnea.Bench;

/// <summary>One run on one board. Production scripts rely on the names of these properties.</summary>
public sealed record BenchResult
{
    public int SchemaVersion { get; } = 1;

    public bool Passed => Checks.Count > 0 && Checks.All(check => check.Passed);

    public required string SerialNumber { get; init; }

    /// <summary>Null for a bare board.</summary>
    public required string? FirmwareVersion { get; init; }

    public required DateTimeOffset TestedAt { get; init; }

    public required IReadOnlyList<Check> Checks { get; init; }

    /// <summary>What was not checked and why, a line each.</summary>
    public required IReadOnlyList<string> NotRun { get; init; }

    /// <summary>The names of the limits that a file set otherwise.</summary>
    public IReadOnlyList<string> ChangedLimits { get; init; } = [];

    internal IReadOnlyList<Recorded> Signals { get; init; } = [];

    /// <summary>Runs every check that the board and the plan allow, and leaves the chips at rest.</summary>
    /// <exception cref="IOException">The board cannot be reached at all, or the run was stopped.</exception>
    public static BenchResult Of(IBoard board, BenchPlan plan, DateTimeOffset now, CancellationToken stop)
    {
        var run = new Findings(board, plan, stop);
        var device = board as DeviceBoard;
        try
        {
            Chip(Part.Converter, "The ADS1299", ConverterChecks.Run);
            Chip(Part.Oximeter, "The MAX30102", OximeterChecks.Run);
            board.StopProbe();
            if (device is not null)
            {
                new DeviceChecks(run, device).Run();
            }
        }
        catch (OperationCanceledException)
        {
            board.StopProbe();
            throw new IOException("The run was stopped, so there is no verdict.");
        }
        catch (IOException lost) when (run.Checks.Count > 0)
        {
            const string Advice = "If the link is sound, the board's supply may sag under load.";
            run.Require("Answers to the end", passed: false, "broke off", "answers", $"{lost.Message} {Advice}");
            run.Omit("All later checks", "the board stopped answering");
        }

        return new()
        {
            SerialNumber = board.SerialNumber,
            FirmwareVersion = device?.Device.Status.FirmwareVersion,
            TestedAt = now,
            Checks = run.Checks,
            NotRun = run.NotRun,
            ChangedLimits = plan.Limits.Changed,
            Signals = run.Signals,
        };

        void Chip(Part part, string name, Action<Findings> checks)
        {
            if (board.Reaches(part))
            {
                checks(run);
            }
            else
            {
                run.Omit(name, "a bridge reaches one chip at a time");
            }
        }
    }

    /// <summary>Such as "Board 3F2A failed 2 of 48 checks."</summary>
    public string Verdict() =>
        $"Board {SerialNumber} "
        + (Passed ? $"passed all {Checks.Count}" : $"FAILED {Checks.Count(check => !check.Passed)} of {Checks.Count}")
        + (ChangedLimits.Count > 0 ? $" checks, with changed limits ({string.Join(", ", ChangedLimits)})" : " checks")
        + (NotRun.Count > 0 ? "; some were not run." : ".");
}
