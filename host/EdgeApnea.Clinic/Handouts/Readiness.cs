using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>A quick look at whether a device could record tonight. It is no bench test.</summary>
internal static class Readiness
{
    /// <summary>With less, the firmware begins no night.</summary>
    public const int LeastMillivolts = 3_600;

    /// <summary>What rules the device out, a sentence or two for each thing.</summary>
    public static IEnumerable<string> Obstacles(DeviceClient device, int channels)
    {
        DeviceStatus status = device.ReadStatus();
        if (status.BatteryMillivolts is > 0 and < LeastMillivolts)
        {
            yield return $"Its battery is too low to begin a night, at {status.BatteryMillivolts / 1e3:0.0} V. "
                + "Charge it, and prepare it again.";
        }

        if (!device.IsByRadio && !status.IsOnUsbPower)
        {
            yield return "It does not sense its cable, so it could record while it is plugged in. Have it repaired.";
        }

        Inspection converter = device.Inspect(Part.Converter);
        if (converter.Values is not [int identity, ..])
        {
            yield return $"Its electrode amplifier does not work. {converter.Problem}";
        }
        else if (InputsOf(identity) < channels)
        {
            yield return $"Its amplifier has {InputsOf(identity)} inputs, and these leads need {channels}.";
        }

        if (device.Inspect(Part.Oximeter) is { Values: [] } oximeter)
        {
            yield return $"Its finger sensor does not answer. {oximeter.Problem}";
        }

        Inspection card = device.Inspect(Part.Card);
        if (card.Values is [] || card.Values.Skip(Inspection.CardWrongBytes).Take(2).Any(bytes => bytes > 0))
        {
            yield return $"Its memory card does not keep what is written to it. {card.Problem}".TrimEnd();
        }
    }

    /// <summary>From the lowest two bits of the ADS1299's ID register.</summary>
    private static int InputsOf(int identity) => 4 + 2 * (identity & 3);
}
