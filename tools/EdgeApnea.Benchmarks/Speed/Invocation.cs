using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace EdgeApnea.Benchmarks.Speed;

/// <summary>A program with its arguments. One that is missing or fails is an <see cref="IOException"/>.</summary>
internal sealed record Invocation(string Program, params string[] Arguments)
{
    /// <summary>A process that has ended no longer tells its peak memory, except to the parent that waited.</summary>
    public const string GnuTime = "/usr/bin/time";

    public string? Folder { get; init; }

    public Cost Measure()
    {
        long start = Stopwatch.GetTimestamp();
        string errors = new Invocation(GnuTime, ["-f", "\n%U %S %M", Program, .. Arguments]).Run();
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        double[] figures =
            [.. errors.TrimEnd().Split('\n')[^1].Split(' ').Select(f => double.Parse(f, CultureInfo.InvariantCulture))];
        return new Cost(seconds, figures[0] + figures[1], figures[2] * 1_024 / 1e6);
    }

    /// <returns>What it wrote to standard error.</returns>
    public string Run()
    {
        using Process process = Start();
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? errors
            : throw new IOException(
                $"'{Program} {string.Join(' ', Arguments)}' failed: {(errors.Length > 0 ? errors : output.Result)}");
    }

    private Process Start()
    {
        try
        {
            return Process.Start(new ProcessStartInfo(Program, Arguments)
            {
                WorkingDirectory = Folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Win32Exception)
        {
            throw new IOException($"{Program}: it cannot be started. Install it.");
        }
    }
}
