using EdgeApnea.Protocol;
using EdgeApnea.Signal;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Bench;

/// <summary>The ADS1299 on its own internal inputs, so that nothing here depends on what is plugged in.</summary>
internal sealed class ConverterChecks(Findings run, int channels)
{
    private const int RateHz = Sampling.ElectrodeRateHz;
    private const double TestMillivolts = 3.75;

    public static void Run(Findings run)
    {
        if (RegisterChecks.Run(run) is > 0 and int channels)
        {
            run.WhileSampling("ADS1299 data ready", "ADS1299", new ConverterChecks(run, channels).Measure);
        }
        else
        {
            run.Omit("The ADS1299's other checks", "it cannot be spoken to");
        }
    }

    /// <summary>The channels of a capture, for the report.</summary>
    public static Recorded Plotted(string title, Capture capture, IEnumerable<int> channels) =>
        new(title, "µV", RateHz, [.. channels.Select(channel => ($"Channel {channel + 1}", capture.Settled(channel)))]);

    private void Measure()
    {
        // A channel that misreads the test signal would misread all else, and bury the cause under other failures.
        int[] sound = CheckTestSignal();
        foreach (int channel in Enumerable.Range(0, channels).Except(sound))
        {
            run.Omit($"Channel {channel + 1}'s other checks", "it misreads the test signal");
        }

        Capture shorted = Sample("noise and clock", ProbeInput.Shorted, milliseconds: 4_300);
        CheckNoise(shorted, sound);
        CheckTiming(shorted.Frames);
        CheckSupplies(sound);
        CheckTemperature(sound);
        LeadChecks.Run(run, channels, sound, shorted.Frames.RateHz ?? RateHz);
    }

    private Capture Sample(string step, ProbeInput input, int milliseconds) =>
        run.Sample($"ADS1299: {step}", new ProbeSetup { Input = input, Milliseconds = milliseconds });

    /// <summary>Returns the channels that pass.</summary>
    private int[] CheckTestSignal()
    {
        Capture capture = Sample("test signal", ProbeInput.TestSignal, milliseconds: 2_200);
        run.Signals.Add(Plotted("The test signal", capture, Enumerable.Range(0, channels)));
        return [.. Enumerable.Range(0, channels).Where(channel =>
        {
            double millivolts = capture.Settled(channel).StepHeight() / 1_000;
            return run.Hold(
                $"ADS1299 test signal, channel {channel + 1}",
                millivolts,
                Limits.TestSignal,
                AdviceOn(millivolts, channel));
        })];
    }

    /// <summary>The test signal is made from the reference, so a wrong reference cannot be the cause.</summary>
    private static string AdviceOn(double millivolts, int channel) => (millivolts / TestMillivolts) switch
    {
        double.NaN => "Most frames were lost or garbled. Check the CS, SCLK and DOUT wires.",
        < 0.02 => $"Channel {channel + 1} is dead: it does not follow the internal test signal. If all are, check the "
            + "analogue supply, VREFP and the VCAP capacitors; otherwise replace the chip.",
        var share => $"Channel {channel + 1} has the wrong gain: {24 * share:0.#} where 24 is set. Check the analogue "
            + "supply and the VCAP capacitors, let a board that was just powered settle for 10 s, or replace the chip.",
    };

    private void CheckNoise(Capture shorted, int[] sound)
    {
        run.Signals.Add(Plotted("Noise, with the inputs shorted", shorted, sound) with { HasSpectrum = true });
        Array.ForEach(sound, channel => run.Hold(
            $"ADS1299 noise, channel {channel + 1}",
            shorted.Settled(channel).PeakToPeak(RateHz),
            Limits.Noise,
            ifLow: "No real channel is this quiet. Check DOUT, and that the chip is genuine.",
            ifHigh: $"Channel {channel + 1} is noisy with its inputs shorted. If all are, check the decoupling, VREFP, "
            + "VCAP1 and any switching supply; otherwise clean off flux by its pins, or replace the chip.",
            remark: ""));
        Array.ForEach(sound, channel => run.Hold(
            $"ADS1299 offset, channel {channel + 1}",
            shorted.Settled(channel).Mean(),
            Limits.Offset,
            $"Channel {channel + 1} has a large offset with its inputs shorted. Check the analogue supply, "
            + "or replace the chip."));
    }

    private void CheckTiming(Samples frames)
    {
        double rateHz = frames.RateHz ?? double.NaN;
        run.Hold(
            "ADS1299 sample rate",
            rateHz,
            Limits.SampleRate,
            $"The converter's clock is {Math.Abs(100 * (rateHz / RateHz - 1)):0.0} % "
            + $"{(rateHz < RateHz ? "slow" : "fast")}. "
            + "Check that CLKSEL is high, the digital supply, and that the board is at room temperature.");
        if (run.Board is DeviceBoard)
        {
            run.Hold(
                "ADS1299 lost samples",
                frames.Lost,
                Limits.LostSamples,
                "Flash a runtime image that has the native acquisition. If it has, check DRDY and the SPI wires.",
                $" of {frames.Count}");
        }
        else
        {
            run.Omit("Lost samples", $"this computer's own pauses lose them ({frames.Lost} of {frames.Count})");
        }
    }

    private void CheckSupplies(int[] sound)
    {
        Capture capture = Sample("supplies", ProbeInput.Supplies, milliseconds: 300);
        Hold("ADS1299 analogue supply", isDigital: false, Limits.AnalogueSupply, "Measure AVDD against AVSS.");
        Hold("ADS1299 digital supply", isDigital: true, Limits.DigitalSupply, "Measure DVDD.");

        void Hold(string name, bool isDigital, Limit limit, string advice)
        {
            int[] readers = [.. sound.Where(channel => channel is 2 or 3 == isDigital)];
            if (readers.Length == 0)
            {
                run.Omit(name, "no sound channel reads it");
                return;
            }

            run.Hold(
                name,
                readers.Select(channel => capture.Settled(channel).Mean() / 1e6 * (isDigital ? 4 : 2)).Median(),
                limit,
                $"{advice} The supply is read against VREFP, so measure that too: it should be 4.5 V.");
        }
    }

    private void CheckTemperature(int[] sound)
    {
        if (sound.Length == 0)
        {
            run.Omit("ADS1299 temperature", "no sound channel reads it");
            return;
        }

        Capture capture = Sample("temperature", ProbeInput.Temperature, milliseconds: 300);
        double microvolts = sound.Select(channel => capture.Settled(channel).Mean()).Median();
        run.Hold(
            "ADS1299 temperature",
            25 + (microvolts - 145_300) / 490,
            Limits.Temperature,
            "If the chip is hot, switch off and look for a short. If it is not, measure VREFP.");
    }
}
