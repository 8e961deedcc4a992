namespace EdgeApnea.Portability;

/// <summary>The declaration of a type, field or method, or one instruction of a method.</summary>
internal sealed class Site(IMemberDefinition member, TypeReference?[] types, Instruction? instruction = null)
{
    /// <summary>What is declared, or the method that holds the instruction.</summary>
    public IMemberDefinition Member => member;

    /// <summary>Null at an instruction.</summary>
    public IMemberDefinition? Declared => instruction is null ? member : null;

    /// <summary>Null at a declaration.</summary>
    public Instruction? Instruction => instruction;

    /// <summary>The instruction's name, such as "conv.u8"; empty at a declaration.</summary>
    public string Operation => instruction?.OpCode.Name ?? "";

    /// <summary>
    /// Symbols place only statements. A declaration gets the first statement of its method or its type, and none when
    /// there is no code in it.
    /// </summary>
    public SourceLine? Line =>
        (member is MethodDefinition method ? SourceLine.Of(method, instruction?.Offset ?? 0) : null)
        ?? Owner.Methods.Select(other => SourceLine.Of(other, 0)).MinBy(line => line?.Number);

    /// <summary>False for a board's own code, which has to speak its libraries' types.</summary>
    public bool IsPortable =>
        Namespace is "EdgeApnea.Signal" or "EdgeApnea.Protocol" or "EdgeApnea.Drivers" or "EdgeApnea.Firmware";

    public bool IsInSummariser => Namespace is "EdgeApnea.Signal";

    private TypeDefinition Owner => member as TypeDefinition ?? member.DeclaringType;

    private string Namespace => Outermost(Owner).Namespace;

    /// <summary>Looks at the types that the site names, and at their parts: in int[][], at int[] and int.</summary>
    /// <returns>"uses" and the first type that matches; null when none does.</returns>
    public string? Uses(Func<TypeReference, bool> matches) =>
        types.SelectMany(PartsOf).FirstOrDefault(matches) is TypeReference type ? $"uses {type.Name}" : null;

    private static TypeDefinition Outermost(TypeDefinition type) =>
        type.IsNested ? Outermost(type.DeclaringType) : type;

    private static IEnumerable<TypeReference> PartsOf(TypeReference? type)
    {
        for (; type is not null; type = (type as TypeSpecification)?.ElementType)
        {
            yield return type;
        }
    }
}
