namespace EdgeApnea.Testing;

/// <summary>A PC's Bluetooth on a private bus, with one wearable in range that has never been paired.</summary>
internal sealed class StandInAir : IDisposable
{
    private readonly List<StandInWearable> _wearables = [];

    public StandInAir(TestBoard board)
    {
        BlueZ = new StandInBlueZ(Bus);
        Wearable = new StandInWearable(board);
        Device = Add(Wearable);
    }

    public PrivateBus Bus { get; } = new();

    public StandInBlueZ BlueZ { get; }

    public StandInWearable Wearable { get; }

    public StandInDevice Device { get; }

    public StandInDevice Add(StandInWearable wearable)
    {
        _wearables.Add(wearable);
        return BlueZ.BringInRange(wearable);
    }

    public void Dispose()
    {
        _wearables.ForEach(wearable => wearable.Dispose());
        BlueZ.Dispose();
        Bus.Dispose();
    }
}
