namespace EdgeApnea.Lab;

/// <summary>A file that is complete or absent, so that a stopped run leaves nothing that looks like a result.</summary>
internal static class WholeFile
{
    public static void Write(string path, ReadOnlySpan<byte> contents)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string partial = $"{path}.{Environment.ProcessId}.partial";
        File.WriteAllBytes(partial, contents);
        File.Move(partial, path, overwrite: true);
    }
}
