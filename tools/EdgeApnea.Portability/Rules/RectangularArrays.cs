namespace EdgeApnea.Portability;

internal sealed class RectangularArrays : Rule
{
    public override string Advice => "Arrays of several dimensions crash the interpreter: use an array of arrays.";

    public override string? Find(Site site) => site.Uses(type => type is ArrayType { IsVector: false });
}
