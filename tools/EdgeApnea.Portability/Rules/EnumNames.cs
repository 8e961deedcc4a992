namespace EdgeApnea.Portability;

/// <summary>
/// Interpolation boxes an enum, and ToString and concatenation make a constrained call on it. Where a box goes
/// cannot be told, so all are refused.
/// </summary>
internal sealed class EnumNames : Rule
{
    public override string Advice =>
        "An enum prints as its number there and as its name on .NET: cast it to int, or name it in a switch.";

    public override string? Find(Site site) =>
        site is { Operation: "box" or "constrained.", Instruction.Operand: TypeReference type }
        && type.Resolve() is { IsEnum: true }
            ? $"treats the enum {type.Name} as an object"
            : null;
}
