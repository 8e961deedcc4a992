namespace EdgeApnea.Downloads.Tests;

public sealed class NativeCheckTests
{
    [Theory]
    [InlineData("linux-x64", "libc.so.6", "2.34")]
    [InlineData("win-x64", "KERNEL32.dll", null)]
    [InlineData("osx-arm64", "/usr/lib/libSystem.B.dylib", "11.0")]
    public void A_library_for_the_system_passes(string id, string import, string? oldest)
    {
        NativeBinary binary = Read(id);

        Assert.Contains(import, binary.Imports);
        Assert.Equal(oldest, binary.Oldest?.ToString());
        Assert.Empty(NativeCheck.Problems(binary, Named(id)));
    }

    [Theory]
    [InlineData("linux-arm64", "linux-x64")]
    [InlineData("linux-x86", "linux-x64")]
    [InlineData("win-arm64", "win-x64")]
    [InlineData("win-x86", "win-x64")]
    [InlineData("linux-x64", "win-x64")]
    [InlineData("osx-x64", "osx-arm64")]
    public void One_for_another_processor_or_system_does_not(string sample, string id) =>
        Assert.Equal(["is for another system or processor."], NativeCheck.Problems(Read(sample), Named(id)));

    [Theory]
    [InlineData("linux-x64", "libfontconfig.so.1")]
    [InlineData("win-x64", "vcomp140.dll")]
    [InlineData("osx-arm64", "/opt/homebrew/lib/libomp.dylib")]
    public void An_import_that_a_plain_computer_lacks_is_named(string id, string import) => Assert.Equal(
        [$"loads {import}, which a user's computer may lack."],
        NativeCheck.Problems(Read(id) with { Imports = [import] }, Named(id)));

    [Fact]
    public void A_library_may_not_need_a_newer_system_than_is_promised() => Assert.Equal(
        ["needs version 2.38 of the system, and the download promises 2.34."],
        NativeCheck.Problems(Read("linux-x64") with { Oldest = new(2, 38) }, Platform.Linux));

    [Fact]
    public void A_byte_changed_or_added_after_signing_breaks_the_signature()
    {
        byte[] changed = Sample("osx-arm64");
        changed[changed.Length / 2] ^= 1;

        Assert.All(
            [changed, [.. Sample("osx-arm64"), 0]],
            file => Assert.StartsWith(
                "has no signature", Assert.Single(NativeCheck.Problems(NativeBinary.Read(file)!, Platform.MacOS))));
    }

    [Fact]
    public void An_assembly_is_not_native() =>
        Assert.Null(NativeBinary.Read(File.ReadAllBytes(typeof(Platform).Assembly.Location)));

    [Fact]
    public void A_library_is_missing_if_it_is_absent_or_not_in_deps_json()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["a.deps.json"], """{ "onnxruntime.dll": {}, "e_sqlite3.dll": {} }""");
        string[] files = [folder["e_sqlite3.dll"], folder["WinRT.Runtime.dll"]];
        Array.ForEach(files, file => File.WriteAllBytes(file, Sample("win-x64")));
        File.WriteAllBytes(folder["a.exe"], Sample("win-x86"));

        string message = Assert.Throws<DownloadException>(() => NativeCheck.Require(
            new Publication(Platform.Windows, "1.0", folder["a.exe"], [folder["a.deps.json"], .. files]))).Message;

        Assert.Contains("onnxruntime.dll is missing.", message);
        Assert.Contains("WinRT.Runtime.dll is missing.", message);
        Assert.Contains("a.exe is for another system or processor.", message);
        Assert.DoesNotContain("e_sqlite3", message);
    }

    private static byte[] Sample(string id) => File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "samples", id));

    private static NativeBinary Read(string id) => NativeBinary.Read(Sample(id))!;

    private static Platform Named(string id) => Platform.All.Single(platform => platform.Id == id);
}
