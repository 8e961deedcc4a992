using EdgeApnea.Drivers;
using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware.Tests;

/// <summary>A recorder on counting chips, and what it leaves on the card.</summary>
internal sealed class Rig
{
    /// <param name="frames">Stands in for the polled source.</param>
    public Rig(IFrameSource? frames = null)
    {
        var converter = new Ads1299(Converter, Converter, Board);
        frames ??= new PolledFrameSource(converter, Board);
        Recorder = new Recorder(converter, frames, new Max30102(Oximeter, Board), Board.Card, Board, Board);
    }

    public TestBoard Board { get; } = new();

    public CountingConverter Converter => Board.Converter;

    public CountingOximeter Oximeter => Board.Oximeter;

    public Recorder Recorder { get; }

    public static int[] Counts(RawSecond second, int channel)
    {
        int[] counts = new int[RawSecond.Frames];
        second.Unpack(channel, counts);
        return counts;
    }

    public void RunTo(int seconds)
    {
        while (Recorder.Seconds < seconds)
        {
            Recorder.Poll();
        }
    }

    public void Record(int seconds, NightHeader? header = null)
    {
        Recorder.Start(header ?? new NightHeader());
        RunTo(seconds);
        Recorder.Stop(StopReason.Requested);
    }

    public List<EpochSummary> Epochs() => Each("00000001.SUM", RecordKind.Epoch, log => log.Epoch);

    public List<T> EachSecond<T>(Func<RawSecond, T> pick) =>
        Each("00000001.RAW", RecordKind.RawSecond, log => pick(log.Second));

    public List<T> Each<T>(string file, RecordKind kind, Func<LogReader, T> pick, int offset = 0) =>
        Board.Card.Each(file, kind, pick, offset);
}
