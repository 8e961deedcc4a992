namespace EdgeApnea.Cli.Tests;

public sealed class DoubleClickTests : IDisposable
{
    private readonly StringWriter _screen = new();
    private readonly StringReader _keyboard = new("\n");

    public void Dispose()
    {
        _screen.Dispose();
        _keyboard.Dispose();
    }

    [Fact]
    public void Only_the_download_takes_no_arguments_for_one() => Assert.False(DoubleClick.Started([]));

    [Theory]
    [InlineData(ExitStatus.Done, false)]
    [InlineData(ExitStatus.Failed, true)]
    public void Its_window_waits_for_Enter_only_after_a_failure(int status, bool waits)
    {
        Assert.Equal(status, Run(() => status));
        Assert.Equal(waits, _keyboard.Peek() == -1);
    }

    [Fact]
    public void A_crash_stays_in_view_too()
    {
        Assert.Equal(ExitStatus.Failed, Run(() => throw new DllNotFoundException("no e_sqlite3")));
        Assert.Contains("no e_sqlite3", _screen.ToString());
        Assert.EndsWith("Press Enter to close this window.", _screen.ToString());
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData("14.36", true)]
    [InlineData("14.40", false)]
    [InlineData("14.50", false)]
    public void Windows_is_asked_for_a_Visual_Cpp_runtime_that_is_missing_or_old(string? installed, bool asks) =>
        Assert.Equal(asks, VisualCppRuntime.FindProblem(installed is null ? null : new(installed)) is not null);

    private int Run(Func<int> run) =>
        DoubleClick.KeepingFailureInView(new Terminal(_screen, _screen, interactive: true, _keyboard), run);
}
