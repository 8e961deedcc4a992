namespace EdgeApnea.Signal;

/// <summary>Mean RR, SDNN, RMSSD and pNN50 of the normal intervals that end in one epoch.</summary>
internal sealed class IntervalStatistics
{
    private const int FewestPairs = 8;

    private int _count;
    private long _sum;
    private long _squares;
    private int _pairs;
    private long _changeSquares;
    private int _changesOver50;

    /// <summary>0 when the interval before was not normal.</summary>
    private int _previous;

    public void Add(int milliseconds)
    {
        _count++;
        _sum += milliseconds;
        _squares += milliseconds * milliseconds;
        if (_previous > 0)
        {
            int change = FixedPoint.Abs(milliseconds - _previous);
            _pairs++;
            _changeSquares += change * change;
            _changesOver50 += change > 50 ? 1 : 0;
        }

        _previous = milliseconds;
    }

    /// <summary>Notes that the next interval does not follow the last.</summary>
    public void Break() => _previous = 0;

    public void CloseEpoch(HrvSummary hrv)
    {
        hrv.HasIntervals = _pairs >= FewestPairs;
        if (hrv.HasIntervals)
        {
            long varianceQ8 = ((_count * _squares - _sum * _sum) << 8) / (_count * (_count - 1));
            hrv.MeanRrMillisecondsQ3 = FixedPoint.DivideRounded(_sum << 3, _count);
            hrv.SdnnMillisecondsQ4 = FixedPoint.SquareRoot(varianceQ8);
            hrv.RmssdMillisecondsQ4 = FixedPoint.SquareRoot((_changeSquares << 8) / _pairs);
            hrv.Pnn50Permille = FixedPoint.DivideRounded(_changesOver50 * 1000, _pairs);
        }
        else
        {
            hrv.MeanRrMillisecondsQ3 = hrv.SdnnMillisecondsQ4 = hrv.RmssdMillisecondsQ4 = hrv.Pnn50Permille = 0;
        }

        _sum = _squares = _changeSquares = 0;
        _count = _pairs = _changesOver50 = 0;
    }
}
