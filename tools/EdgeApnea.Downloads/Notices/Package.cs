using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace EdgeApnea.Downloads;

/// <summary>A NuGet package as a restore unpacks it. .NET's own runtime comes as such packages too.</summary>
internal static partial class Package
{
    /// <summary>The .nuspec file of the package that holds this file; null if it is in none.</summary>
    public static string? Around(string path) =>
        Checkout.FoldersAbove(path).Where(folder => File.Exists(Path.Join(folder, ".nupkg.metadata")))
            .SelectMany(folder => Directory.GetFiles(folder, "*.nuspec"))
            .FirstOrDefault();

    public static Component Read(string nuspec, Licences known)
    {
        string folder = Path.GetDirectoryName(nuspec)!;
        XElement metadata = XDocument.Load(nuspec).Root!.Elements().First();
        XElement? Field(string name) => metadata.Element(metadata.Name.Namespace + name);

        string id = Field("id")!.Value;
        string title = $"{id} {Field("version")!.Value}";
        string?[] credit = [(Field("copyright") ?? Field("authors"))?.Value, Field("projectUrl")?.Value];
        string licence = Field("license") switch
        {
            { } file when file.Attribute("type")?.Value == "file" =>
                known.Recognise(File.ReadAllText(Path.Join(folder, file.Value))),
            var expression => expression?.Value,
        } ?? "unknown";

        // As license-information-windows.md of the repository dotnet/core says, though the package does not.
        string[] further = id == "Microsoft.NETCore.App.Runtime.win-x64" ? ["LicenseRef-DotNet-Library"] : [];
        return new(title, [.. licence.Split(" AND "), .. further], string.Join('\n', credit.OfType<string>()))
        {
            Notices =
            [
                .. Directory.GetFiles(folder).Where(path => NoticeName().IsMatch(Path.GetFileName(path)))
                    .Order(StringComparer.Ordinal)
                    .Select(File.ReadAllText),
            ],
        };
    }

    [GeneratedRegex("^(licen[cs]e|copying|(third.?party.?)?notice)", RegexOptions.IgnoreCase)]
    private static partial Regex NoticeName();
}
