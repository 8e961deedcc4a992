using System.Diagnostics;
using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Bench;

/// <summary>A finished device, through its firmware. It keeps count of how its link does meanwhile.</summary>
public sealed class DeviceBoard(DeviceClient device, bool isByCable) : IBoard
{
    /// <summary>In a smaller reply the turning of the line takes longer than the bytes.</summary>
    private const int LeastTimedBytes = 1_000;

    private readonly int _repeatsAtFirst = device.RepeatedRequests;
    private long _timedBytes;
    private TimeSpan _timed;

    public string SerialNumber => device.Status.SerialNumber;

    public DeviceSettings Settings { get; } = device.ReadSettings();

    public bool IsTethered => isByCable || device.Status.IsOnUsbPower;

    internal bool IsByCable => isByCable;

    internal DeviceClient Device => device;

    internal int Requests { get; private set; }

    /// <summary>Since it first answered, for opening a port may restart it.</summary>
    internal int Repeats => device.RepeatedRequests - _repeatsAtFirst;

    /// <summary>Null where no large reply came.</summary>
    internal double? BytesPerSecond => _timedBytes == 0 ? null : _timedBytes / _timed.TotalSeconds;

    public bool Reaches(Part part) => true;

    public Inspection Inspect(Part part)
    {
        Requests++;
        return device.Inspect(part);
    }

    public void StartProbe(ProbeSetup setup)
    {
        Requests++;
        device.StartProbe(setup);
    }

    public ProbeBlock ReadProbe(int firstFrame, int firstLight)
    {
        Requests++;
        long start = Stopwatch.GetTimestamp();
        ProbeBlock block = device.ReadProbe(firstFrame, firstLight);
        if (!block.IsRunning && block.Frames.Bytes.Length >= LeastTimedBytes)
        {
            _timedBytes += block.Frames.Bytes.Length;
            _timed += Stopwatch.GetElapsedTime(start);
        }

        return block;
    }

    public void StopProbe() => device.StopProbe();
}
