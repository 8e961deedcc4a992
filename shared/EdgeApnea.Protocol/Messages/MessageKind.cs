namespace EdgeApnea.Protocol;

/// <summary>The numbers are sent. Replies have the top bit set, so that neither end answers its own echo.</summary>
public enum MessageKind
{
    Hello = 0x01,
    ListNights = 0x02,
    Read = 0x03,

    Status = 0x81,
    Nights = 0x82,
    Data = 0x83,
    Refusal = 0xFF,
}
