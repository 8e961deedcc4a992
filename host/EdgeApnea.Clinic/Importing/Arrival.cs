using EdgeApnea.Analysis.Trends;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>The files of a night that is offered to the archive. They lie in one folder.</summary>
/// <param name="PartsOf">For each of the sitting's files, the others that it is read from.</param>
internal sealed record Arrival(Sitting Sitting, Func<string, IReadOnlyList<string>> PartsOf)
{
    /// <summary>What a new night is stored with; null for none.</summary>
    public NightLabel? Label { get; init; }

    public IEnumerable<string> AllFiles => Sitting.Files.SelectMany(WithParts).Distinct();

    /// <summary>Of those that a wearable recorded.</summary>
    public NightHeader[] Headers() =>
        [.. Sitting.Files.Where(Intake.IsWearables).Select(path => NightFile.Open(path).Header)];

    public IEnumerable<string> WithParts(string path) => [path, .. PartsOf(path)];
}
