using EdgeApnea.Recordings;

namespace EdgeApnea.Lab.Cohorts;

/// <summary>
/// The leads that all of a cohort's recordings share, by label and at one rate. Features of other leads or rates
/// would tell the recordings apart, and not the classes.
/// </summary>
internal sealed class Montage
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly Dictionary<Member, Excerpts> _recordings;

    /// <param name="wanted">Of each role, the first so many in the first recording's order.</param>
    public Montage(Cohort cohort, params (SignalRole Role, int Most)[] wanted)
    {
        _recordings = cohort.Members.ToDictionary(each => each, each => new Excerpts(each.Path));
        Labels = [.. wanted.SelectMany(each => Shared(cohort, each.Role).Take(each.Most))];
        Member first = cohort.Members[0];
        foreach (Member member in cohort.Members)
        {
            foreach ((Channel its, Channel usual) in Channels(member).Zip(Channels(first)))
            {
                if (its.RateHz != usual.RateHz)
                {
                    throw new LabException(
                        $"{member.Path} has \"{its.Label}\" at {its.RateHz} Hz, and {first.Path} at {usual.RateHz}. "
                        + "Resample them to one rate.");
                }
            }
        }
    }

    public string[] Labels { get; }

    public bool HasBeats => _recordings.Values.All(each => each.HasBeats);

    public Excerpts this[Member member] => _recordings[member];

    public Channel[] Channels(Member member) =>
        [.. Labels.Select(label => this[member].Channels.First(channel => AnyCase.Equals(channel.Label, label)))];

    /// <summary>None where no recording has the role.</summary>
    private string[] Shared(Cohort cohort, SignalRole role)
    {
        string[] LabelsOf(Member member) => [.. this[member].With(role).Select(channel => channel.Label)];

        string[] shared = cohort.Members.Select(LabelsOf).FirstOrDefault(labels => labels.Length > 0, []);
        foreach (Member member in shared.Length > 0 ? cohort.Members : [])
        {
            shared = shared.Intersect(LabelsOf(member), AnyCase).ToArray() is { Length: > 0 } left
                ? left
                : throw new LabException(
                    $"{member.Path} lacks {string.Join(" or ", shared.Select(label => $"\"{label}\""))}, which others "
                    + "have. Give the same lead the same label in all, or leave this recording out.");
        }

        return shared;
    }
}
