using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Recordings;

/// <summary>The raw log of a .night file, with the summary log as its index.</summary>
internal sealed class RawLog(NightSection section, SummaryLog index)
{
    /// <summary>One more than the number of the last second. A power cut can leave some after the last epoch.</summary>
    public int CountSeconds()
    {
        int lastEpochStart = index.Epochs.Count == 0 ? 0 : index.Epochs[^1].Number * Sampling.EpochSeconds;
        return Ends(lastEpochStart).LastOrDefault() is > 0 and int end ? end : Ends(0).LastOrDefault();

        IEnumerable<int> Ends(int first) => From(first).Select(second => second.Number + 1);
    }

    /// <summary>The intact seconds from that one on, in one instance that is filled again at each step.</summary>
    public IEnumerable<RawSecond> From(long first)
    {
        int epochsBegun = index.Epochs.Count(epoch => (long)epoch.Number * Sampling.EpochSeconds <= first);
        using var file = new FileBytes(section.Path);
        var log = new LogReader(section.From(epochsBegun == 0 ? 0 : index.RawOffsets[epochsBegun - 1], file));
        while (log.Next(RecordKind.RawSecond))
        {
            if (log.Second.Number >= first)
            {
                yield return log.Second;
            }
        }
    }
}
