namespace EdgeApnea.Portability;

internal sealed class HiddenMethods : Rule
{
    public override string Advice => "The interpreter takes it for an override: give it another name.";

    public override string? Find(Site site) =>
        site.Declared is MethodDefinition method and not { IsVirtual: true, IsReuseSlot: true }
        && InheritedBy(method.DeclaringType).FirstOrDefault(old => old.IsVirtual && old.Matches(method)) is { } hidden
            ? $"hides {hidden.Path()}"
            : null;

    private static IEnumerable<MethodDefinition> InheritedBy(TypeDefinition type) =>
        type.BaseType?.Resolve() is TypeDefinition parent ? parent.Methods.Concat(InheritedBy(parent)) : [];
}
