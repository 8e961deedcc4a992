using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace EdgeApnea.Esp32.Tests;

/// <summary>An MSBuild file as plain XML, since a .nfproj evaluates only where its extension is installed.</summary>
internal sealed class ProjectFile(string path)
{
    private readonly XDocument _xml = XDocument.Load(Path.Combine(Repository.Root, path));

    public string Folder { get; } = Path.GetDirectoryName(Path.GetFullPath(path, Repository.Root))!;

    public IEnumerable<XElement> All(string name) => _xml.Descendants().Where(node => node.Name.LocalName == name);

    public string Property(string name) => All(name).Single().Value;

    public string FullPath(string relative) => Path.GetFullPath(relative.Replace('\\', '/'), Folder).Replace('\\', '/');

    /// <summary>The files that its Compile items name, in order of path.</summary>
    public List<string> Sources()
    {
        string[] files =
        [
            .. from folder in new[] { "firmware", "shared" }
               let root = Path.Combine(Repository.Root, folder)
               from file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
               select FullPath(file),
        ];
        return
        [
            .. All("Compile")
                .SelectMany(item => files.Where(file => Names(item, "Include", file) && !Names(item, "Exclude", file)))
                .Order(StringComparer.Ordinal),
        ];
    }

    private bool Names(XElement item, string attribute, string file) =>
        (item.Attribute(attribute)?.Value.Split(';') ?? []).Any(glob => Regex.IsMatch(file, PatternOf(glob)));

    private string PatternOf(string glob) =>
        $"^{Regex.Escape(FullPath(glob))}$".Replace(@"\*\*/", "(.+/)?").Replace(@"\*\*", ".+").Replace(@"\*", "[^/]*");
}
