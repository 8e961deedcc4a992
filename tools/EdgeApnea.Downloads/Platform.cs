using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace EdgeApnea.Downloads;

/// <summary>A system that there is a download for. Its read-me and docs/download.md state these limits.</summary>
/// <param name="Id">.NET's runtime identifier.</param>
internal sealed record Platform(string Id, BinaryFormat Format, Architecture Processor)
{
    public static Platform Linux { get; } = new("linux-x64", BinaryFormat.Elf, Architecture.X64)
    {
        Libraries = UnixLibraries("so"),
        Provided = new(@"^(lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+)|ld-linux-x86-64)\.so\.\d$"),
        Oldest = new(2, 34),
    };

    /// <summary>The Visual C++ runtime is no part of Windows, so the program looks for it when it starts.</summary>
    public static Platform Windows { get; } = new("win-x64", BinaryFormat.Pe, Architecture.X64)
    {
        Libraries =
        [
            "onnxruntime.dll", "libSkiaSharp.dll", "libHarfBuzzSharp.dll", "e_sqlite3.dll",
            "Microsoft.Windows.SDK.NET.dll", "WinRT.Runtime.dll",
        ],
        Provided = new(
            "^(api-ms-win-.*|advapi32|dbghelp|dxgi|fontsub|kernel32|ole32|oleaut32|setupapi|shell32|user32"
            + @"|(msvcp|vcruntime)140(_1)?)\.dll$",
            RegexOptions.IgnoreCase),
    };

    public static Platform MacOS { get; } = new("osx-arm64", BinaryFormat.MachO, Architecture.Arm64)
    {
        Libraries = UnixLibraries("dylib"),
        Provided = new("^/(usr/lib|System/Library)/"),
        Oldest = new(14, 0),
    };

    public static IReadOnlyList<Platform> All { get; } = [Linux, Windows, MacOS];

    /// <summary>Those that are loaded only when needed, so that a build would start without them.</summary>
    public required IReadOnlyList<string> Libraries { get; init; }

    /// <summary>Matches the libraries that a binary may expect of the computer.</summary>
    public required Regex Provided { get; init; }

    /// <summary>The oldest glibc or macOS that the download is said to run on.</summary>
    public Version? Oldest { get; private init; }

    public bool IsWindows => Format == BinaryFormat.Pe;

    public string ProgramName => IsWindows ? "edgeapnea.exe" : "edgeapnea";

    private static string[] UnixLibraries(string ending) => Array.ConvertAll(
        ["onnxruntime", "SkiaSharp", "HarfBuzzSharp", "e_sqlite3", "System.IO.Ports.Native"],
        (string name) => $"lib{name}.{ending}");
}
