using System.Security.Cryptography;
using EdgeApnea.Reports.Json;

namespace EdgeApnea.Clinic;

/// <summary>
/// Knows a night again under another name. A wearable's night has an identity, and needs none of this.
/// </summary>
internal static class Fingerprints
{
    /// <summary>
    /// One of the bytes, which holds in every release. And one of the start and all that was found, which holds for a
    /// file that a spreadsheet saved again, or whose header was anonymised.
    /// </summary>
    public static string[] Of(IEnumerable<string> files, NightFindings findings)
    {
        string bytes = Digest([.. files.SelectMany(DigestOfFile)]);
        if (!findings.Quality.Any(track => track.UsableSeconds > 0))
        {
            return [bytes];
        }

        var unnamed = new RecordingFacts("", findings.Recording.Start, RecordingOrigin.Imported);
        return [bytes, Digest(NightJson.Render(findings with { Recording = unnamed, Warnings = [] }))];
    }

    public static NightRecord? Find(Database database, Guid? identity, IEnumerable<string> digests) =>
        identity is { } known
            ? NightRecords.WithIdentity(database, known)
            : digests.SelectMany(digest =>
                    NightRecords.Where(database, $"n.id = (SELECT night FROM fingerprints WHERE digest = {digest})"))
                .FirstOrDefault();

    private static string Digest(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static byte[] DigestOfFile(string path)
    {
        using FileStream file = File.OpenRead(path);
        return SHA256.HashData(file);
    }
}
