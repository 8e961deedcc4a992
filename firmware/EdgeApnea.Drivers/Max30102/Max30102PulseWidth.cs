namespace EdgeApnea.Drivers;

/// <summary>The LED_PW field: 15 to 18 bits, at up to 1,600, 1,000, 800 and 400 samples a second.</summary>
public enum Max30102PulseWidth
{
    Microseconds69 = 0,
    Microseconds118 = 1,
    Microseconds215 = 2,
    Microseconds411 = 3,
}
