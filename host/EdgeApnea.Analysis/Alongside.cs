namespace EdgeApnea.Analysis;

public static class Alongside
{
    /// <summary>Starts work on a thread of its own, which comes up faster than the thread pool does.</summary>
    /// <returns>What waits for the result, or throws what the work threw.</returns>
    public static Func<T> Start<T>(Func<T> work) =>
        Task.Factory.StartNew(work, TaskCreationOptions.LongRunning).GetAwaiter().GetResult;
}
