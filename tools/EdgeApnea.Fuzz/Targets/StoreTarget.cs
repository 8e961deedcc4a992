namespace EdgeApnea.Fuzz;

/// <summary>What a device finds in its flash. What it accepts, it must be able to use and to store again.</summary>
internal sealed class StoreTarget() : Target("store")
{
    public override IEnumerable<byte[]> Seeds() =>
        [new StoredState { Passkey = 246_810, Settings = { StudyCode = "S-14" } }.Encode()];

    protected override void Parse(byte[] bytes)
    {
        if (StoredState.Decode(bytes) is StoredState state)
        {
            byte[] stored = state.Encode();
            Expect(StoredState.Decode(stored)?.Encode().SequenceEqual(stored) == true);
            Expect(state.Passkey is 0 or (>= Passkey.Least and <= Passkey.Most));
        }
    }
}
