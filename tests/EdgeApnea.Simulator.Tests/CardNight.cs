using EdgeApnea.Firmware;
using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Simulator.Tests;

/// <summary>What the firmware left on a card for one night.</summary>
internal sealed class CardNight
{
    private readonly ICard _card;
    private readonly int _number;

    public CardNight(ICard card, int number = 1)
    {
        (_card, _number) = (card, number);
        LogReader log = Open("SUM");
        Assert.True(log.Next(RecordKind.Header));
        Header = log.Header;
        while (log.Next(RecordKind.Epoch))
        {
            Epochs.Add(log.Epoch);
        }
    }

    public NightHeader Header { get; }

    public List<EpochSummary> Epochs { get; } = [];

    /// <summary>By the clock.</summary>
    public double[] BeatSeconds =>
    [
        .. Epochs.SelectMany(epoch => epoch.Heart.BeatMilliseconds.Take(epoch.Heart.BeatCount).Select(at =>
            (epoch.StartMilliseconds + at * epoch.DurationMilliseconds / (1000.0 * epoch.Seconds)) / 1000)),
    ];

    /// <summary>0 where there is no reading.</summary>
    public double[] Spo2 => [.. EachSecond(oximetry => oximetry.Spo2Tenths).Select(tenths => tenths / 10.0)];

    /// <summary>Recording throws if either chip complains.</summary>
    public static CardNight Record(ISleeper sleeper, BoardOptions? options = null, NightHeader? header = null)
    {
        var card = new MemoryCard();
        new SimulatedBoard(card, options ?? new()).Record(sleeper, header ?? new(), null, CancellationToken.None);
        return new CardNight(card);
    }

    public T[] EachSecond<T>(Func<OximetrySummary, T[]> values) =>
        [.. Epochs.SelectMany(epoch => values(epoch.Oximetry).Take(epoch.Seconds))];

    /// <summary>Something of each record of a kind, in the log with that ending.</summary>
    public IEnumerable<T> Each<T>(string ending, RecordKind kind, Func<LogReader, T> pick)
    {
        for (LogReader log = Open(ending); log.Next(kind);)
        {
            yield return pick(log);
        }
    }

    public double[] RawMicrovolts(int channel)
    {
        List<double> microvolts = [];
        int[] counts = new int[RawSecond.Frames];
        for (LogReader log = Open("RAW"); log.Next(RecordKind.RawSecond);)
        {
            log.Second.Unpack(channel, counts);
            microvolts.AddRange(counts.Select(count => count * (Sampling.PicovoltsPerCount / 1e6)));
        }

        return [.. microvolts];
    }

    private LogReader Open(string ending)
    {
        int position = 0;
        return new LogReader((buffer, offset, count) =>
        {
            int read = _card.Read($"{_number:D8}.{ending}", position, buffer, offset, count);
            position += read;
            return read;
        });
    }
}
