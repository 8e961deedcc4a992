using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>Files that are to be imported together.</summary>
/// <param name="Files">Paths in one folder.</param>
/// <param name="Patient">Null to leave the nights unfiled, or to go by a wearable's study code.</param>
internal sealed record ImportBatch(IReadOnlyList<string> Files, ReadOptions Reading, long? Patient)
{
    /// <summary>Whether a file of several days becomes a night for each.</summary>
    public bool Splits { get; init; }

    /// <summary>Whether the files of one sitting become one night.</summary>
    public bool Joins { get; init; }

    /// <summary>Whether they are also joined to the patient's stored night of the same sitting.</summary>
    public bool JoinsStored { get; init; }

    /// <summary>Takes each file that gives no night; null to have it told as a line of the job.</summary>
    public Action<UnreadFile>? Unread { get; init; }
}
