using System.CommandLine;
using EdgeApnea.Clinic;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary><c>edgeapnea archive</c>: what the pages' Settings do, for a scheduled task.</summary>
internal static class ArchiveCommand
{
    public static Command Create(Terminal terminal) =>
        new("archive", "Back up or restore the clinic's archive.") { Backup(terminal), Restore(terminal) };

    private static Command Backup(Terminal terminal)
    {
        Option<string> archive = ArchiveFolder.Option("The archive's folder. It may be in use.");
        var output = new Option<string>("--out")
        {
            Description = "The ZIP file to write. It appears whole or not at all, and is not encrypted.",
            HelpName = "FILE",
            Required = true,
        };
        var command = new Command("backup", "Write the whole archive as one file.") { archive, output };
        command.SetAction(parsed => Take(
            parsed.GetRequiredValue(archive),
            parsed.GetRequiredValue(output),
            terminal,
            ArchiveTasks.Backup,
            statusIfWarned: ExitStatus.Failed));
        return command;
    }

    /// <summary>Writes a private file out of an archive.</summary>
    /// <param name="write">Given the archive's folder. Returns warnings.</param>
    public static int Take(
        string archive,
        string output,
        Terminal terminal,
        Func<string, Stream, IReadOnlyList<string>> write,
        int statusIfWarned = ExitStatus.Done)
    {
        string inside = Path.TrimEndingDirectorySeparator(Path.GetFullPath(archive)) + Path.DirectorySeparatorChar;
        if (Path.GetFullPath(output).StartsWith(inside, StringComparison.OrdinalIgnoreCase))
        {
            terminal.Fail($"{output}: this is within the archive. Give --out a place outside it.");
            return ExitStatus.WrongUsage;
        }

        ArchiveFolder.KeepNewFilesPrivate();
        using var cleanExit = new CleanExit();
        List<string> warnings = [];
        AtomicFile.Write(output, stream => warnings.AddRange(write(archive, stream)));
        warnings.ForEach(terminal.Warn);
        terminal.Result(output);
        return warnings.Count == 0 ? ExitStatus.Done : statusIfWarned;
    }

    private static Command Restore(Terminal terminal)
    {
        var backup = new Argument<string>("FILE") { Description = "A backup." };
        Option<string> archive = ArchiveFolder.Option("A new or empty folder. No archive is ever overwritten.");
        var command = new Command("restore", "Check a backup, and make an archive of it.") { backup, archive };
        command.SetAction(parsed =>
        {
            ArchiveFolder.KeepNewFilesPrivate();
            terminal.Result(ArchiveTasks.Restore(parsed.GetRequiredValue(backup), parsed.GetRequiredValue(archive)));
            return ExitStatus.Done;
        });
        return command;
    }
}
