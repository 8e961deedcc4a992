using System.CommandLine;
using EdgeApnea.Workflow;

namespace EdgeApnea.Cli;

/// <summary>The options of every command that analyses a recording.</summary>
internal sealed class AnalysisOptions
{
    private readonly InputOptions _input = new();

    public void AddTo(Command command) => _input.AddTo(command);

    public AnalysisRequest Read(ParseResult parsed) => new() { Reading = _input.Read(parsed) };
}
