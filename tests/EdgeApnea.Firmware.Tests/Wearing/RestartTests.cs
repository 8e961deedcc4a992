using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware.Tests;

/// <summary>When a restart must not go on with the night, and that the board's store may fail.</summary>
public class RestartTests
{
    private readonly Bedside _bed = new();

    public RestartTests()
    {
        _bed.BeginNight();
        _bed.Run(40);
    }

    [Theory]
    [InlineData("on usb")]
    [InlineData("next evening")]
    [InlineData("another card")]
    public void A_night_does_not_go_on(string circumstance)
    {
        TestBoard board = _bed.Board;
        board.IsOnUsb = circumstance == "on usb";
        board.WallTicks += circumstance == "next evening" ? TimeSpan.TicksPerDay : 0;
        if (circumstance == "another card")
        {
            board.Card.Add(1, new MadeUpNight(seconds: 5, stop: null));
        }

        int length = board.Card.LengthOf("00000001.SUM");
        _bed.Restart();
        _bed.Run(10);

        Assert.Equal((DeviceState.Idle, length), (_bed.Device.State, board.Card.LengthOf("00000001.SUM")));
        Assert.Equal(Guid.Empty, StoredState.Decode(board.Flash)!.OpenNight);
        Assert.False(board.Converter.DrivesElectrodes);
    }

    [Theory]
    [InlineData("next evening", 2)]
    [InlineData("clock lost", 2)]
    [InlineData("blank card", 1)]
    [InlineData("same night", 1)]
    public void A_press_while_a_night_waits_to_go_on_always_leads_to_a_recording(string circumstance, int night)
    {
        TestBoard board = _bed.Board;
        board.WallTicks += circumstance == "next evening" ? TimeSpan.TicksPerDay : 0;
        board.WallTicks = circumstance == "clock lost" ? 0 : board.WallTicks;
        if (circumstance == "blank card")
        {
            board.Card.Files.Clear();
        }

        _bed.Restart();
        _bed.Press();
        _bed.Run(15);

        Assert.Equal(night, _bed.Cable.Status().RecordingNight);
        Assert.Equal(circumstance == "same night" ? 1 : 0, _bed.Each(RecordKind.Gap, log => log.Gap, night).Count);
    }

    [Fact]
    public void With_the_clock_lost_sensors_that_are_put_on_later_belong_to_a_new_night()
    {
        _bed.TakeOff();
        _bed.Board.WallTicks = 0;
        _bed.Restart();
        _bed.Run(20);

        (_bed.Board.Converter.Status, _bed.Board.Oximeter.HasFinger) = (Bedside.AllElectrodesOn, true);
        _bed.BeginNight();

        Assert.Equal(2, _bed.Cable.Status().RecordingNight);
    }

    [Fact]
    public void A_night_that_was_ended_stays_ended_though_the_store_could_not_be_told()
    {
        _bed.Board.IsFlashBroken = true;
        _bed.Press(seconds: 4);

        _bed.Restart();
        _bed.Run(10);

        Assert.Equal(DeviceState.Idle, _bed.Device.State);
        Assert.Empty(_bed.Each(RecordKind.Gap, log => log.Gap));
    }

    [Fact]
    public void A_damaged_store_records_with_the_defaults_and_keeps_saying_so()
    {
        _bed.Board.Flash[20] ^= 1;

        _bed.Restart();
        _bed.BeginNight();
        _bed.Restart();

        Assert.StartsWith("The stored settings could not be read", _bed.Cable.Status().Problem);
    }
}
