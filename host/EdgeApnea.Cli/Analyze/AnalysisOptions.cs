using System.CommandLine;
using System.CommandLine.Parsing;
using EdgeApnea.Recordings;
using EdgeApnea.Workflow;

namespace EdgeApnea.Cli;

/// <summary>The options of every command that analyses a recording.</summary>
internal sealed class AnalysisOptions
{
    private readonly InputOptions _input = new();

    private readonly Option<NightTime?> _from = TimeOption.Create(
        "--from", "Lights off: 23:10 or 2026-01-05T23:10 by the clock, or +0:40 from the start.");

    private readonly Option<NightTime?> _to =
        TimeOption.Create("--to", "Lights on. Nothing before --from or after --to is analysed.");

    public void AddTo(Command command)
    {
        command.Add(_from);
        command.Add(_to);
        _input.AddTo(command);
        command.Validators.Add(Check);
    }

    public AnalysisRequest Read(ParseResult parsed) => new()
    {
        Reading = _input.Read(parsed),
        Period = new NightPeriod(parsed.GetValue(_from), parsed.GetValue(_to)),
    };

    private void Check(CommandResult given)
    {
        if (new NightPeriod(Time(_from), Time(_to)) is { RunsBackwards: true } period)
        {
            given.AddError($"--to {period.To} is not later than --from {period.From}.");
        }

        NightTime? Time(Option option) =>
            given.GetResult(option)?.Tokens is [var text] ? NightTime.Parse(text.Value) : null;
    }
}
