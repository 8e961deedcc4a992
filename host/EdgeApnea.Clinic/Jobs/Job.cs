namespace EdgeApnea.Clinic;

internal enum Outcome
{
    Done,
    Unchanged,
    Warning,
    Failed,
}

/// <summary>What became of one night, file or step.</summary>
/// <param name="Link">Where to go on from it.</param>
internal sealed record JobLine(Outcome Outcome, string Text, Link? Link = null)
{
    /// <summary>What a warning about a night says, apart from where that night was filed.</summary>
    public string? Caveat { get; init; }

    /// <summary>What became of its night, where the outcome does not tell; else null.</summary>
    public Taking? Taking { get; init; }
}

internal sealed record Link(string Text, string Address)
{
    /// <summary>Null for a link to anything else.</summary>
    public long? Night { get; private init; }

    public static Link ToNight(long id) => new("Review", $"/nights/{id}") { Night = id };
}

/// <summary>Work that goes on between requests, as those who ask after it see it. Safe across threads.</summary>
internal sealed class Job(string title, Actor actor, CancellationToken cancel)
{
    private volatile JobLine[] _lines = [];
    private volatile string?[] _deleted = [];
    private volatile Tuple<string, double?> _progress = new("Starting", null);

    public Guid Id { get; } = Guid.NewGuid();

    public string Address => $"/jobs/{Id:N}";

    public string Title => title;

    public Actor Actor => actor;

    public CancellationToken Cancel => cancel;

    public IReadOnlyList<JobLine> Lines => Array.ConvertAll(_lines, line => _deleted.Contains(line.Link?.Address)
        ? new JobLine(line.Outcome, "This night has since been deleted.")
        : line);

    /// <summary>The step under way, and how much of it is done from 0 to 1, where that is known.</summary>
    public (string Step, double? Done) Progress
    {
        get => _progress.ToValueTuple();
        set => _progress = value.ToTuple();
    }

    public Task Work { get; set; } = Task.CompletedTask;

    /// <summary>Hides what it has told of these nights, or is about to, since that names their patient.</summary>
    public void Forget(IEnumerable<long> nights) =>
        _deleted = [.. _deleted, .. nights.Select(night => Link.ToNight(night).Address)];

    /// <summary>For the job's own thread.</summary>
    public void Tell(JobLine line) => _lines = [.. _lines, line];

    /// <inheritdoc cref="Tell(JobLine)"/>
    public void Tell(Outcome outcome, string text, Link? link = null) => Tell(new JobLine(outcome, text, link));
}
