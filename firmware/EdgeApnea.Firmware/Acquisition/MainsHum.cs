using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>Measures the hum in a second of samples, where 50 and 60 Hz both repeat every 25.</summary>
internal static class MainsHum
{
    private const int Period = 25;
    private const int PeriodsPerSecond = RawSecond.Frames / Period;

    private static readonly int[] CosinesQ8 =
    [
        256, 248, 224, 187, 137, 79, 16, -48, -109, -163, -207, -238, -254,
        -254, -238, -207, -163, -109, -48, 16, 79, 137, 187, 224, 248,
    ];

    private static readonly int[] SinesQ8 =
    [
        0, 64, 123, 175, 216, 243, 255, 251, 232, 197, 150, 94, 32,
        -32, -94, -150, -197, -232, -251, -255, -243, -216, -175, -123, -64,
    ];

    /// <summary>Whether the hum's amplitude is over that many counts.</summary>
    public static bool Exceeds(int[] samples, int mainsHz, long counts)
    {
        int turns = mainsHz / PeriodsPerSecond;
        long inPhase = 0;
        long quadrature = 0;
        for (int phase = 0; phase < Period; phase++)
        {
            long sum = -PeriodsPerSecond * samples[0];
            for (int i = phase; i < RawSecond.Frames; i += Period)
            {
                sum += samples[i];
            }

            inPhase += sum * CosinesQ8[phase * turns % Period];
            quadrature += sum * SinesQ8[phase * turns % Period];
        }

        const int Scale = RawSecond.Frames / 2 << 8;
        inPhase /= Scale;
        quadrature /= Scale;
        return inPhase * inPhase + quadrature * quadrature > counts * counts;
    }
}
