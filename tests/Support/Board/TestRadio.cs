using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Testing;

/// <summary>A radio that shows what it advertises, and carries the bytes of a link while it is on.</summary>
internal sealed class TestRadio : IRadio
{
    /// <summary>Null while it is off.</summary>
    public (string Name, int Passkey)? Advertised { get; private set; }

    public ILink? PairedHost { get; set; }

    public void TurnOn(string name, int passkey) => Advertised = (name, passkey);

    public void TurnOff() => Advertised = null;

    public int Read(byte[] buffer, int offset, int count, int waitMilliseconds) => Advertised is null
        ? throw new InvalidOperationException("The radio is off.")
        : PairedHost?.Read(buffer, offset, count, waitMilliseconds) ?? 0;

    public void Write(byte[] buffer, int offset, int count) => PairedHost?.Write(buffer, offset, count);
}
