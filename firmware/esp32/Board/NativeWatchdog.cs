using EdgeApnea.Firmware;
using EdgeApnea.Native;

namespace EdgeApnea.Esp32;

internal sealed class NativeWatchdog : IWatchdog
{
    public void Feed() => Acquisition.FeedWatchdog();
}
