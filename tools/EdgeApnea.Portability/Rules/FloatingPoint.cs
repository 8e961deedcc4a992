namespace EdgeApnea.Portability;

internal sealed class FloatingPoint : Rule
{
    public override string Advice => "Summaries must be the same on every machine: use fixed point.";

    public override string? Find(Site site) => site switch
    {
        { IsInSummariser: false } => null,

        // Such as ldc.r8, conv.r.un and ldelem.r4.
        _ when site.Operation.Split('.') is [_, "r" or "r4" or "r8", ..] => "computes in floating point",
        _ => site.Uses(type => type.MetadataType is MetadataType.Single or MetadataType.Double),
    };
}
