namespace EdgeApnea.Benchmarks.Counting;

/// <summary>
/// What instrumented code has executed. Each <see cref="CountingContext"/> has one of its own, for one thread.
/// </summary>
public static class Tally
{
    private const int MostClasses = 1 << 12;

    private static readonly long[] InstructionsOfClass = new long[MostClasses];
    private static readonly long[] AllocationsOfClass = new long[MostClasses];
    private static int _watchedClass = -1;
    private static long _watchedAt;
    private static long _longestAbsence;

    /// <summary>All so far: it is never reset.</summary>
    internal static long Instructions { get; private set; }

    /// <summary>The most instructions in a row, since the restart, of which none was the watched class's.</summary>
    internal static long LongestAbsence => Math.Max(_longestAbsence, Instructions - _watchedAt);

    /// <summary>The names of the instrumented classes, by their numbers.</summary>
    internal static IList<string> Classes { get; set; } = [];

    /// <summary>While true, nothing is counted.</summary>
    internal static bool IsPaused { get; set; }

    /// <summary>Called by instrumented code as it enters a basic block.</summary>
    public static void Execute(int classNumber, int instructions)
    {
        if (IsPaused)
        {
            return;
        }

        if (classNumber == _watchedClass)
        {
            (_longestAbsence, _watchedAt) = (LongestAbsence, Instructions + instructions);
        }

        Instructions += instructions;
        InstructionsOfClass[classNumber] += instructions;
    }

    /// <summary>Called by instrumented code where nanoFramework would take from its heap.</summary>
    public static void Allocate(int classNumber) => AllocationsOfClass[classNumber] += IsPaused ? 0 : 1;

    /// <summary>Begins the counts by class again.</summary>
    internal static void Restart(string watchedClass)
    {
        (_watchedClass, _watchedAt, _longestAbsence) = (Classes.IndexOf(watchedClass), Instructions, 0);
        Array.Clear(InstructionsOfClass);
        Array.Clear(AllocationsOfClass);
    }

    internal static Dictionary<string, long> InstructionsByClass() => ByClass(InstructionsOfClass);

    internal static Dictionary<string, long> AllocationsByClass() => ByClass(AllocationsOfClass);

    private static Dictionary<string, long> ByClass(long[] counts) =>
        Classes.Zip(counts).Where(entry => entry.Second > 0).ToDictionary();
}
