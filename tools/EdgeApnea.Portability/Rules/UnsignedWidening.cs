namespace EdgeApnea.Portability;

/// <summary>
/// The compiler makes a long of a byte, a char, a ushort or a constant from 2^31 to 2^32 - 1 with conv.u8, which tags
/// it as unsigned with no unsigned type in the source. An operation keeps the tag of its left operand, and a store
/// that of its target, so the value is harmless where the next instruction takes it in one of those ways.
/// </summary>
internal sealed class UnsignedWidening : Rule
{
    private static readonly string[] DropTheTag =
    [
        "add", "sub", "mul", "div", "rem", "and", "or", "xor",
        "ceq", "cgt", "clt", "beq", "bne", "bge", "bgt", "ble", "blt",
        "stloc", "starg", "stfld", "stsfld", "stelem",
    ];

    public override string Advice =>
        "It is tagged as unsigned, so >> and % go wrong below zero: cast it to int first, or put it on the right.";

    public override string? Find(Site site) =>
        site is { IsPortable: true, Operation: "conv.u8", Instruction.Next.OpCode.Name: string next }
        && !DropTheTag.Contains(next.Split('.')[0])
            ? "widens a byte, a char or a constant of 32 bits to a long"
            : null;
}
