using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using EdgeApnea.Bench;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary><c>edgeapnea bench</c>: whether a board is good and, if not, where to look.</summary>
internal static partial class BenchCommand
{
    public static Command Create(Terminal terminal, Workstation workstation)
    {
        var board = new BoardOptions(terminal, workstation);
        var json = new Option<bool>("--json") { Description = "Print JSON in place of the table." };
        var output = new Option<string>("--out")
        {
            Description = "Reports are kept in DIR/SERIAL/TIME.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "bench-reports",
        };
        var limits = new Option<string>("--limits")
        {
            Description = "Limits in place of the usual ones. 'bench limits' prints a file to start from.",
            HelpName = "FILE",
        };
        Option<Leads?> leads = Choices.Of(
            "--leads",
            "What is on the leads: 10 kΩ across each pair, as usual, or nothing.",
            ("plug", Leads.Plug),
            ("open", Leads.Open));
        var noFinger = new Option<bool>("--no-finger") { Description = "The oximeter is only covered: skip its LEDs." };
        var quick = new Option<bool>("--quick") { Description = "Skip the firmware's self-test and speed test." };
        var command = new Command("bench", "Test a board, with a test plug on its leads and a finger on its oximeter.")
        {
            json, output, limits, leads, noFinger, quick,
            WatchCommands.Live(terminal, workstation),
            WatchCommands.Capture(terminal, workstation),
            CalibrationCommands.Reading(terminal, workstation),
            CalibrationCommands.Fit(terminal, workstation),
            PrintLimits(terminal, LimitsOf),
        };
        board.AddTo(command);
        command.SetAction(parsed =>
        {
            var plan = new BenchPlan
            {
                Limits = LimitsOf(parsed),
                Leads = parsed.GetValue(leads) ?? Leads.Plug,
                HasFinger = !parsed.GetValue(noFinger),
                RunsFirmwareTests = !parsed.GetValue(quick),
                Tell = terminal.Note,
            };
            ReportFolder.RequireUsable(parsed.GetRequiredValue(output));
            return board.Run(parsed, found =>
            {
                board.WarnIfTethered(found);
                using var interruption = new Interruption();
                var result = BenchResult.Of(found, plan, new DateTimeOffset(workstation.Now()), interruption.Token);
                (parsed.GetValue(json) ? JsonOutput.Lines(result) : Table(result)).ToList().ForEach(terminal.Result);
                terminal.Note($"The report is {Keep(result, parsed.GetRequiredValue(output))}");
                return result.Passed ? ExitStatus.Done : ExitStatus.Failed;
            });
        });
        return command;

        Limits LimitsOf(ParseResult parsed) => parsed.GetValue(limits) is { } file ? Limits.Read(file) : new Limits();
    }

    private static Command PrintLimits(Terminal terminal, Func<ParseResult, Limits> limitsOf)
    {
        var command = new Command("limits", "Print the usual limits and their sources, as a file for --limits.");
        command.SetAction(parsed => limitsOf(parsed).Lines().ToList().ForEach(terminal.Result));
        return command;
    }

    /// <summary>The advice and the verdict come last, where the eye is when the run ends.</summary>
    private static IEnumerable<string> Table(BenchResult result) =>
    [
        .. TextTable.Align(
            [
                ["", "Check", "Measured", "Expected"],
                .. result.Checks.Select(check =>
                    new[] { check.Passed ? "pass" : "FAIL", check.Name, check.Measured, check.Expected }),
            ],
            []),
        "",
        .. result.NotRun.Select(line => $"Not run. {line}."),
        .. result.Checks.Where(check => !check.Passed).Select(check => $"{check.Name}: {check.Advice}"),
        result.Verdict(),
    ];

    /// <summary>Returns the page's path. No earlier run is ever replaced.</summary>
    private static string Keep(BenchResult result, string root)
    {
        string run =
            Path.Join(root, Unsafe().Replace(result.SerialNumber, "_"), $"{result.TestedAt:yyyy-MM-dd_HHmmss}");
        string folder = Enumerable.InfiniteSequence(1, 1)
            .Select(n => n == 1 ? run : $"{run}_{n}")
            .First(path => !Path.Exists(path));
        AtomicFile.WriteTogether(
            folder,
            ("report.html", Encoding.UTF8.GetBytes(BenchReport.Render(result))),
            ("bench.json", Encoding.UTF8.GetBytes(string.Join('\n', JsonOutput.Lines(result).Append("")))));
        return Path.Join(folder, "report.html");
    }

    /// <summary>A serial number is a device's own word, and must not choose where a file goes.</summary>
    [GeneratedRegex("[^A-Za-z0-9_-]|^$")]
    private static partial Regex Unsafe();
}
