using EdgeApnea.Downloads;

if (args is not [[not '-', ..] folder, .. var named] || named.Except(Platform.All.Select(known => known.Id)).Any())
{
    Console.Error.WriteLine(
        "Usage: EdgeApnea.Downloads FOLDER [SYSTEM...], which builds there the download for each of "
        + $"{string.Join(", ", Platform.All.Select(known => known.Id))}, or for those named.");
    return 2;
}

try
{
    var checkout = Checkout.Around(AppContext.BaseDirectory);
    Directory.CreateDirectory(folder);
    foreach (Platform platform in Platform.All.Where(known => named is [] || named.Contains(known.Id)))
    {
        Console.Error.WriteLine($"Building for {platform.Id}...");
        FileInfo archive = Download.Build(checkout, platform, folder);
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
