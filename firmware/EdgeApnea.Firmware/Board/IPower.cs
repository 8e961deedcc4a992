namespace EdgeApnea.Firmware;

public interface IPower
{
    /// <summary>True too when the board cannot tell. It is read many times a second.</summary>
    bool IsOnUsb { get; }

    /// <summary>0 when unknown.</summary>
    int ReadBatteryMillivolts();

    /// <summary>
    /// Draws as little as it can until the button is pressed or USB power comes. It may restart the program in place
    /// of returning, but keeps the wall clock.
    /// </summary>
    void Sleep();
}
