using System.Text.Json;

namespace EdgeApnea.Testing;

internal static class Same
{
    /// <summary>Compares every public property, in depth and in order, including any that is added later.</summary>
    public static void Content<T>(T expected, T actual) =>
        Assert.Equal(JsonSerializer.Serialize(expected), JsonSerializer.Serialize(actual));
}
