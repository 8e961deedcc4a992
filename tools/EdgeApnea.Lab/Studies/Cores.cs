using System.Runtime.ExceptionServices;

namespace EdgeApnea.Lab.Studies;

internal static class Cores
{
    /// <summary>Works on all cores, and throws the first failure as itself, so that its message is seen.</summary>
    public static void For(int count, Action<int> work)
    {
        try
        {
            Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
