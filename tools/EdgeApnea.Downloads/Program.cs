using System.IO.Compression;
using EdgeApnea.Downloads;

const string Quick = "--quick";

string[] systems = [.. Platform.All.Select(platform => platform.Id)];
if (args.Except([Quick]).ToArray() is not [[not '-', ..] folder, .. var named] || named.Except(systems).Any())
{
    Console.Error.WriteLine(
        $"Usage: EdgeApnea.Downloads FOLDER [SYSTEM...] [{Quick}], which builds there the download for each of "
        + $"{string.Join(", ", systems)}, or for those named. {Quick} compresses less.");
    return 2;
}

DirectoryInfo scratch = Directory.CreateTempSubdirectory("edgeapnea-");
try
{
    var checkout = Checkout.Around(AppContext.BaseDirectory);
    CompressionLevel level = args.Contains(Quick) ? CompressionLevel.Fastest : CompressionLevel.Optimal;
    Directory.CreateDirectory(folder);
    Platform[] platforms = [.. Platform.All.Where(platform => named is [] || named.Contains(platform.Id))];
    Console.Error.WriteLine("Building, which takes a few minutes the first time...");
    foreach (Publication built in Publication.Build(checkout, platforms, scratch.FullName))
    {
        FileInfo archive = Download.Write(built, checkout, folder, level);
        Checksums.Renew(folder);
        Console.WriteLine($"{archive.FullName} ({archive.Length / 1e6:0} MB)");
    }

    return 0;
}
catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error: {failure.Message}");
    return 1;
}
finally
{
    scratch.Delete(recursive: true);
}
