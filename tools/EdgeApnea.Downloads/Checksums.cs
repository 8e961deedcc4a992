using System.Security.Cryptography;

namespace EdgeApnea.Downloads;

internal static class Checksums
{
    /// <summary>Lists every download in the folder, those of an earlier run too, as sha256sum would.</summary>
    public static void Renew(string folder) => File.WriteAllText(
        Path.Join(folder, "SHA256SUMS"),
        string.Concat(Directory.GetFiles(folder, "EdgeApnea-*").Order(StringComparer.Ordinal).Select(Line)));

    private static string Line(string path)
    {
        using FileStream file = File.OpenRead(path);
        return $"{Convert.ToHexStringLower(SHA256.HashData(file))}  {Path.GetFileName(path)}\n";
    }
}
