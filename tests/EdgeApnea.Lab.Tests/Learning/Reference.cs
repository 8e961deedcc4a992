using System.Text.Json;
using EdgeApnea.Methods.Learning;

namespace EdgeApnea.Lab.Tests.Learning;

/// <summary>What reference.py wrote.</summary>
internal static class Reference
{
    private static readonly Dictionary<string, double[]> Values =
        JsonSerializer.Deserialize<Dictionary<string, double[]>>(
            File.ReadAllText(Path.Join(Repository.Root, "tests/EdgeApnea.Lab.Tests/Learning/reference.json")))!;

    private static readonly Example[] All =
        [.. Of("features").Chunk(4).Zip(Of("classes"), (features, label) => new Example(features, (int)label, "P"))];

    public static Example[] Training => All[..60];

    public static Example[] Test => All[60..];

    public static double[] Of(string name) => Values[name];

    public static void Matches(string name, IEnumerable<double> actual, double tolerance = 1e-6) =>
        Assert.Equal(Of(name), actual, (one, other) => Math.Abs(one - other) <= tolerance);
}
