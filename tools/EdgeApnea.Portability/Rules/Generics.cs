namespace EdgeApnea.Portability;

internal sealed class Generics : Rule
{
    public override string Advice =>
        "Generics crash the interpreter: write it for the one type, or declare a delegate.";

    public override string? Find(Site site) => site switch
    {
        { Declared: IGenericParameterProvider { HasGenericParameters: true } } => "is generic",
        { Instruction.Operand: GenericInstanceMethod method } => $"calls the generic {method.Name}",
        _ => site.Uses(type => type.IsGenericInstance),
    };
}
