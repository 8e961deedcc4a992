using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Features;
using EdgeApnea.Lab.Tests.Learning;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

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
        SleepMarkers.Of([.. stages.Select((code, i) => new Scored(600 + 30 * i, null, Hypnograms.Stage(code)))]),
        (one, other) => Math.Abs(one - other) < 1e-9);
}
