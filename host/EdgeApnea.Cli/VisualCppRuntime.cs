using System.Diagnostics;

namespace EdgeApnea.Cli;

/// <summary>ONNX Runtime needs it on Windows, which does not come with it.</summary>
internal static class VisualCppRuntime
{
    /// <summary>Code from a newer compiler crashes in the mutexes of an older one.</summary>
    private static readonly Version Oldest = new(14, 40);

    /// <summary>Null if there is none.</summary>
    public static Version? Installed()
    {
        string library = Path.Join(Environment.SystemDirectory, "msvcp140.dll");
        return File.Exists(library) && FileVersionInfo.GetVersionInfo(library) is var file
            ? new(file.FileMajorPart, file.FileMinorPart)
            : null;
    }

    /// <summary>A sentence on what to install; null if nothing.</summary>
    public static string? FindProblem(Version? installed) => installed >= Oldest
        ? null
        : "EdgeApnea needs Microsoft's Visual C++ Redistributable, which is missing from this computer or too old. It "
          + "is free: install it from https://aka.ms/vs/17/release/vc_redist.x64.exe and start EdgeApnea again.";
}
