using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware.Tests;

public class EndingTests
{
    private readonly Bedside _bed = new();

    public EndingTests() => _bed.BeginNight();

    [Fact]
    public void A_hold_of_three_seconds_ends_the_night_and_the_light_goes_out_under_the_finger()
    {
        _bed.Press(seconds: 2.8);
        Assert.Equal((DeviceState.Recording, true), (_bed.Device.State, _bed.Board.IsLit));

        _bed.Run(1);
        _bed.Press(seconds: 3.2);

        Assert.False(_bed.Board.IsLit);
        AssertEnded(StopReason.Requested);
    }

    [Fact]
    public void Two_presses_on_either_side_of_a_stall_are_no_hold()
    {
        _bed.Press();
        _bed.Board.WaitMicroseconds(4_000_000);
        _bed.Press();

        Assert.Equal(DeviceState.Recording, _bed.Device.State);
    }

    [Fact]
    public void Usb_power_ends_the_night_at_the_next_poll_and_unplugging_does_not_bring_it_back()
    {
        _bed.Board.IsOnUsb = true;
        _bed.Device.Poll();
        AssertEnded(StopReason.UsbPower);

        _bed.Board.IsOnUsb = false;
        _bed.Restart();
        _bed.Run(30);
        AssertEnded(StopReason.UsbPower);
    }

    [Fact]
    public void A_dip_of_the_battery_is_borne_and_an_empty_one_ends_the_night()
    {
        foreach ((int millivolts, int seconds) in new[] { (3_300, 8), (3_400, 30), (0, 30) })
        {
            _bed.Board.BatteryMillivolts = millivolts;
            _bed.Run(seconds);
            Assert.Equal(DeviceState.Recording, _bed.Device.State);
        }

        _bed.Board.BatteryMillivolts = 3_390;
        _bed.Run(12);

        AssertEnded(StopReason.LowBattery);
    }

    [Fact]
    public void A_night_ends_after_twelve_hours_with_its_gaps_counted_in()
    {
        _bed.Board.WallTicks += TimeSpan.FromHours(11.98).Ticks;
        _bed.Restart();
        _bed.Run(200);

        AssertEnded(StopReason.TimeLimit);
        int end = _bed.Each(RecordKind.Epoch, log => log.Epoch.StartMilliseconds + log.Epoch.DurationMilliseconds)[^1];
        Assert.Equal(12 * 3_600_000, end, tolerance: 1_500.0);
    }

    [Fact]
    public void A_night_ends_once_no_sensor_has_been_on_for_two_hours()
    {
        _bed.TakeOff();
        _bed.Board.Oximeter.IsUnplugged = true;
        _bed.Run(7_190);
        Assert.Equal(DeviceState.Recording, _bed.Device.State);

        _bed.Run(15);

        Assert.Equal([StopReason.NotWorn], _bed.Ends());
    }

    [Fact]
    public void The_card_keeps_each_night_under_its_own_number_and_identity()
    {
        for (int night = 1; night < 3; night++)
        {
            _bed.Press(seconds: 4);
            _bed.Run(1);
            _bed.BeginNight();
        }

        Assert.Equal(3, Enumerable.Range(1, 3)
            .Select(night => _bed.Each(RecordKind.Header, log => log.Header.Identity, night)[0]).Distinct().Count());
        Assert.Equal([StopReason.Requested], _bed.Ends(night: 2));
    }

    [Fact]
    public void The_watchdog_is_fed_all_through_a_night_and_the_board_never_sleeps_in_one()
    {
        _bed.Run(200, () => Assert.InRange(_bed.Board.Microseconds - _bed.Board.FedMicroseconds, 0, 100_000));

        Assert.Equal(0, _bed.Board.Sleeps);
    }

    private void AssertEnded(StopReason reason)
    {
        Assert.Equal([reason], _bed.Ends());
        Assert.Equal(
            (DeviceState.Idle, false, false, 0),
            (_bed.Device.State, _bed.Board.Converter.DrivesElectrodes, _bed.Board.Oximeter.IsRunning,
                _bed.Board.Card.OpenFiles));
    }
}
