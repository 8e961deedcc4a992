using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Bench;

/// <summary>The MAX30102, with a finger on it.</summary>
internal sealed class OximeterChecks(Findings run)
{
    private const int FullScale = (1 << 18) - 1;
    private const int PulseSeconds = 8;

    private static readonly string[] Colours = ["red", "infrared"];
    private static readonly int[] Milliamps = [2, 6, 12];

    public static void Run(Findings run)
    {
        run.Plan.Tell("MAX30102: registers");
        Inspection found = run.Board.Inspect(Part.Oximeter);
        bool answers = found.Values.Length > Inspection.OximeterSixteenthsCelsius;
        string id = answers ? $"0x15, revision {found.Values[Inspection.OximeterRevision]}" : "no MAX30102";
        if (!run.Require("MAX30102 ID", answers, id, "0x15", found.Problem))
        {
            run.Omit("The MAX30102's other checks", "it cannot be spoken to");
            return;
        }

        run.Hold(
            "MAX30102 temperature",
            found.Values[Inspection.OximeterSixteenthsCelsius] / 16.0,
            Limits.Temperature,
            "If the sensor is hot, take the finger off and look for a short. If it is not, check its 1.8 V supply.");
        run.WhileSampling("MAX30102 sampling", "MAX30102", new OximeterChecks(run).Measure);
    }

    private void Measure()
    {
        Samples dark = Sample("clock and dark level", milliamps: 0, milliseconds: 4_200);
        run.Hold(
            "MAX30102 FIFO rate",
            dark.RateHz ?? double.NaN,
            Limits.FifoRate,
            "The sensor's clock is off, or samples are lost. Check its 1.8 V supply and the I2C pull-ups.");
        run.Hold(
            "MAX30102 dark level",
            Math.Max(dark.Values(0).Mean(), dark.Values(1).Mean()),
            Limits.Dark,
            "Light reaches the sensor with its LEDs off. Cover it, and check its clip for gaps.");
        if (!run.Plan.HasFinger)
        {
            run.Omit("The LEDs' response and order", "they need a finger");
        }
        else if (CheckResponse(dark))
        {
            CheckOrder();
        }
        else
        {
            run.Omit("The LEDs' order", "it needs both to light a finger");
        }
    }

    private Samples Sample(string step, int milliamps, int milliseconds) => run.Sample(
        $"MAX30102: {step}",
        new ProbeSetup { Light = ProbeLight.Fast, Microamps = 1_000 * milliamps, Milliseconds = milliseconds }).Light;

    /// <summary>The least rise from one current to the next, as far as the light is within range.</summary>
    private bool CheckResponse(Samples dark)
    {
        (int Milliamps, Samples Light)[] steps =
            [(0, dark), .. Milliamps.Select(at => (at, Sample($"LEDs at {at} mA", at, 400)))];
        double[] slopes = [.. Colours.Select((_, colour) => steps.Zip(steps.Skip(1))
            .Where(pair => pair.First.Milliamps == 0 || pair.Second.Light.Values(colour).Mean() < 0.95 * FullScale)
            .Min(pair => (pair.Second.Light.Values(colour).Mean() - pair.First.Light.Values(colour).Mean())
                / (pair.Second.Milliamps - pair.First.Milliamps)))];
        bool isNeitherSeen = !slopes.Any(run.Plan.Limits[Limits.LedResponse].Accepts);
        bool[] passed = [.. Colours.Select((name, colour) => run.Hold(
            $"MAX30102 {name} LED",
            slopes[colour],
            Limits.LedResponse,
            isNeitherSeen
                ? "No light comes back. Rest a finger on the sensor, or give --no-finger. If one is there, check VLED+."
                : $"The {name} LED does not answer to its current, while the other does. "
                  + "Clean the window, or replace the sensor."))];
        return passed.All(each => each);
    }

    /// <summary>
    /// No register tells which LED is which. A finger does: its pulse is the smaller share of the red.
    /// </summary>
    private void CheckOrder()
    {
        Samples light = run.Sample("MAX30102: pulse", PulseRatio.Setup(PulseSeconds)).Light;
        (string, double[])[] colours = [.. Colours.Select((name, i) => (name, light.Values(i)))];
        run.Signals.Add(new("The finger's pulse", "counts", Sampling.LightRateHz, colours));
        run.Hold(
            "MAX30102 LED order",
            PulseRatio.Of(light),
            Limits.Ratio,
            ifLow: "No clean pulse was seen. Rest a warm finger on the sensor, lightly, and keep it still.",
            ifHigh: PulseRatio.SwapAdvice(run.Board.Settings),
            remark: " as R");
    }
}
