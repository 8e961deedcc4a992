using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Lab.Apnea;

namespace EdgeApnea.Lab.Tests.Apnea;

public class ApneaConstantsTests
{
    private readonly Random _random = new(1);

    [Fact]
    public void Calibration_finds_the_line_that_made_the_labels()
    {
        var truth = new Calibration(Slope: 0.6, Offset: -0.5);
        Calibration fitted = ApneaConstants.FitCalibration(
        [
            .. Enumerable.Range(0, 20_000).Select(_ => 10 * _random.NextDouble() - 5)
                .Select(logOdds => (logOdds, _random.NextDouble() < truth.Probability(logOdds))),
        ]);
        Assert.Equal(truth.Slope, fitted.Slope, 0.03);
        Assert.Equal(truth.Offset, fitted.Offset, 0.05);
    }

    [Fact]
    public void The_AHI_formula_finds_its_weights_and_margins_that_hold_nine_errors_in_ten()
    {
        AhiFormula fitted = ApneaConstants.FitAhi(
            nights: [.. Enumerable.Range(0, 2000).Select(_ => Time(rootError: 1))],
            hours: [.. Enumerable.Range(0, 2000).Select(_ => Time(rootError: 2))]);
        Assert.Equal(1.2, fitted.EventsPerApneaMinute, 0.03);
        Assert.Equal(0.3, fitted.EventsPerDesaturation, 0.03);
        Assert.Equal(0.9, fitted.NightMargin, 0.03);
        Assert.Equal(1.8, fitted.HourMargin, 0.06);
    }

    /// <summary>The root of its index is off by up to so much either way, evenly.</summary>
    private CountedTime Time(double rootError)
    {
        var tally = new EventTally(ApneaSignals.Both, Hours: 8, _random.Next(30, 400), _random.Next(400));
        double root = Math.Sqrt((1.2 * tally.ApneaMinutes + 0.3 * tally.Desaturations) / tally.Hours);
        return new([tally], Math.Pow(root + rootError * (2 * _random.NextDouble() - 1), 2));
    }
}
