using System.CommandLine;
using System.CommandLine.Parsing;

namespace EdgeApnea.Cli;

/// <summary>Runs the command that the arguments name, and makes a failure one line and an exit status.</summary>
internal static class CommandRunner
{
    public static int Run(string[] arguments, Terminal terminal, params Command[] commands)
    {
        var root = new RootCommand("Home screening for sleep apnea. It screens; it does not diagnose.");
        Array.ForEach(commands, root.Add);

        // A file whose name starts with @ is an input like any other.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (UsageProblem(parsed) is { } problem)
        {
            terminal.Fail($"{problem} See '{HelpFor(parsed.CommandResult)}'.");
            return ExitStatus.WrongUsage;
        }

        try
        {
            return parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
        }
        catch (Exception failure) when (IsExpected(failure))
        {
            terminal.Fail(failure.Message);
            return ExitStatus.Failed;
        }
    }

    /// <summary>
    /// Whether a file or a device is at fault and not the program, so that the message alone tells all.
    /// </summary>
    public static bool IsExpected(Exception failure) => failure is IOException or UnauthorizedAccessException;

    /// <summary>The first page of help does not list the commands under <c>device</c>.</summary>
    private static string HelpFor(CommandResult given) => given switch
    {
        { Parent: CommandResult { Parent: not null } group } =>
            $"edgeapnea {group.Command.Name} {given.Command.Name} --help",
        { Parent: not null, Command.Subcommands.Count: > 0 } => $"edgeapnea {given.Command.Name} --help",
        _ => "edgeapnea --help",
    };

    /// <summary>No option takes an empty value, which is what a script's unset variable gives.</summary>
    private static string? UsageProblem(ParseResult parsed) => parsed.CommandResult.Children.OfType<OptionResult>()
        .Where(option => option.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
        .Select(option => $"Option '{option.Option.Name}' is empty.")
        .Concat(parsed.Errors.Select(error => error.Message))
        .FirstOrDefault();
}
