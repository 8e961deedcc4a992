namespace EdgeApnea.Recordings;

/// <summary>What the user has settled about a file, where the file itself does not say or says wrong.</summary>
public sealed record ReadOptions
{
    public static ReadOptions None { get; } = new();

    /// <summary>The label of the channel to use for a role.</summary>
    public IReadOnlyDictionary<SignalRole, string> Labels { get; init; } = new Dictionary<SignalRole, string>();
}
