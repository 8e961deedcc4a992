using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>What only its owner can say about a file.</summary>
/// <param name="Reading">What has been settled so far.</param>
internal abstract record Question(ReadOptions Reading)
{
    /// <summary>One answer serves all the files that have the same.</summary>
    public abstract string Topic { get; }

    /// <summary>A heading, and the forms that answer it in the fields of <see cref="ImportOptions"/>.</summary>
    /// <param name="files">Their names, in words.</param>
    public abstract Html Ask(string action, string files);

    public abstract ReadOptions With(ReadOptions answer);
}
