namespace EdgeApnea.Cli;

internal static class ByteCount
{
    /// <summary>Such as "321 kB" or "71.2 MB". Kilobytes are rounded up, so only nothing reads as 0.</summary>
    public static string Text(long bytes) => bytes < 999_000 ? $"{(bytes + 999) / 1_000} kB" : $"{bytes / 1e6:0.0} MB";
}
