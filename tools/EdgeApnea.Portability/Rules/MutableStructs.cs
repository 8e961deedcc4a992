namespace EdgeApnea.Portability;

/// <summary>The interpreter's dup copies a reference to a struct, and the optimiser turns copies into dup.</summary>
internal sealed class MutableStructs : Rule
{
    public override string Advice =>
        "In an optimised build, a change to a copy can reach the original: make it readonly, or a class.";

    public override string? Find(Site site) =>
        site.Declared is TypeDefinition { IsValueType: true, IsEnum: false } type
        && type.Fields.Any(field => !field.IsStatic && !field.IsInitOnly)
            ? "is a struct that can change"
            : null;
}
