using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic.Tests;

public class BedtimeWordsTests
{
    private static readonly DateTimeOffset Now = new(2026, 1, 5, 22, 30, 0, TimeSpan.Zero);

    private static readonly Sighting AllGood = new(
        Sensor.AllOf(MontageChannel.DefaultMontage()),
        new DeviceStatus(Now.Ticks, 4_100, 1) { State = DeviceState.Recording },
        new SensorReport(seconds: 9, good: 0b111 | SensorReport.Finger, poor: 0),
        Now,
        Now);

    [Fact]
    public void Only_a_new_verdict_is_good()
    {
        Assert.Equal([Fit.Good], Fits(AllGood));
        Assert.Equal([Fit.Unknown], Fits(AllGood with { AskedAt = Now.AddSeconds(-3) }));
        Assert.Equal([Fit.Unknown], Fits(AllGood with { JudgedAt = Now.AddSeconds(-3) }));
        Assert.Equal([Fit.Unknown], Fits(AllGood with { AskedAt = Now.AddHours(1) }));
        Assert.Equal([Fit.Unknown], Fits(AllGood with { Report = new SensorReport(0, 0, 0) }));
        Assert.Equal([Fit.Unknown], Fits(AllGood with { Report = null }));
        Assert.Matches("too old.*Press its button", new BedtimeWords(AllGood with { Report = null }, Now).NextStep);
    }

    [Fact]
    public void Nothing_is_left_to_do_only_when_it_records_and_every_sensor_is_known_to_be_good()
    {
        Assert.Null(LastStep(AllGood));
        Assert.StartsWith("Not every sensor", LastStep(AllGood with { Report = new SensorReport(0, 0, 0) }));
        Assert.StartsWith("Before you sleep", LastStep(AllGood with { Status = new(Now.Ticks, 4_100, 0) }));

        static string? LastStep(Sighting sighting) => new BedtimeWords(sighting, Now).LastStep;
    }

    [Fact]
    public void Silence_sends_nobody_to_the_cable_with_the_sensors_on()
    {
        var silence = new DeviceException("EdgeApnea-0001", "nothing answers.") { LinkFault = LinkFault.Silence };

        Assert.DoesNotMatch("cable|plug", LinkWords.Of(silence));
        Assert.Contains("Take off every sensor, push the cable in", LinkWords.OfCable(silence));
    }

    [Theory]
    [InlineData("The memory card is full. Sync it and erase some nights.", "Fetch your nights")]
    [InlineData("There is no memory card. Put one in.", "missing or has failed")]
    [InlineData("The MAX30102 stays in reset. Check its 1.8 V supply.", "finger clip does not answer")]
    [InlineData("The ADS1299's frames are garbled.", "tell them: “The ADS1299")]
    public void A_problem_of_the_firmware_is_put_into_plain_words(string problem, string words)
    {
        Sighting troubled = AllGood with { Status = new DeviceStatus(Now.Ticks, 4_100, 0) { Problem = problem } };

        Assert.Contains(words, new BedtimeWords(troubled, Now).Warnings.Single());
    }

    [Fact]
    public void Leads_of_their_own_go_by_their_labels_and_the_worst_of_them_marks_the_picture()
    {
        MontageChannel[] montage = [new(ChannelRole.Eeg, "<C4-M1>", 24), new(ChannelRole.Other, "Chin", 24)];
        Sighting own = AllGood with { Sensors = Sensor.AllOf(montage), Report = new SensorReport(1, 0b01, 0b10) };

        string picture = BodyPicture.Of(new BedtimeWords(own, Now).Fits, _ => null).ToString();

        var page = new AngleSharp.Html.Parser.HtmlParser().ParseDocument(picture);
        Assert.Equal("Pads marked “<C4-M1>”", page.QuerySelector("li.good bdi")!.TextContent);
        Assert.Equal("Other", page.QuerySelector(".body .poor text")!.TextContent);
        Assert.Empty(page.QuerySelectorAll(".body .good"));
    }

    [Fact]
    public void No_fault_of_a_link_sends_them_to_a_terminal_or_is_taken_for_a_mismatch()
    {
        DeviceException[] failures =
        [
            .. Enum.GetValues<BleFault>().Select(fault => new BleException(fault).Of("EdgeApnea-0001")),
            .. Enum.GetValues<LinkFault>().Select(fault => PortProblem.Of("/dev/ttyUSB0", fault)),
        ];

        Assert.All(failures, failure => Assert.DoesNotMatch(
            "--|systemctl|/dev/|do not understand", LinkWords.CallForPasskey(failure) ?? LinkWords.Of(failure)));
    }

    private static IEnumerable<Fit> Fits(Sighting sighting) =>
        new BedtimeWords(sighting, Now).Fits.Select(each => each.Fit).Distinct();
}
