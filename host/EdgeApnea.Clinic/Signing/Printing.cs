namespace EdgeApnea.Clinic;

/// <summary>The bytes of a document, from a writer that returns what the file lacks.</summary>
internal static class Printing
{
    public static byte[] Draft(Func<Stream, IReadOnlyList<string>> write) => Of(write).Bytes;

    /// <summary>What is signed is kept for good, so a name that would print as boxes stops it.</summary>
    public static byte[] Whole(Func<Stream, IReadOnlyList<string>> write) => Of(write) switch
    {
        (var bytes, []) => bytes,
        var (_, lacks) => throw new ClinicException($"Nothing was signed. {string.Join(' ', lacks)}"),
    };

    private static (byte[] Bytes, IReadOnlyList<string> Lacks) Of(Func<Stream, IReadOnlyList<string>> write)
    {
        using var bytes = new MemoryStream();
        IReadOnlyList<string> lacks = write(bytes);
        return (bytes.ToArray(), lacks);
    }
}
