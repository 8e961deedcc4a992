using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>At home nobody else sets a wearable's clock, and without one its nights have no date.</summary>
internal static class WearableClock
{
    private static readonly TimeSpan WorthSetting = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan WorthTelling = TimeSpan.FromMinutes(10);

    public static bool IsWrong(DeviceStatus status, TimeProvider clock) => ErrorOf(status, clock) > WorthTelling;

    /// <summary>Returns whether it was set. A device allows that only while no night is open.</summary>
    public static bool SetIfOff(DeviceClient device, DeviceStatus status, TimeProvider clock)
    {
        if (status.State == DeviceState.Recording || ErrorOf(status, clock) < WorthSetting)
        {
            return false;
        }

        try
        {
            device.SetClock(() => clock.GetLocalNow().DateTime);
            return true;
        }
        catch (DeviceException refused) when (refused.Refusal == Refusal.Recording)
        {
            return false;
        }
    }

    private static TimeSpan ErrorOf(DeviceStatus status, TimeProvider clock) =>
        (clock.GetLocalNow().DateTime - new DateTime(status.WallTicks)).Duration();
}
