using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>A test that goes in short steps, so that the device answers and feeds its watchdog meanwhile.</summary>
internal interface IDeviceTest
{
    TestReport Report { get; }

    /// <summary>Goes through one second of signal. It is not called once the report is finished.</summary>
    void Step();
}
