namespace EdgeApnea.Downloads;

/// <summary>Finds, without running it, what would keep a build from loading on its system.</summary>
internal static class NativeCheck
{
    /// <exception cref="DownloadException">It names every problem.</exception>
    public static void Require(Publication built)
    {
        Platform platform = built.Platform;
        string[] problems =
        [
            .. MissingLibraries(built),
            .. built.Files.Prepend(built.Program).SelectMany(path =>
                NativeBinary.Read(File.ReadAllBytes(path)) is { } binary
                    ? Problems(binary, platform).Select(problem => $"{Path.GetFileName(path)} {problem}")
                    : []),
        ];
        if (problems.Length > 0)
        {
            throw new DownloadException($"The build for {platform.Id} would not run. {string.Join(" ", problems)}");
        }
    }

    /// <summary>Each is a sentence that lacks its subject.</summary>
    public static IEnumerable<string> Problems(NativeBinary binary, Platform platform)
    {
        if ((binary.Format, binary.Processor) != (platform.Format, platform.Processor))
        {
            yield return "is for another system or processor.";
            yield break;
        }

        foreach (string import in binary.Imports.Where(import => !platform.Provided.IsMatch(import)))
        {
            yield return $"loads {import}, which a user's computer may lack.";
        }

        if (binary.Oldest > platform.Oldest)
        {
            yield return $"needs version {binary.Oldest} of the system, and the download promises {platform.Oldest}.";
        }

        if (binary is { Format: BinaryFormat.MachO, IsSealed: false })
        {
            yield return "has no signature that fits it, so Apple silicon would refuse it.";
        }
    }

    /// <summary>.NET looks only for those that deps.json names.</summary>
    private static IEnumerable<string> MissingLibraries(Publication built)
    {
        string manifest = built.Files.Single(path => path.EndsWith(".deps.json", StringComparison.Ordinal));
        string named = File.ReadAllText(manifest);
        return built.Platform.Libraries
            .Where(library => !built.Files.Any(path => Path.GetFileName(path) == library) || !named.Contains(library))
            .Select(library => $"{library} is missing.");
    }
}
