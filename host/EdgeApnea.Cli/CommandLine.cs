using System.CommandLine;
using EdgeApnea.Methods.Saved;

namespace EdgeApnea.Cli;

/// <summary>The subcommands of <c>edgeapnea</c>.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal) => Run(arguments, terminal, new Workstation());

    // Setting up the others would load libraries that an analysis has no time for.
    public static int Run(string[] arguments, Terminal terminal, Workstation workstation) => CommandRunner.Run(
        arguments,
        terminal,
        arguments is ["analyze", ..] ? [Analyze(terminal)] : All(terminal, workstation));

    // In a lambda, so that the methods' library is loaded only for --model.
    private static Command Analyze(Terminal terminal) =>
        AnalyzeCommand.Create(terminal, files => new StudyModels(files).AddTo);

    private static Command[] All(Terminal terminal, Workstation workstation) =>
    [
        HomeCommand.Create(terminal),
        DemoCommand.Create(terminal),
        Analyze(terminal),
        TrendCommand.Create(terminal),
        CompareCommand.Create(terminal),
        InspectCommand.Create(terminal),
        ExportCommand.Create(terminal),
        SyncCommand.Create(terminal, workstation),
        DeviceCommand.Create(terminal, workstation),
        SimulateCommand.Create(terminal),
        BenchCommand.Create(terminal, workstation),
        ServeCommand.Create(terminal),
        ArchiveCommand.Create(terminal),
    ];
}
