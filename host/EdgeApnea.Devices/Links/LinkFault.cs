namespace EdgeApnea.Devices;

/// <summary>Why a link carries nothing, where <see cref="BleFault"/> does not say.</summary>
internal enum LinkFault
{
    PortMissing,
    PortInUse,
    PortForbidden,
    NotSerial,

    /// <summary>The link is open, and requests go unanswered.</summary>
    Silence,
}
