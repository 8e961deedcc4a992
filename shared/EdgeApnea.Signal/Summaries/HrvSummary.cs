namespace EdgeApnea.Signal;

/// <summary>Heart rate variability from normal-to-normal intervals. Each figure fits 16 signed bits.</summary>
public sealed class HrvSummary
{
    /// <summary>Whether the epoch had enough intervals for the next four figures. They are 0 when it had not.</summary>
    public bool HasIntervals { get; set; }

    public int MeanRrMillisecondsQ3 { get; set; }

    public int SdnnMillisecondsQ4 { get; set; }

    public int RmssdMillisecondsQ4 { get; set; }

    public int Pnn50Permille { get; set; }

    /// <summary>Whether the last five minutes had enough for the three powers, in ms². They are 0 when not.</summary>
    public bool HasSpectrum { get; set; }

    public int VlfLog2Q10 { get; set; }

    public int LfLog2Q10 { get; set; }

    public int HfLog2Q10 { get; set; }

    internal void CopyTo(HrvSummary other)
    {
        other.HasIntervals = HasIntervals;
        other.MeanRrMillisecondsQ3 = MeanRrMillisecondsQ3;
        other.SdnnMillisecondsQ4 = SdnnMillisecondsQ4;
        other.RmssdMillisecondsQ4 = RmssdMillisecondsQ4;
        other.Pnn50Permille = Pnn50Permille;
        other.HasSpectrum = HasSpectrum;
        other.VlfLog2Q10 = VlfLog2Q10;
        other.LfLog2Q10 = LfLog2Q10;
        other.HfLog2Q10 = HfLog2Q10;
    }
}
