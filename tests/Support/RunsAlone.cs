namespace EdgeApnea.Testing;

/// <summary>
/// For tests that count their thread's allocations to the byte. A collection set off by another test's thread can add
/// the unused rest of this thread's allocation buffer to the count.
/// </summary>
[CollectionDefinition(nameof(RunsAlone), DisableParallelization = true)]
public sealed class RunsAlone;
