using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace EdgeApnea.Downloads;

/// <summary>Traces each file of a build, and each resource in EdgeApnea's own assemblies, to who made it.</summary>
internal sealed class Inventory(Checkout checkout, Licences known)
{
    private readonly ILookup<long, FileInfo> _sourcesByLength = checkout.Sources().ToLookup(file => file.Length);

    /// <summary>In the order of their titles.</summary>
    /// <exception cref="DownloadException">Something has no known licence.</exception>
    public Component[] Of(IEnumerable<string> files)
    {
        Component[] components =
        [
            .. files.GroupBy(Package.Around)
                .SelectMany(group => group.Key is { } nuspec ? [Package.Read(nuspec, known)] : group.SelectMany(In))
                .DistinctBy(component => component.Title)
                .OrderBy(component => component.Title, StringComparer.OrdinalIgnoreCase),
        ];
        return Array.Find(components, component => !component.Licences.All(known.Has)) is { } unknown
            ? throw new DownloadException(
                $"The licence of {unknown.Title} ({string.Join(", ", unknown.Licences)}) is not one in "
                + "tools/EdgeApnea.Downloads/Notices/Licences. Add its text there if it may be shipped.")
            : components;
    }

    private static IEnumerable<(string Name, byte[] Contents)> Resources(string assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly));
        MetadataReader metadata = image.GetMetadataReader();
        int start = image.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress;
        foreach (ManifestResource resource in metadata.ManifestResources.Select(metadata.GetManifestResource))
        {
            BlobReader contents = image.GetSectionData(start + (int)resource.Offset).GetReader();
            yield return (metadata.GetString(resource.Name), contents.ReadBytes(contents.ReadInt32()));
        }
    }

    /// <summary>For a file that comes from no package.</summary>
    private IEnumerable<Component> In(string path) => Path.GetFileName(path).Split('.') switch
    {
        ["EdgeApnea", .., "json"] => [],
        ["EdgeApnea", .., "dll"] => Resources(path)
            .Where(resource => !IsInCheckout(resource.Contents))
            .Select(resource => LooseWorks.Identify(resource.Name, resource.Contents)),
        _ => [LooseWorks.Identify(Path.GetFileName(path), File.ReadAllBytes(path))],
    };

    private bool IsInCheckout(byte[] contents) =>
        _sourcesByLength[contents.Length].Any(file => File.ReadAllBytes(file.FullName).SequenceEqual(contents));
}
