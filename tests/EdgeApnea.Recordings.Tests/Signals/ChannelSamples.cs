namespace EdgeApnea.Recordings.Tests;

internal static class ChannelSamples
{
    /// <summary>Read in blocks of an awkward size, so that they straddle records, frames and packed groups.</summary>
    public static double[] All(this Channel channel, int blockSize = 997)
    {
        double[] samples = new double[channel.EndIndex];
        for (int first = 0; first < samples.Length; first += blockSize)
        {
            channel.Read(first, samples.AsSpan(first, Math.Min(blockSize, samples.Length - first)));
        }

        return samples;
    }
}
