namespace EdgeApnea.Portability;

/// <summary>Follows each call of a static initialiser to every method of the assembly that it could run.</summary>
internal sealed class InitialiserOrder : Rule
{
    public override string Advice =>
        "Static initialisers do not run on demand, so it may still be 0: use a constant, or a method that makes it.";

    public override string? Find(Site site) =>
        site is { Member: MethodDefinition { Name: ".cctor" } initialiser, Instruction: Instruction instruction }
        && ForeignStatic(instruction, initialiser.DeclaringType, []) is FieldDefinition field
            ? $"reaches {field.Path()}"
            : null;

    /// <summary>Other assemblies are initialised before those that use them, so their statics are safe.</summary>
    private static FieldDefinition? ForeignStatic(
        Instruction instruction, TypeDefinition owner, HashSet<MethodDefinition> seen) => instruction.Operand switch
        {
            FieldDefinition { IsStatic: true, InitialValue: [] } field when field.DeclaringType != owner => field,
            MethodReference called => Targets(called, owner.Module)
                .Where(seen.Add)
                .SelectMany(method => method.Instructions())
                .Select(next => ForeignStatic(next, owner, seen))
                .FirstOrDefault(field => field is not null),
            _ => null,
        };

    private static IEnumerable<MethodDefinition> Targets(MethodReference called, ModuleDefinition module) =>
        from type in module.GetTypes()
        from method in type.Methods
        where method == called || (method.IsVirtual && Implements(method, called))
        select method;

    private static bool Implements(MethodDefinition method, MethodReference called) =>
        (method.Matches(called) || method.Overrides.Any(called.Matches)) && called.Resolve() is { IsVirtual: true };
}
