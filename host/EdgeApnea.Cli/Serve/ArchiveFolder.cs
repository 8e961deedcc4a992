using System.CommandLine;
using System.Runtime.InteropServices;

namespace EdgeApnea.Cli;

/// <summary>What the commands that use an archive have in common.</summary>
internal static class ArchiveFolder
{
    private const int GroupAndOthers = 0b000_111_111;

    /// <summary>Without it, the archive is the user's own.</summary>
    /// <param name="name">Of that one's folder.</param>
    public static Option<string> Option(string description, string name = "archive") => new("--archive")
    {
        Description = description,
        HelpName = "DIR",
        DefaultValueFactory = _ => Path.Join(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "EdgeApnea",
            name),
    };

    /// <summary>
    /// Closes every file that this process makes from now on to other users, whichever library makes it. The archive's
    /// folder is closed anyway; this holds for a backup too, and for a file that is moved out.
    /// </summary>
    public static void KeepNewFilesPrivate()
    {
        if (!OperatingSystem.IsWindows())
        {
            _ = SetMask(GroupAndOthers);
        }
    }

    [DllImport("libc", EntryPoint = "umask")]
    private static extern int SetMask(int mask);
}
