using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Learning;

namespace EdgeApnea.Lab.Studies;

/// <param name="Classes">Their names, by number.</param>
/// <param name="Missing">How many labelled stretches were left out for want of signal.</param>
internal sealed record Dataset(string Name, string[] Classes, Example[] Examples, int Missing)
{
    /// <summary>The signals that it was measured on, where the recordings decide that.</summary>
    public string[] Sources { get; init; } = [];

    /// <summary>Keeps those whose features are all there.</summary>
    public static Dataset Of(string name, string[] classes, Example[] candidates)
    {
        Example[] whole = [.. candidates.Where(each => each.Features.All(double.IsFinite))];
        return new(name, classes, whole, candidates.Length - whole.Length);
    }

    /// <param name="measure">A recording's examples. Recordings are read on all cores.</param>
    public static Dataset Of(Cohort cohort, string[] classes, Func<Member, IEnumerable<(double[], int)>> measure)
    {
        var examples = new Example[cohort.Members.Length][];
        Cores.For(examples.Length, i =>
        {
            Member member = cohort.Members[i];
            examples[i] =
            [
                .. measure(member).Select(each => new Example(each.Item1, each.Item2, member.Person)
                {
                    Recording = member.Path,
                    Group = member.Group,
                }),
            ];
        });
        return Of(cohort.Name, classes, [.. examples.SelectMany(each => each)]);
    }

    public Dataset WithFeatures(Range kept) =>
        this with { Examples = [.. Examples.Select(each => each with { Features = each.Features[kept] })] };

    /// <summary>The same labels, dealt out at random. Nothing can be learnt from it.</summary>
    public Dataset WithShuffledLabels() => this with
    {
        Examples = [.. Examples.Zip(Examples.Shuffled(seed: 2), (each, other) => each with { Class = other.Class })],
    };

    /// <summary>Such as "12 examples of 3 people: 8 none, 4 apnea."</summary>
    public string Describe()
    {
        int people = Examples.DistinctBy(each => each.Person).Count();
        var counts = Classes.Select((name, i) => $"{Examples.Count(each => each.Class == i):N0} {name}");
        string found = $"{Examples.Length:N0} examples of {people} {(people == 1 ? "person" : "people")}";
        return (people == 0 ? "No examples." : $"{found}: {string.Join(", ", counts)}.")
            + (Missing > 0 ? $" Another {Missing:N0} lacked signal." : "")
            + (Sources.Length > 0 ? $" From {string.Join(", ", Sources)}." : "");
    }
}
