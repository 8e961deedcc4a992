namespace EdgeApnea.Firmware;

/// <summary>The limits for one lithium cell. A battery that cannot be measured stops nothing.</summary>
internal sealed class BatteryGuard(IPower power)
{
    /// <summary>With less, the night would be too short to judge.</summary>
    private const int LeastToBeginMillivolts = 3_600;

    /// <summary>Leaves a 3.3 V regulator the room to close the logs.</summary>
    private const int EmptyMillivolts = 3_400;

    /// <summary>So that the dip of a write to the card, or of the radio, does not end a night.</summary>
    private const int EmptySeconds = 10;

    private int _lowSeconds;

    public bool CanBegin => !IsUnder(LeastToBeginMillivolts);

    /// <summary>Call it once a second.</summary>
    public bool HasRunOut()
    {
        _lowSeconds = IsUnder(EmptyMillivolts) ? _lowSeconds + 1 : 0;
        return _lowSeconds >= EmptySeconds;
    }

    private bool IsUnder(int millivolts) => power.ReadBatteryMillivolts() is > 0 and int read && read < millivolts;
}
