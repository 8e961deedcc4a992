using EdgeApnea.Protocol;

namespace EdgeApnea.Bench;

/// <summary>The ADS1299's digital half: its ID, its reset values, and a write that is read back.</summary>
internal static class RegisterChecks
{
    private const int FirstChannelRegister = 0x05;
    private const int Config3 = 0x03;
    private const int Gpio = 0x14;

    private const string BusAdvice = "Check DIN, DOUT and SCLK for shorts and ringing, and that SPI is in mode 1.";

    /// <summary>Returns the count of channels; 0 where the chip cannot be spoken to.</summary>
    public static int Run(Findings run)
    {
        run.Plan.Tell("ADS1299: registers");
        Inspection found = run.Board.Inspect(Part.Converter);
        int[] values = found.Values;
        bool answers = values.Length > Inspection.ConverterRegisters;
        int channels = answers ? 4 + 2 * (values[0] & 0x03) : 0;
        string id = answers ? $"0x{values[0]:X2}, {channels} channels" : "no ADS1299";
        if (!run.Require("ADS1299 ID", answers, id, "0x1C to 0x1E in its low bits", found.Problem))
        {
            return 0;
        }

        string[] wrong =
        [
            .. Enumerable.Range(1, Inspection.ConverterRegisters - 1)
                .Where(address => (values[address] & SettledBits(address)) != ResetValue(address, channels))
                .Select(address => $"0x{address:X2} is 0x{values[address]:X2}"),
        ];
        run.Require(
            "ADS1299 reset values",
            wrong.Length == 0,
            wrong.Length == 0 ? "all as expected" : string.Join(", ", wrong.Take(3)),
            "the datasheet's",
            $"The chip did not reset, or its registers are misread. {BusAdvice}");
        int[][] echoes = [.. values.Skip(Inspection.ConverterRegisters).Chunk(2)];
        bool isKept = run.Require(
            "ADS1299 write and read",
            echoes.All(pair => pair[0] == pair[^1]),
            string.Join(", ", echoes.Select(pair => $"0x{pair[^1]:X2}")),
            string.Join(", ", echoes.Select(pair => $"0x{pair[0]:X2}")),
            BusAdvice);
        return isKept ? channels : 0;
    }

    /// <summary>
    /// Leaves out those that follow a pin: the bias electrode's state, the leads', and the GPIO levels.
    /// </summary>
    private static int SettledBits(int address) => address switch
    {
        Config3 => 0xFE,
        0x12 or 0x13 => 0,
        Gpio => 0x0F,
        _ => 0xFF,
    };

    private static int ResetValue(int address, int channels) => address switch
    {
        0x01 => 0x96,
        0x02 => 0xC0,
        Config3 => 0x60,
        Gpio => 0x0F,
        >= FirstChannelRegister when address < FirstChannelRegister + channels => 0x61,
        _ => 0,
    };
}
