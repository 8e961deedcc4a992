using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace EdgeApnea.Downloads.Tests;

public sealed class NoticesTests : IDisposable
{
    private const string Mit = """<license type="expression">MIT</license>""";
    private const string Apache = """<license type="expression">Apache-2.0</license>""";
    private const string Filed = """<license type="file">LICENSE</license>""";

    private readonly Checkout _checkout = new(Repository.Root);
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_package_brings_its_copyright_its_licence_and_its_notices_once()
    {
        string notices = Notices(
            Packaged("First", Mit, ("THIRD-PARTY-NOTICES.TXT", "Has a part of zlib.")),
            Packaged("Second", Apache, ("NOTICE", "Has a part of zlib.")));

        Assert.Contains("First 1.2.3\n    Licence: MIT\n    Copyright its makers", notices);
        Assert.Contains("Permission is hereby granted", notices);
        Assert.Contains("TERMS AND CONDITIONS FOR USE", notices);
        Assert.DoesNotContain("SIL OPEN FONT", notices);
        Assert.Equal(1, notices.AsSpan().Count("Has a part of zlib."));
    }

    [Fact]
    public void The_models_data_is_credited() =>
        Assert.Contains("hugcdn-oxi\n    Licence: CC BY 4.0\n    Juliá-Serdá", Notices());

    [Fact]
    public void A_licence_in_a_file_is_known_by_its_words() => Assert.Contains(
        "Licence: MIT\n",
        Notices(Packaged("Filed", Filed, ("LICENSE", File.ReadAllText(_checkout["LICENSE"])))));

    [Theory]
    [InlineData("", "unknown")]
    [InlineData("<licenseUrl>https://example.org/terms</licenseUrl>", "unknown")]
    [InlineData(Filed, "unknown")]
    [InlineData("""<license type="expression">MIT AND GPL-3.0-only</license>""", "MIT, GPL-3.0-only")]
    public void A_package_with_no_known_licence_is_refused(string licence, string named) => Assert.StartsWith(
        $"The licence of Odd 1.2.3 ({named}) is not one",
        Refusal(Packaged("Odd", licence, ("LICENSE", "All rights reserved."))));

    [Fact]
    public void So_is_a_file_from_nowhere()
    {
        File.WriteAllText(_folder["stray.dll"], "");

        Assert.StartsWith("stray.dll is shipped, but", Refusal(_folder["stray.dll"]));
    }

    [Fact]
    public void A_resource_is_our_own_only_if_the_checkout_has_its_bytes()
    {
        byte[] own = File.ReadAllBytes(_checkout["host/EdgeApnea.Markup/page.css"]);

        Assert.DoesNotContain("page.css", Notices(Embedded("page.css", own)));
        Assert.StartsWith("page.css is shipped, but", Refusal(Embedded("page.css", [.. own, 0])));
    }

    [Fact]
    public void A_known_work_that_no_longer_states_its_licence_is_refused() => Assert.StartsWith(
        "plotly.js no longer states its licence",
        Refusal(Embedded("plotly.js", "/**\n* plotly.js (basic) v9.0.0\n* Copyright 2030\n*/"u8.ToArray())));

    private string Notices(params string[] files) => ThirdPartyNotices.Of(files, _checkout);

    private string Refusal(string file) => Assert.Throws<DownloadException>(() => Notices(file)).Message;

    /// <summary>The path of a library in a package that is laid out as a restore leaves it.</summary>
    private string Packaged(string id, string licence, (string Name, string Text) file)
    {
        Directory.CreateDirectory(_folder[$"{id}/lib"]);
        File.WriteAllText(_folder[$"{id}/.nupkg.metadata"], "{}");
        File.WriteAllText(_folder[$"{id}/{file.Name}"], file.Text);
        File.WriteAllText(_folder[$"{id}/{id}.nuspec"], $"""
            <package xmlns="http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd"><metadata>
              <id>{id}</id><version>1.2.3</version>{licence}<copyright>Copyright its makers</copyright>
            </metadata></package>
            """);
        return _folder[$"{id}/lib/{id}.dll"];
    }

    /// <summary>The path of an assembly of ours that holds only this resource.</summary>
    private string Embedded(string name, byte[] contents)
    {
        var metadata = new MetadataBuilder();
        metadata.AddModule(0, metadata.GetOrAddString("Made"), default, default, default);
        metadata.AddManifestResource(ManifestResourceAttributes.Public, metadata.GetOrAddString(name), default, 0);
        BlobBuilder resources = new(), image = new();
        resources.WriteInt32(contents.Length);
        resources.WriteBytes(contents);
        new ManagedPEBuilder(
            PEHeaderBuilder.CreateLibraryHeader(), new(metadata), new BlobBuilder(), managedResources: resources)
            .Serialize(image);
        File.WriteAllBytes(_folder["EdgeApnea.Made.dll"], image.ToArray());
        return _folder["EdgeApnea.Made.dll"];
    }
}
