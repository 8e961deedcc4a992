using EdgeApnea.Protocol;
using EdgeApnea.Signal;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Bench;

/// <summary>
/// R, the pulse's share of the red light over its share of the infrared, as the wearable itself takes it.
/// </summary>
internal static class PulseRatio
{
    private const int LeastGoodSeconds = 2;

    /// <summary>The light of a night, before its current is fitted to the finger.</summary>
    public static ProbeSetup Setup(int seconds) =>
        new() { Light = ProbeLight.AsInANight, Microamps = 6_200, Milliseconds = 1_000 * seconds };

    /// <summary>The median of the seconds in which a night would give a reading; NaN where those are too few.</summary>
    public static double Of(Samples light)
    {
        var oximeter = new Oximeter(Spo2Curve.Uncalibrated());
        var ratios = new List<double>();
        foreach (var pairs in light.Values(0).Zip(light.Values(1)).Chunk(Sampling.LightRateHz))
        {
            var second = new LightSecond { LostSamples = pairs.Count(pair => double.IsNaN(pair.First)) };
            foreach ((double red, double infrared) in pairs.Where(pair => !double.IsNaN(pair.First)))
            {
                (second.Red[second.Count], second.Infrared[second.Count]) = ((int)red, (int)infrared);
                second.Count++;
            }

            if (oximeter.Measure(second, milliseconds: 1_000) == Quality.Good)
            {
                ratios.Add(oximeter.RatioQ16 / 65_536.0);
            }
        }

        return ratios.Count >= LeastGoodSeconds ? ratios.Median() : double.NaN;
    }

    public static string SwapAdvice(DeviceSettings settings) =>
        "Red and infrared are swapped, as on some clone boards, so SpO2 would read far too low. Run "
        + $"'edgeapnea device set --led-order {(settings.LedsSwapped ? "normal" : "swapped")}', or replace the sensor.";
}
