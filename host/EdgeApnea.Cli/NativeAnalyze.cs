using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Text;

namespace EdgeApnea.Cli;

/// <summary>
/// The packed tool may hold <c>analyze</c> a second time, compiled from the same source to a native program. That has
/// no types to load and nothing to compile, which is a third of the time of a night. See docs/performance.md.
/// </summary>
internal static class NativeAnalyze
{
    /// <summary>Replaces this process with that program. It returns only where that cannot be done.</summary>
    public static void HandOverIfPossible(string[] arguments)
    {
        string program = Path.Join(AppContext.BaseDirectory, "EdgeApnea.Analyze");
        if (!OperatingSystem.IsLinux() || !Avx2.IsSupported || !File.Exists(program) || NamesModel(arguments)
            || Environment.GetEnvironmentVariable("EDGEAPNEA_NATIVE") == "0")
        {
            return;
        }

        // The first is the program's name, which its help shows, and a null ends the list.
        nint[] list = new nint[arguments.Length + 2];
        for (int i = 0; i <= arguments.Length; i++)
        {
            list[i] = Marshal.StringToCoTaskMemUTF8(i == 0 ? "edgeapnea" : arguments[i - 1]);
        }

        RemoveDiagnosticPorts();
        _ = Execute(Marshal.StringToCoTaskMemUTF8(program), list);
    }

    /// <summary>That program leaves out the studies' methods, whose files are read by reflection.</summary>
    private static bool NamesModel(string[] arguments) =>
        Array.Exists(arguments, argument => argument.StartsWith("--model", StringComparison.Ordinal));

    /// <summary>
    /// .NET makes these for a debugger and removes them at an exit, which it will not see. They are named after the
    /// process and the time of its start.
    /// </summary>
    private static void RemoveDiagnosticPorts()
    {
        const int StartTimeAfterName = 20;
        try
        {
            string status = Encoding.Latin1.GetString(File.ReadAllBytes("/proc/self/stat"));
            string key = $"{Environment.ProcessId}-{status[status.LastIndexOf(')')..].Split(' ')[StartTimeAfterName]}";
            File.Delete(Path.Join(Path.GetTempPath(), $"dotnet-diagnostic-{key}-socket"));
            File.Delete(Path.Join(Path.GetTempPath(), $"clr-debug-pipe-{key}-in"));
            File.Delete(Path.Join(Path.GetTempPath(), $"clr-debug-pipe-{key}-out"));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Where they cannot be reached, .NET could not make them either.
        }
    }

    [DllImport("libc", EntryPoint = "execv")]
    private static extern int Execute(nint path, nint[] arguments);
}
