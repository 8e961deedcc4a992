using EdgeApnea.Signal;

namespace EdgeApnea.Recordings;

/// <summary>Beat times, a second at a time.</summary>
internal sealed class BeatFeed(IReadOnlyList<double> seconds)
{
    private int _nextBeat;
    private int _nextSecond;

    public void FillNext(ReportedSecond second)
    {
        long start = 1000L * _nextSecond++;
        int count = 0;
        while (_nextBeat < seconds.Count && Math.Round(seconds[_nextBeat] * 1000) - start is < 1000 and var time)
        {
            _nextBeat++;
            if (count < ReportedSecond.BeatCapacity && (count == 0 || time > second.BeatMilliseconds[count - 1]))
            {
                second.BeatMilliseconds[count++] = (int)time;
            }
        }

        second.BeatCount = count;
    }
}
