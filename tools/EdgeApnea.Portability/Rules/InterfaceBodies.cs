namespace EdgeApnea.Portability;

internal sealed class InterfaceBodies : Rule
{
    public override string Advice => "The interpreter cannot call it: move the body to the classes.";

    public override string? Find(Site site) =>
        site.Declared is MethodDefinition { DeclaringType.IsInterface: true, HasBody: true, IsStatic: false }
            ? "is a default interface method"
            : null;
}
