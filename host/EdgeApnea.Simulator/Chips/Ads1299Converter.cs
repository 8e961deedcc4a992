namespace EdgeApnea.Simulator;

/// <summary>
/// The ADS1299's analogue half: voltages to a frame, with the datasheet's noise. There is no sinc³ filter, so a
/// recorded signal, which has been through a converter's filter already, arrives as it is.
/// </summary>
internal sealed class Ads1299Converter(Ads1299Registers registers, IElectrodes electrodes, Chance chance)
{
    private const int FullScale = (1 << 23) - 1;
    private const double CountsPerMicrovolt = (1 << 23) / 4.5e6;

    public int FrameLength { get; } = 3 + 3 * registers.ChannelCount;

    public void Convert(long nanoseconds, Span<byte> frame)
    {
        double noiseScale = Math.Sqrt(registers.RateHz / 250.0);
        int openChannels = 0;
        for (int channel = 0; channel < registers.ChannelCount; channel++)
        {
            if (registers.IsPoweredDown(channel))
            {
                Store(0, frame, 1 + channel);
                continue;
            }

            double microvolts = registers.IsShorted(channel) ? 0 : electrodes.Microvolts(channel, nanoseconds);
            if (double.IsNaN(microvolts))
            {
                // The lead-off current pulls an open input to the rail.
                openChannels |= 1 << channel;
                Store(FullScale, frame, 1 + channel);
                continue;
            }

            int gain = registers.Gain(channel);
            microvolts += chance.Gaussian() * NoiseMicrovoltsAt250(gain) * noiseScale;
            double counts = Math.Round(microvolts * gain * CountsPerMicrovolt);
            Store((int)Math.Clamp(counts, -FullScale - 1, FullScale), frame, 1 + channel);
        }

        Store(registers.CompareLeads(openChannels), frame, 0);
    }

    private static double NoiseMicrovoltsAt250(int gain) => gain switch
    {
        24 => 0.14,
        12 => 0.16,
        8 => 0.20,
        6 => 0.23,
        4 => 0.31,
        2 => 0.57,
        _ => 1.08,
    };

    private static void Store(int value, Span<byte> frame, int word)
    {
        frame[3 * word] = (byte)(value >> 16);
        frame[3 * word + 1] = (byte)(value >> 8);
        frame[3 * word + 2] = (byte)value;
    }
}
