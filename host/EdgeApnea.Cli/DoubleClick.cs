namespace EdgeApnea.Cli;

/// <summary>The download, started with no arguments by somebody who may never have seen a terminal.</summary>
internal static class DoubleClick
{
    /// <summary>Download.props sets the switch. Any other build answers no arguments with its usage.</summary>
    public static bool Started(string[] arguments) =>
        arguments is [] && AppContext.TryGetSwitch("EdgeApnea.IsDownload", out bool isDownload) && isDownload;

    public static int OpenHome(Terminal terminal) => KeepingFailureInView(terminal, () =>
    {
        if (OperatingSystem.IsWindows() && VisualCppRuntime.FindProblem(VisualCppRuntime.Installed()) is { } problem)
        {
            terminal.Fail(problem);
            return ExitStatus.Failed;
        }

        return CommandLine.Run(["home"], terminal);
    });

    /// <summary>A window that was opened for a program closes with it, and takes its last words along.</summary>
    public static int KeepingFailureInView(Terminal terminal, Func<int> run)
    {
        int status = ExitStatus.Failed;
        try
        {
            status = run();
        }
        catch (Exception failure)
        {
            terminal.Error.WriteLine(failure);
            terminal.Fail("EdgeApnea met a fault of its own. Please report it, with the text above.");
        }

        if (status != ExitStatus.Done)
        {
            terminal.Ask("EdgeApnea has stopped. Press Enter to close this window.");
        }

        return status;
    }
}
