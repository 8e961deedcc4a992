namespace EdgeApnea.Portability;

/// <summary>Checks the assemblies named. Exit status: 0 none is refused, 1 one is or cannot be read, 2 usage.</summary>
internal sealed class PortabilityCommand(TextWriter output, TextWriter error)
{
    public int Run(string[] paths)
    {
        if (paths.Length == 0 || paths.Any(path => path.StartsWith('-')))
        {
            error.WriteLine("Usage: EdgeApnea.Portability ASSEMBLY... (each built for nanoFramework, with its .pdb)");
            return 2;
        }

        return paths.Count(Passes) == paths.Length ? 0 : 1;
    }

    private bool Passes(string path)
    {
        try
        {
            using var build = NanoBuild.Open(path);
            List<Finding> findings = [.. Rulebook.Check(build.Sites)];
            findings.ForEach(error.WriteLine);
            output.WriteLine($"{Path.GetFileName(path)}: {build.MethodCount} methods, {findings.Count} refusals.");
            return findings.Count == 0;
        }
        catch (Exception failure) when (Explain(failure) is string cause)
        {
            error.WriteLine($"{path}: {cause}");
            return false;
        }
    }

    private static string? Explain(Exception failure) => failure switch
    {
        AssemblyResolutionException missing => $"it needs {missing.AssemblyReference.Name}.dll. Put that beside it.",
        SymbolsNotFoundException or SymbolsNotMatchingException => "its .pdb is missing or stale. Build it again.",
        FileNotFoundException or DirectoryNotFoundException => "there is no such file. Build it first.",
        BadImageFormatException or UnauthorizedAccessException => "it cannot be read as an assembly. Name the .dll.",
        InvalidDataException => failure.Message,
        _ => null,
    };
}
