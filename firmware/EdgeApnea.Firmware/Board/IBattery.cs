namespace EdgeApnea.Firmware;

public interface IBattery
{
    /// <summary>0 when unknown.</summary>
    int ReadMillivolts();
}
