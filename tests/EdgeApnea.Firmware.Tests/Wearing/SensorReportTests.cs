using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware.Tests;

public class SensorReportTests
{
    private const int AllSensors = 0b111 | SensorReport.Finger;

    private readonly Bedside _bed = new();

    [Theory]
    [InlineData(0b001, 1)]
    [InlineData(0b010, 2)]
    [InlineData(0b100, 3)]
    [InlineData(SensorReport.Finger, 4)]
    [InlineData(0b110 | SensorReport.Finger, 2)]
    public void It_names_every_poor_sensor_of_which_the_light_blinks_the_first(int loose, int blinks)
    {
        _bed.Board.Converter.Status = Bedside.AllElectrodesOn | ((loose & 0b111) << 12);
        _bed.Board.Oximeter.HasFinger = (loose & SensorReport.Finger) == 0;
        _bed.Press();

        Assert.Equal([blinks], _bed.Blinks(seconds: 20));
        Assert.Equal((AllSensors & ~loose, loose), Verdict());
    }

    [Fact]
    public void Nothing_is_good_before_the_first_second_or_after_the_night()
    {
        Assert.Equal((0, 0), Verdict());
        _bed.Press();
        Assert.Equal((0, 0), Verdict());

        _bed.Run(7);
        Assert.Equal((AllSensors, 0), Verdict());

        _bed.Press(seconds: 3.2);
        Assert.Equal((0, 0), Verdict());
    }

    [Fact]
    public void A_breathing_sensor_is_neither_good_nor_poor_until_a_breath_was_due()
    {
        var bed = new Bedside(new DeviceSettings { Montage = MontageChannel.BreathingMontage() });
        bed.Press();

        bed.Run(3);
        Assert.Equal((AllSensors, 0), Verdict(bed));

        bed.Run(7);
        Assert.Equal((AllSensors, 0b111_000), Verdict(bed));
    }

    [Fact]
    public void A_board_that_polls_its_samples_spends_none_of_a_night_on_a_host()
    {
        _bed.BeginNight();
        _bed.Run(20);

        Verdict();
        _bed.Run(2);

        Assert.Equal((0, 0), Verdict());
    }

    private (int Good, int Poor) Verdict(Bedside? bed = null)
    {
        SensorReport report =
            (bed ?? _bed).Cable.Ask((to, sequence) => to.GetSensors(sequence), MessageKind.Sensors).Sensors();
        return (report.Good, report.Poor);
    }
}
