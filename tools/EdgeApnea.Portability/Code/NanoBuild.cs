namespace EdgeApnea.Portability;

/// <summary>An assembly built for nanoFramework, with its symbols and its references beside it.</summary>
internal sealed class NanoBuild(ModuleDefinition module) : IDisposable
{
    public int MethodCount => module.GetTypes().Sum(type => type.Methods.Count);

    /// <summary>Every declaration and instruction.</summary>
    public IEnumerable<Site> Sites => module.GetTypes().SelectMany(SitesOf);

    /// <exception cref="InvalidDataException">It is a build for .NET, whose code differs.</exception>
    public static NanoBuild Open(string path)
    {
        var parameters = new ReaderParameters { AssemblyResolver = new FolderResolver(path), ReadSymbols = true };
        var build = new NanoBuild(ModuleDefinition.ReadModule(path, parameters));
        if (!build.IsForNanoFramework())
        {
            build.Dispose();
            throw new InvalidDataException("it is not built for nanoFramework. Name the output of firmware/nano.");
        }

        return build;
    }

    public void Dispose()
    {
        module.AssemblyResolver.Dispose();
        module.Dispose();
    }

    private bool IsForNanoFramework() =>
        module.TypeSystem.CoreLibrary is AssemblyNameReference { Name: "mscorlib", Version.Major: 1 };

    private static IEnumerable<Site> SitesOf(TypeDefinition type) =>
    [
        new(type, [type.BaseType, .. type.Interfaces.Select(implemented => implemented.InterfaceType)]),
        .. type.Fields.Select(field => new Site(field, [field.FieldType])),
        .. type.Methods.Select(method => new Site(method, [.. method.Signature(), .. NamedLocalsOf(method)])),
        .. from method in type.Methods
           from instruction in method.Instructions()
           select new Site(method, TypesOf(instruction), instruction),
    ];

    /// <summary>The compiler's own locals hold only what some instruction gave, and that is a site itself.</summary>
    private static IEnumerable<TypeReference> NamedLocalsOf(MethodDefinition method) =>
        from local in method.Body?.Variables ?? []
        where method.DebugInformation.TryGetName(local, out _)
        select local.VariableType;

    private static TypeReference[] TypesOf(Instruction instruction) => instruction.Operand switch
    {
        TypeReference type => [type],
        FieldReference field => [field.DeclaringType, field.FieldType],
        MethodReference method => [method.DeclaringType, .. method.Signature()],
        _ => [],
    };
}
