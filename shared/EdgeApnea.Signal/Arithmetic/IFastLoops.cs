namespace EdgeApnea.Signal;

/// <summary>
/// The heaviest loops, for a processor that has a faster way with them. Each gives the very bits of the portable loop,
/// and leaves to that loop whatever it cannot do so. The wearable has none.
/// </summary>
internal interface IFastLoops
{
    MainsFilter NewMainsFilter();

    /// <summary>As <see cref="Periodogram.Transform"/>, with the first half of the circle as given.</summary>
    /// <returns>Whether it did. If not, it has changed nothing.</returns>
    bool Transform(long[] real, long[] imaginary, int[] cosineQ26, int[] sineQ26);

    /// <summary>The first of the <paramref name="count"/> pairs of one of <see cref="WaveletLevels"/>.</summary>
    /// <returns>How many pairs it wrote.</returns>
    int Split(int[] signal, int[] detail, int count);

    /// <summary>Adds twice each fall from start on to its lag's distance, as <see cref="Roughness"/> does.</summary>
    /// <returns>The index of the first sample that it left.</returns>
    int AddFalls(int[] samples, int start, int end, long[] distanceAtLag);
}
