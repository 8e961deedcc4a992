using EdgeApnea.Signal;

namespace EdgeApnea.Simulator;

/// <summary>
/// The last minute of one signal at 250 Hz, addressed by sample since the night began. Waves are added to what is
/// there. NaN marks a sensor that is off the body, and stays whatever is added.
/// </summary>
internal sealed class Track
{
    public const int RateHz = Sampling.ElectrodeRateHz;
    public const int Capacity = 1 << 14;

    private readonly float[] _samples = new float[Capacity];

    public ref float this[long sample] => ref _samples[sample & (Capacity - 1)];

    /// <summary>A wave of that length, from a function of the time in seconds.</summary>
    public static float[] Wave(double seconds, Func<double, double> shape) =>
        [.. Enumerable.Range(0, (int)(seconds * RateHz)).Select(i => (float)shape((double)i / RateHz))];

    public void Add(long start, ReadOnlySpan<float> wave, double scale)
    {
        for (int i = 0; i < wave.Length; i++)
        {
            this[start + i] += (float)scale * wave[i];
        }
    }

    public void Fill(int second, float value)
    {
        for (int i = 0; i < RateHz; i++)
        {
            this[(long)second * RateHz + i] = value;
        }
    }

    /// <summary>The sample itself at a whole position, and a Catmull-Rom curve between samples.</summary>
    public double At(double position)
    {
        long whole = (long)position;
        double t = position - whole;
        double b = this[whole];
        if (t == 0)
        {
            return b;
        }

        double a = this[whole - 1];
        double c = this[whole + 1];
        double d = this[whole + 2];
        return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }
}
