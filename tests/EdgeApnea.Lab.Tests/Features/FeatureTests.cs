using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Tests.Learning;
using EdgeApnea.Methods.Features;
using EdgeApnea.Methods.Measures;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Lab.Tests.Features;

public class FeatureTests
{
    [Fact]
    public void The_nonlinear_measures_are_those_of_scipy() =>
        Reference.Matches("nonlinear", Nonlinear.Of(Reference.Of("series"), dimension: 4, longestStride: 6));

    [Fact]
    public void An_epochs_features_are_those_of_numpy() =>
        Reference.Matches("epoch", EpochFeatures.Of(BandPassed.Of(Reference.Of("series"), rateHz: 80)));

    [Fact]
    public void The_variational_modes_are_those_of_numpy() => Reference.Matches(
        "modes",
        VariationalModes.Of(Reference.Of("series"), count: 3).SelectMany(mode => mode.Where((_, i) => i % 30 == 0)),
        tolerance: 0.01);

    [Fact]
    public void Three_tones_become_three_modes()
    {
        static double[] Tone(double pace) => [.. Enumerable.Range(0, 1280).Select(i => Math.Cos(pace * i))];
        double[][] tones = [Tone(0.1), Tone(0.9), Tone(2)];

        double[][] modes = VariationalModes.Of([.. tones[0].Select((_, i) => tones.Sum(tone => tone[i]))], count: 3);

        Assert.All(modes.Zip(tones), pair => Assert.InRange(Correlation.Pearson(pair.First, pair.Second), 0.99, 1));
    }

    [Fact]
    public void The_breathing_rhythm_is_that_of_scipys_hilbert_transform()
    {
        var rhythm = new BreathRhythm(Reference.Of("series"));

        Reference.Matches("rhythm", [rhythm.Amplitude, rhythm.Hertz]);
    }

    [Fact]
    public void A_flat_series_has_no_measure_that_looks_whole() =>
        Assert.Contains(Nonlinear.Of(new double[40], dimension: 3, longestStride: 5), value => !double.IsFinite(value));

    [Fact]
    public void Infomax_gives_each_channel_its_own_source_back()
    {
        Matrix<double> sources = CreateMatrix.Random<double>(3, 30_000, new Laplace(0, 20, new Random(1)));
        Matrix<double> mixing = CreateMatrix.DenseOfRowArrays<double>([0.4, -1, 0.1], [0.2, 0.5, 2], [3, 0.3, -0.9]);
        Matrix<double> own = CreateMatrix.DenseOfRowArrays<double>([0, -1, 0], [0, 0, 2], [3, 0, 0]);

        Assert.InRange((Infomax.Unmixing(mixing * sources)! * mixing - own).Enumerate().Max(Math.Abs), 0, 0.08);
        Assert.Null(Infomax.Unmixing(sources.Stack(sources)));
    }

    [Theory]
    [InlineData("WW12W33RRW", new[] { 210, 60, 100 / 3.0, 100 / 3.0, 60, 1 })]
    [InlineData("W222", new double[] { 120, 30, 100, 0, 75, 0 })]
    public void The_six_markers_follow_from_the_stages(string stages, double[] markers) => Assert.Equal(
        markers,
        SleepMarkers.Of([.. stages.Select(Hypnograms.Stage)]),
        (one, other) => Math.Abs(one - other) < 1e-9);
}
