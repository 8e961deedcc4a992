namespace EdgeApnea.Bench.Tests;

public sealed class CalibrationTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Readings_taken_on_a_device_give_back_the_curve_that_the_finger_followed()
    {
        var rig = new Rig();
        for (int step = 0; step < 24; step++)
        {
            rig.Fixture.Ratio = 0.4 + 0.03 * step;
            Reading.Take(rig.Board, Math.Round(TruePercent(rig.Fixture.Ratio))).AppendTo(_scratch["r.csv"]);
        }

        var fit = CurveFit.Of(Reading.AllIn(_scratch["r.csv"]));

        Assert.Null(fit.Objection);
        Assert.InRange(fit.ErrorPercent, 0.1, 0.5);
        Assert.All([0.45, 0.7, 1.05], ratio =>
            Assert.Equal(TruePercent(ratio), fit.Curve.Spo2Tenths((int)(ratio * 65_536)) / 10.0, tolerance: 0.5));
    }

    [Theory]
    [InlineData(6, 0.4, 0.1, 0, "needs 10")]
    [InlineData(20, 0.4, 0.01, 0, "must span 10 points")]
    [InlineData(20, 0.4, 0.03, 5, "Its error is over 3")]
    [InlineData(20, 2.5, -0.08, 0, "must give 90 to 103 %")]
    public void Weak_evidence_is_no_calibration(int count, double first, double step, int scatter, string why)
    {
        Reading[] readings =
        [
            .. Enumerable.Range(0, count).Select(i =>
                new Reading(first + step * i, TruePercent(0.4 + Math.Abs(step) * i) - scatter * (i % 3))),
        ];

        Assert.Contains(why, CurveFit.Of(readings).Objection);
    }

    [Theory]
    [InlineData(0.48, "The reading of 88 % at R 0.48 lies 10 points")]
    [InlineData(0.88, "It needs 3 readings at 90 % or lower")]
    public void One_low_reading_right_or_mistyped_is_no_calibration(double ratio, string why)
    {
        Reading[] high = [.. Enumerable.Range(0, 18).Select(i => new Reading(0.44 + 0.04 * (i % 6), 99 - i % 6))];

        Assert.StartsWith(why, CurveFit.Of([.. high, new(ratio, 88)]).Objection);
    }

    [Fact]
    public void Swapped_leds_give_no_reading()
    {
        var rig = new Rig(BoardOptions.OfBatch(1, BoardFault.SwappedLeds));

        Assert.Contains("--led-order swapped", Assert.Throws<IOException>(() => Reading.Take(rig.Board, 97)).Message);
    }

    [Fact]
    public void No_pulse_gives_no_reading()
    {
        var rig = new Rig();
        rig.Fixture.Ratio = double.NaN;

        Assert.StartsWith("No clean pulse", Assert.Throws<IOException>(() => Reading.Take(rig.Board, 97)).Message);
    }

    [Fact]
    public void A_spreadsheets_table_is_read_but_not_appended_to_and_an_impossible_row_is_named()
    {
        string path = _scratch["r.csv"];
        File.WriteAllText(path, "SpO2;Ratio\r\n97 %;0,51\r\n");
        Assert.Equal([new Reading(0.51, 97)], Reading.AllIn(path));
        Assert.ThrowsAny<IOException>(() => new Reading(0.5, 98).AppendTo(path));

        File.AppendAllText(path, "0,6;95\r\n");

        Assert.Contains("line 3 has a ratio of 95", Assert.ThrowsAny<IOException>(() => Reading.AllIn(path)).Message);
    }

    private static double TruePercent(double ratio) => 106 - 12 * ratio - 14 * ratio * ratio;
}
