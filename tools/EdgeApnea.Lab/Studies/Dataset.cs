using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Methods.Learning;
using EdgeApnea.Methods.Measures;

namespace EdgeApnea.Lab.Studies;

/// <param name="Classes">Their names, by number. Of two, the second is the positive one.</param>
/// <param name="Missing">How many labelled stretches were left out for want of signal.</param>
internal sealed record Dataset(string Name, string[] Classes, Example[] Examples, int Missing)
{
    /// <summary>What made its features. Without one, no model of it can be saved.</summary>
    public Measure? Measure { get; init; }

    /// <summary>The stages that its examples were limited to, if any.</summary>
    public SleepStage[] Stages { get; init; } = [];

    /// <summary>How many of its examples have a feature that was filled in.</summary>
    public int Filled { get; init; }

    public string Credits { get; init; } = "";

    public int[] Counts => [.. Classes.Select((_, i) => Examples.Count(each => each.Class == i))];

    /// <summary>Keeps those whose features are all there.</summary>
    public static Dataset Of(string name, string[] classes, Example[] candidates)
    {
        Example[] whole = [.. candidates.Where(each => each.Features.All(double.IsFinite))];
        return new(name, classes, whole, candidates.Length - whole.Length);
    }

    /// <param name="measure">The one that gives these features alone.</param>
    public Dataset WithFeatures(Range kept, Measure? measure = null) => this with
    {
        Examples = [.. Examples.Select(each => each with { Features = each.Features[kept] })],
        Measure = measure,
    };

    /// <summary>The same labels, dealt out at random. Nothing can be learnt from it.</summary>
    public Dataset WithShuffledLabels() => this with
    {
        Examples = [.. Examples.Zip(Examples.Shuffled(seed: 2), (each, other) => each with { Class = other.Class })],
    };

    /// <summary>Such as "12 examples of 3 people: 8 none, 4 apnea."</summary>
    public string Describe()
    {
        int people = Examples.DistinctBy(each => each.Person).Count();
        var counts = Classes.Zip(Counts, (name, count) => $"{count:N0} {name}");
        string found = $"{Examples.Length:N0} examples of {people} {(people == 1 ? "person" : "people")}";
        return (people == 0 ? "No examples." : $"{found}: {string.Join(", ", counts)}.")
            + (Filled > 0 ? $" A gap was filled in {Filled:N0} of them." : "")
            + (Missing > 0 ? $" Another {Missing:N0} lacked signal." : "")
            + (Measure?.Sources is { Length: > 0 } sources ? $" From {string.Join(", ", sources)}." : "");
    }
}
