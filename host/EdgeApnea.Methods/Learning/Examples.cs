namespace EdgeApnea.Methods.Learning;

/// <summary>Views and seeded samples of a set of examples.</summary>
internal static class Examples
{
    public static double[] Column(this Example[] examples, int feature) =>
        [.. examples.Select(example => example.Features[feature])];

    public static T[] EachColumn<T>(this Example[] examples, Func<double[], T> measure) =>
        [.. examples[0].Features.Select((_, feature) => measure(examples.Column(feature)))];

    /// <summary>In the order of their numbers.</summary>
    public static IGrouping<int, Example>[] ByClass(this IEnumerable<Example> examples) =>
        [.. examples.GroupBy(example => example.Class).OrderBy(group => group.Key)];

    public static T[] Shuffled<T>(this IEnumerable<T> items, int seed = 1)
    {
        T[] copy = [.. items];
        new Random(seed).Shuffle(copy);
        return copy;
    }

    public static T[] AtMost<T>(this T[] items, int most) => items.Length <= most ? items : items.Shuffled()[..most];

    /// <summary>As many of each class as the rarest has, and no more than <paramref name="mostOfEach"/>.</summary>
    public static Example[] Balanced(this Example[] examples, int mostOfEach = int.MaxValue)
    {
        IGrouping<int, Example>[] classes = examples.ByClass();
        int each = classes.Select(group => group.Count()).Append(mostOfEach).Min();
        return [.. classes.SelectMany(group => group.ToArray().AtMost(each))];
    }
}
