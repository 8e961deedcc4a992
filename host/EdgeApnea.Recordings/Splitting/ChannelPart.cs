namespace EdgeApnea.Recordings;

/// <summary>Some time of a channel, as a channel that begins then.</summary>
internal sealed class ChannelPart(Channel whole, long origin) : Channel
{
    /// <param name="isReadings">Whether it is a table's SpO2 or pulse, which declares no range or resolution.</param>
    public static Channel Of(Channel whole, TimeRange time, bool isReadings) =>
        new ChannelPart(whole, (long)Math.Round(time.StartSecond * whole.RateHz))
        {
            Label = whole.Label,
            Unit = whole.Unit,
            RateHz = whole.RateHz,
            SampleCount = (long)Math.Round(time.Seconds * whole.RateHz),
            Limits = isReadings ? (0, 300) : whole.Limits,
            Step = isReadings ? 0.01 : whole.Step,
            Transducer = whole.Transducer,
            Prefiltering = whole.Prefiltering,
        };

    private protected override void ReadStored(long first, Span<double> samples) => whole.Read(origin + first, samples);
}
