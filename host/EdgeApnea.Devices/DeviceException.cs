using EdgeApnea.Protocol;

namespace EdgeApnea.Devices;

/// <summary>A device cannot be reached or read. The message is one line: where, what is wrong and what to do.</summary>
public sealed class DeviceException(string device, string problem) : IOException($"{device}: {problem}")
{
    /// <summary>Set when the device answered with a refusal, and so can still be asked for something else.</summary>
    public Refusal? Refusal { get; init; }

    /// <summary>For those who word the failure themselves, as is <see cref="RadioFault"/>.</summary>
    internal LinkFault? LinkFault { get; init; }

    internal BleFault? RadioFault { get; init; }
}
