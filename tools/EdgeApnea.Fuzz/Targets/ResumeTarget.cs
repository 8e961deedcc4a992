using EdgeApnea.Firmware;

namespace EdgeApnea.Fuzz;

/// <summary>
/// The firmware, restarted in a night whose two logs are both the input. Whether or not it goes on with the night, it
/// must keep what the logs held, and add nothing that cannot be read.
/// </summary>
internal sealed class ResumeTarget() : Target("resume")
{
    /// <summary>Frames enough to check the sensors and then record a second or two.</summary>
    private const int Polls = 5 * RawSecond.Frames;

    private MadeUpNight Night => field ??= new(seconds: 30, stop: null);

    /// <summary>How many inputs the firmware has gone on with.</summary>
    public int ResumedNights { get; private set; }

    public override IEnumerable<byte[]> Seeds()
    {
        var encoder = new RecordEncoder();
        byte[] second = encoder.Bytes[..encoder.Second(MadeUpNight.MakeSecond(30, channels: 1))];
        byte[] end = encoder.Bytes[..encoder.End(StopReason.CardFailed)];
        return [Night.Summary, [.. Night.Summary, .. second, .. end]];
    }

    protected override void Parse(byte[] bytes)
    {
        var board = new TestBoard { Flash = new StoredState { OpenNight = Night.Header.Identity }.Encode() };
        board.WallTicks += 5 * TimeSpan.TicksPerMinute;
        string[] logs = ["00000001.SUM", "00000001.RAW"];
        Array.ForEach(logs, name => board.Card.Files[name] = [.. bytes]);

        Wearable device = board.Serve(new ScriptedLink([]));
        for (int poll = 0; poll < Polls && device.State != DeviceState.Idle; poll++)
        {
            device.Poll();
        }

        ResumedNights += device.State == DeviceState.Recording ? 1 : 0;
        board.IsOnUsb = true;
        device.Poll();

        Expect(board.Card.OpenFiles == 0);
        foreach (string name in logs)
        {
            byte[] log = [.. board.Card.Files[name]];
            Expect(log.AsSpan().StartsWith(bytes) && IsSound(log[bytes.Length..]));
        }
    }

    private static bool IsSound(byte[] records)
    {
        var log = new LogReader(new MemoryStream(records).Read, RecordEncoder.MaxPayloadBytes);
        while (log.Next())
        {
        }

        return log.DamagedBytes == 0;
    }
}
