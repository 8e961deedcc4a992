using EdgeApnea.Lab.Apnea;
using EdgeApnea.Lab.Results;

namespace EdgeApnea.Lab.Tests;

public sealed class LabCommandLineTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();
    private readonly StringWriter _error = new();

    [Theory]
    [InlineData("train", "Option '--data' is required. See --help.")]
    [InlineData("evaluate --data here", "Option '--out' is required. See --help.")]
    [InlineData("train snoring --data here", "Argument 'snoring' not recognized. Must be one of: 'apnea' See --help.")]
    public void Wrong_usage_gives_one_line(string arguments, string message)
    {
        Assert.Equal(2, Run([new ApneaJob()], arguments.Split(' ')));
        Assert.Equal($"error: {message}", _error.ToString().TrimEnd());
    }

    [Fact]
    public void Absent_data_is_named()
    {
        Assert.Equal(1, Run([new ApneaJob()], "train", "--data", _scratch.Root));
        Assert.Equal(
            $"error: {_scratch["hugcdn-oxi/records.csv"]} is absent. "
            + "Point --data at the public recordings; see docs/training.md.",
            _error.ToString().TrimEnd());
    }

    [Theory]
    [InlineData(new string[0], new[] { "one.json", "one.md", "two.json", "two.md" })]
    [InlineData(new[] { "two" }, new[] { "two.json", "two.md" })]
    public void Evaluate_writes_the_results_of_the_chosen_jobs(string[] job, string[] files)
    {
        string[] arguments = ["evaluate", .. job, "--data", "here", "--out", _scratch.Root];
        Assert.Equal(0, Run([new EmptyJob("one"), new EmptyJob("two")], arguments));
        Assert.Equal(files, Directory.GetFiles(_scratch.Root).Select(Path.GetFileName).Order());
    }

    public void Dispose()
    {
        _scratch.Dispose();
        _error.Dispose();
    }

    private int Run(IJob[] jobs, params string[] arguments) =>
        new LabCommandLine(jobs, TextWriter.Null, _error).Run(arguments);

    private sealed record EmptyJob(string Name) : IJob
    {
        public void Train(Workspace workspace) => throw new InvalidOperationException("Evaluating must ship nothing.");

        public void Evaluate(Workspace workspace, ResultSheet results) => results.Add(new Table(Name, "Figure"));
    }
}
