namespace EdgeApnea.Protocol;

/// <summary>Why a device did not do as it was asked. The numbers are sent.</summary>
public enum Refusal
{
    UnknownVersion = 1,
    UnknownRequest = 2,
    MalformedRequest = 3,
    NoSuchLog = 4,

    /// <summary>The offset is at or past the end of the log.</summary>
    PastTheEnd = 5,
    CardFailed = 6,
}
