namespace EdgeApnea.Portability;

/// <summary>
/// Finds references beside an assembly and nowhere else. Cecil's own resolver would fall back on .NET's libraries.
/// </summary>
internal sealed class FolderResolver(string assemblyPath) : IAssemblyResolver
{
    private readonly Dictionary<string, AssemblyDefinition> _opened = [];

    public AssemblyDefinition Resolve(AssemblyNameReference name) => Resolve(name, new ReaderParameters());

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters)
    {
        if (!_opened.TryGetValue(name.Name, out AssemblyDefinition? assembly))
        {
            string path = Path.Combine(Path.GetDirectoryName(assemblyPath) ?? "", name.Name + ".dll");
            parameters.AssemblyResolver = this;
            _opened[name.Name] = assembly = File.Exists(path)
                ? AssemblyDefinition.ReadAssembly(path, parameters)
                : throw new AssemblyResolutionException(name);
        }

        return assembly;
    }

    public void Dispose() => _opened.Values.ToList().ForEach(assembly => assembly.Dispose());
}
