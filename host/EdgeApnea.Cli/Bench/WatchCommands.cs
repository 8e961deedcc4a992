using System.CommandLine;
using EdgeApnea.Bench;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary><c>bench live</c> and <c>bench capture</c>.</summary>
internal static class WatchCommands
{
    private const double RedrawSeconds = 0.2;

    public static Command Live(Terminal terminal, Workstation workstation) => Create(
        new Command("live", "Show the signals as they come, until Ctrl-C."),
        Watch.LongestSeconds,
        terminal,
        workstation,
        (_, watch, seconds, stop) =>
        {
            bool isScreen = terminal.Output == Console.Out && !Console.IsOutputRedirected;
            terminal.Output.Write(isScreen ? "\e[2J" : "");
            Follow(watch, seconds, isScreen ? RedrawSeconds : 1, () => Show(watch, terminal, isScreen), stop);
        });

    public static Command Capture(Terminal terminal, Workstation workstation)
    {
        var output = new Option<string>("--out")
        {
            Description = "The BDF file to write.",
            HelpName = "FILE",
            Required = true,
        };
        var command = new Command("capture", "Record the counts to a BDF file. Ctrl-C ends it early.") { output };
        command.Validators.Add(given =>
        {
            if (given.GetResult(output)?.Tokens is [{ Value: var path }]
                && (Path.Exists(path)
                    || Path.GetFileName(path).Length == 0
                    || ReportFolder.FileInTheWayOf(Path.GetDirectoryName(path)) is not null))
            {
                given.AddError($"No new file can be made at '{path}'. Give --out a name that is free.");
            }
        });
        return Create(command, usualSeconds: 60, terminal, workstation, (parsed, watch, seconds, stop) =>
        {
            (string path, DateTime start) = (parsed.GetRequiredValue(output), workstation.Now());

            // Hours of signal must not wait on a file that cannot be written.
            AtomicFile.WriteText(path, "");
            File.Delete(path);
            IProgress<double> progress = terminal.Progress("Capturing");
            try
            {
                Follow(watch, seconds, RedrawSeconds, () => progress.Report(watch.Seconds / seconds), stop);
            }
            finally
            {
                // What came before a failure is often what the engineer is after.
                if (watch.Seconds > 0)
                {
                    AtomicFile.Write(path, stream => watch.WriteBdf(stream, start, seconds));
                    terminal.Result(
                        $"{path}: {Math.Min(watch.Seconds, seconds):0.#} s, {watch.LostSamples} samples lost.");
                }
            }
        });
    }

    private static Command Create(
        Command command,
        int usualSeconds,
        Terminal terminal,
        Workstation workstation,
        Action<ParseResult, Watch, int, CancellationToken> work)
    {
        var board = new BoardOptions(terminal, workstation);
        var seconds = new Option<int?>("--seconds")
        {
            Description = $"How long to go on; {usualSeconds} unless given.",
            HelpName = "N",
            CustomParser = given =>
                int.TryParse(given.Tokens[0].Value, out int n) && n is > 0 and <= Watch.LongestSeconds
                ? n
                : given.Refuse<int?>($"Give 1 to {Watch.LongestSeconds}."),
        };
        Option<ProbeInput?> input = Choices.Of(
            "--input",
            "What the converter measures; the electrodes unless given.",
            ("electrodes", ProbeInput.Electrodes),
            ("shorted", ProbeInput.Shorted),
            ("test", ProbeInput.TestSignal));
        board.AddTo(command);
        command.Add(seconds);
        command.Add(input);
        command.SetAction(parsed => board.Run(parsed, found =>
        {
            board.WarnIfTethered(found);
            using var interruption = new Interruption();
            using var watch = new Watch(found, parsed.GetValue(input) ?? ProbeInput.Electrodes);
            watch.Warnings.ForEach(terminal.Warn);
            work(parsed, watch, parsed.GetValue(seconds) ?? usualSeconds, interruption.Token);
            return ExitStatus.Done;
        }));
        return command;
    }

    private static void Follow(Watch watch, int seconds, double everySeconds, Action show, CancellationToken stop)
    {
        for (double due = everySeconds; watch.Seconds < seconds && !stop.IsCancellationRequested;)
        {
            watch.Fetch();
            if (watch.Seconds >= Math.Min(due, seconds))
            {
                due = (Math.Floor(watch.Seconds / everySeconds) + 1) * everySeconds;
                show();
            }
        }
    }

    private static void Show(Watch watch, Terminal terminal, bool isScreen)
    {
        if (!isScreen)
        {
            terminal.Result(watch.Describe());
            return;
        }

        // The cursor goes home, and each line clears what is left of the last.
        string foot =
            $"The last 4 s of {watch.Seconds:0}; {watch.LostSamples} samples lost. Ctrl-C ends it. {watch.Caution}";
        IEnumerable<string> lines = watch.Draw(Console.WindowWidth - 1, Console.WindowHeight - 3).Append(foot);
        terminal.Output.Write($"\e[H{string.Concat(lines.Select(line => $"{line}\e[K\n"))}\e[J");
    }
}
