namespace EdgeApnea.Portability;

internal sealed class CheckedArithmetic : Rule
{
    public override string Advice => "The interpreter never throws on overflow: compare with the limits.";

    public override string? Find(Site site) =>
        site.Operation.Contains(".ovf", StringComparison.Ordinal) ? "uses checked arithmetic" : null;
}
