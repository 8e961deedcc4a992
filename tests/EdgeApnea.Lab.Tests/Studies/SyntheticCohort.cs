using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Recordings;
using MathNet.Numerics.Distributions;

namespace EdgeApnea.Lab.Tests.Studies;

/// <summary>Synthetic recordings of noise, in which every other stretch has a slow wave on C3 alone.</summary>
internal sealed record SyntheticCohort(ScratchFolder Folder, int StretchSeconds, int Stretches)
{
    public int RateHz { get; init; } = 100;

    public string Unit { get; init; } = "uV";

    public (string Label, Func<int, double> Count)? Spoilt { get; init; }

    /// <summary>The wave's stretches are N3 with a hypopnea, and the last label lies past the end.</summary>
    public Member Member(string person, params string[] labels)
    {
        var noise = new Laplace(0, 10, new Random(person[0]));
        int length = StretchSeconds * RateHz;
        int? Count(string label, int i) => (int)(label switch
        {
            _ when label == Spoilt?.Label => Spoilt.Value.Count(i),
            "C3" => noise.Sample() + i / length % 2 * 80 * Math.Sin(9.0 * i / RateHz),
            "Thorax" => 500 * Math.Sin(Math.Tau * 0.25 * i / RateHz),
            "ECG" => noise.Sample() + 1000 * Pulse((double)i / RateHz),
            _ => noise.Sample(),
        });

        string path = Folder[$"{person}.bdf"];
        AtomicFile.Write(path, file => BdfWriter.Write(
            file,
            new DateTime(2026, 1, 5),
            [.. labels.Select(label => new CountedChannel(
                label, Unit, RateHz, 1, [.. Enumerable.Range(0, Stretches * length).Select(i => Count(label, i))]))],
            [],
            true));
        return new(path, person, "",
        [
            .. Enumerable.Range(0, Stretches + 1).Select(i =>
                new Scored(StretchSeconds * i, (Breathing)(i % 2), Hypnograms.Stage("W3"[i % 2]))),
        ]);
    }

    /// <summary>A beat a second, whose intervals swing by 40 ms with the breath.</summary>
    private static double Pulse(double seconds)
    {
        double beat = Math.Floor(seconds) + 0.5 + 0.04 / Math.Sqrt(2) * Math.Sin(Math.Tau * 0.25 * Math.Floor(seconds));
        return Math.Exp(-Math.Pow((seconds - beat) / 0.015, 2));
    }
}
