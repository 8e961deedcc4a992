namespace EdgeApnea.Portability.Tests;

public sealed class PortabilityCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly StringWriter _output = new();
    private readonly StringWriter _error = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_sound_build_passes()
    {
        Assert.Equal((0, ""), Run(Builds.Firmware));
        Assert.Matches(@"^EdgeApnea.Nano.dll: \d{3,} methods, 0 refusals.", _output.ToString());
    }

    [Fact]
    public void A_refusal_names_the_line_and_the_method_and_fails_the_whole_run()
    {
        (int status, string error) = Run(Builds.Firmware, Builds.Unportable, Builds.Firmware);

        Assert.Equal(1, status);
        Assert.Contains(
            "Summariser.cs(12): error FloatingPoint: FloatingPoint.Expression.Halve computes in floating point. "
            + "Summaries must be the same on every machine: use fixed point.",
            error);
    }

    [Theory]
    [InlineData("", "there is no such file. Build it first.")]
    [InlineData("EdgeApnea.Nano.dll mscorlib.dll", "its .pdb is missing or stale. Build it again.")]
    [InlineData("EdgeApnea.Nano.dll EdgeApnea.Nano.pdb", "it needs mscorlib.dll. Put that beside it.")]
    public void A_build_that_lacks_a_file_does_not_pass(string files, string cause)
    {
        foreach (string file in files.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            File.Copy(Path.Combine(Path.GetDirectoryName(Builds.Firmware)!, file), _folder[file]);
        }

        string path = _folder["EdgeApnea.Nano.dll"];
        Assert.Equal((1, $"{path}: {cause}"), Run(path));
    }

    [Fact]
    public void Another_kind_of_file_does_not_pass()
    {
        string path = Path.ChangeExtension(Builds.Firmware, ".pdb");
        Assert.Equal((1, $"{path}: it cannot be read as an assembly. Name the .dll."), Run(path));
    }

    [Fact]
    public void A_build_for_dotnet_does_not_pass()
    {
        string path = typeof(Rule).Assembly.Location;
        Assert.Equal((1, $"{path}: it is not built for nanoFramework. Name the output of firmware/nano."), Run(path));
    }

    [Fact]
    public void No_assembly_is_wrong_usage() => Assert.Equal(2, Run().Status);

    private (int Status, string Error) Run(params string[] paths) =>
        (new PortabilityCommand(_output, _error).Run(paths), _error.ToString().TrimEnd());
}
