using System.CommandLine;
using EdgeApnea.Benchmarks.Budgets;
using EdgeApnea.Benchmarks.PowerCuts;
using EdgeApnea.Benchmarks.Speed;
using EdgeApnea.Benchmarks.Worklist;

namespace EdgeApnea.Benchmarks;

/// <summary>Exit status: 0 done, 1 a limit is missed or the measuring failed, 2 wrong usage.</summary>
internal sealed class BenchmarksCommandLine(TextWriter output, TextWriter error)
{
    private static string UsualData =>
        Environment.GetEnvironmentVariable("EDGEAPNEA_DATA") is { Length: > 0 } chosen ? chosen : "../shared/data";

    public int Run(string[] arguments)
    {
        var data = new Option<string?>("--data")
        {
            Description = "The folder of public recordings, to measure on real signals as well.",
        };
        var budgets = new Command("budgets", "Measure the firmware against its limits.") { data };
        budgets.SetAction(parsed => FirmwareBudgets.Check(parsed.GetValue(data), output) ? 0 : 1);

        var worklist = new Command("worklist", "Measure the clinic's worklist with 10,000 nights.");
        worklist.SetAction(_ => WorklistSpeed.CheckAsync(10_000, output).GetAwaiter().GetResult() ? 0 : 1);

        var root = new RootCommand("Measures EdgeApnea's speed and memory.")
        {
            budgets, SpeedCommand(), TrendCommand(), worklist, PowerCutsCommand(),
        };
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            return Fail($"{parsed.Errors[0].Message} See --help.", status: 2);
        }

        try
        {
            return parsed.Invoke(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return Fail(failure.Message, status: 1);
        }
    }

    private Command PowerCutsCommand()
    {
        var cuts = new Option<int>("--cuts") { Description = "How many.", DefaultValueFactory = _ => 100_000 };
        var seed = new Option<int>("--seed") { Description = "Which run of faults.", DefaultValueFactory = _ => 1 };
        var command = new Command("power-cuts", "Cut a recording device's power, and look for each finished epoch.")
        {
            cuts, seed,
        };
        command.SetAction(parsed => parsed.GetValue(cuts) > 0
            ? new PowerCutTrial(parsed.GetValue(seed)).Check(parsed.GetValue(cuts), output) ? 0 : 1
            : Fail("--cuts must be 1 or more.", status: 2));
        return command;
    }

    private Command SpeedCommand()
    {
        (Option<string?> data, Option<string?> installed, Option<byte> rounds) = TimingOptions(usualRounds: 9);
        var bench = new Option<string?>("--bench")
        {
            Description = "A folder with a night.py and a baseline.py of your own, to use in place of ours.",
        };
        var python = new Option<string>("--python")
        {
            Description = "A Python with MNE and SciPy.",
            DefaultValueFactory = _ => "/usr/bin/python3",
        };
        var speed = new Command("speed", "Measure 'edgeapnea analyze' against the baseline.")
        {
            data, bench, python, installed, rounds,
        };
        speed.SetAction(parsed =>
        {
            SpeedTrial trial = parsed.GetValue(bench) is { } scripts
                ? SpeedTrial.OfScripts(scripts, parsed.GetRequiredValue(python))
                : SpeedTrial.Standard(parsed.GetValue(data), parsed.GetRequiredValue(python));
            return new AnalyzeSpeed(output, error)
                .Check(trial, parsed.GetValue(installed), Math.Max(1, (int)parsed.GetValue(rounds))) ? 0 : 1;
        });
        return speed;
    }

    private Command TrendCommand()
    {
        (Option<string?> data, Option<string?> installed, Option<byte> rounds) = TimingOptions(usualRounds: 3);
        var trend = new Command("trend", "Measure 'edgeapnea trend' on a year of ring nights.")
        {
            data, installed, rounds,
        };
        trend.SetAction(parsed => new TrendSpeed(output, error).Check(
            RingYear.Of(parsed.GetValue(data)), parsed.GetValue(installed), Math.Max(1, (int)parsed.GetValue(rounds)))
            ? 0
            : 1);
        return trend;
    }

    private static (Option<string?> Data, Option<string?> Installed, Option<byte> Rounds) TimingOptions(
        byte usualRounds) => (
        new("--data")
        {
            Description = "The folder of public recordings. Without them the night is the simulator's.",
            DefaultValueFactory = _ => Directory.Exists(UsualData) ? UsualData : null,
        },
        new("--installed") { Description = "An edgeapnea to measure, in place of this checkout's." },
        new("--rounds") { Description = "Runs of each.", DefaultValueFactory = _ => usualRounds });

    private int Fail(string message, int status)
    {
        error.WriteLine($"error: {message.ReplaceLineEndings(" ")}");
        return status;
    }
}
