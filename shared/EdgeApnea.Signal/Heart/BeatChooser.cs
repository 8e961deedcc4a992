namespace EdgeApnea.Signal;

/// <summary>Decides which of an epoch's candidates are beats.</summary>
internal sealed class BeatChooser(QrsFinder finder, EcgQuality quality)
{
    private const int StrongPercent = 35;
    private const int TWaveMilliseconds = 360;

    public void Choose()
    {
        QrsCandidate? last = null;
        for (int i = 0; i < finder.CandidateCount; i++)
        {
            QrsCandidate c = finder.Candidates[i];
            int second = FixedPoint.Max(c.Milliseconds, 0) / 1000;
            c.IsBeat = quality.Seconds[second] == Quality.Good
                && c.Strength * 100L >= (long)quality.Levels[second] * StrongPercent
                && !(last != null && c.Milliseconds - last.Milliseconds < TWaveMilliseconds && 2 * c.Strength < last.Strength);
            last = c.IsBeat ? c : last;
        }
    }
}
