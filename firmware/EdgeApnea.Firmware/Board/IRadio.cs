using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>
/// The GATT service. As a link it carries bytes only to and from a host that has paired with the passkey, and it is
/// used only while it is on.
/// </summary>
public interface IRadio : ILink
{
    /// <summary>Advertises whenever no host is connected, until it is turned off.</summary>
    /// <exception cref="System.IO.IOException">The radio does not start.</exception>
    void TurnOn(string name, int passkey);

    /// <summary>Drops any connection.</summary>
    void TurnOff();
}
