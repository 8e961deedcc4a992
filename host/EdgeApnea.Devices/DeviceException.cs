namespace EdgeApnea.Devices;

/// <summary>A device cannot be reached or read. The message is one line: where, what is wrong and what to do.</summary>
public sealed class DeviceException(string device, string problem) : IOException($"{device}: {problem}");
