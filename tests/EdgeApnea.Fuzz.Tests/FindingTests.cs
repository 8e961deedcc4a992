using EdgeApnea.Protocol;

namespace EdgeApnea.Fuzz.Tests;

/// <summary>Inputs that once broke a target, in their shortest form.</summary>
public class FindingTests
{
    [Fact]
    public void A_request_that_is_cut_off_does_not_swallow_the_next()
    {
        byte[] request = ScriptedLink.Messages(host => host.SetSettings(1, new DeviceSettings()));

        Assert.Null(Record.Exception(() => new RequestsTarget().Run(request[..10])));
    }

    [Fact]
    public void A_night_whose_header_has_no_such_gain_does_not_stop_the_firmware()
    {
        NightHeader header = MadeUpNight.MakeHeader();
        header.Montage = [new(ChannelRole.Eeg, "EEG", gain: 211)];

        Assert.Null(Record.Exception(() => new ResumeTarget().Run(new MadeUpNight(30, header, stop: null).Summary)));
    }

    [Fact]
    public void A_header_with_no_channel_is_damage()
    {
        byte[] log = new MadeUpNight(0, new NightHeader { Montage = [] }).Summary;

        Assert.False(new LogReader(new MemoryStream(log).Read).Next(RecordKind.Header));
    }

    [Fact]
    public void A_test_that_has_passed_before_it_is_finished_is_malformed()
    {
        var report = new TestReport { DoneSeconds = 1, TotalSeconds = 290, Passed = true };

        Assert.False(RepliesTarget.ReadAll(ScriptedLink.Messages(device => device.Test(1, report))).Single().IsSound);
    }

    [Fact]
    public void A_control_character_in_a_unit_reaches_no_warning()
    {
        byte[] header = [.. "r 1 100\nr.dat 212 200/"u8, 0x81, .. "V 12 0 0 0 0 II"u8];

        Assert.Null(Record.Exception(() => new WfdbHeaderTarget().Run(header)));
    }

    [Fact]
    public void A_stored_passkey_of_one_digit_is_refused() =>
        Assert.Null(StoredState.Decode(new StoredState { Passkey = 1 }.Encode()));
}
