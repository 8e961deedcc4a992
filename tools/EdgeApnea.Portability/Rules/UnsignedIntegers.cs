namespace EdgeApnea.Portability;

internal sealed class UnsignedIntegers : Rule
{
    public override string Advice =>
        "A value keeps its unsigned tag through a cast, and then shifts and widens wrongly: use int or long.";

    public override string? Find(Site site) => site switch
    {
        { IsPortable: false } => null,
        { Operation: "conv.u4" } => "converts to UInt32",

        // A long switch on strings hashes them, and only compares the hash.
        { Instruction.Operand: MethodReference { Name: "ComputeStringHash" } } => null,
        _ => site.Uses(type => type.MetadataType is MetadataType.UInt32 or MetadataType.UInt64),
    };
}
