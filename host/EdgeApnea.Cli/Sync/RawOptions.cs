using System.CommandLine;
using EdgeApnea.Recordings;
using EdgeApnea.Sync;

namespace EdgeApnea.Cli;

/// <summary><c>--raw</c>, <c>--from</c> and <c>--to</c>. Either time implies <c>--raw</c>.</summary>
internal sealed class RawOptions
{
    private readonly Option<bool> _raw = new("--raw")
    {
        Description = "Fetch the raw samples too: about 9 MB for each hour.",
    };

    private readonly Option<NightTime?> _from = TimeOption.Create(
        "--from", "Fetch raw samples from this time on: 02:10 by the clock, or +3:40 from the start.");

    private readonly Option<NightTime?> _to = TimeOption.Create("--to", "Fetch raw samples up to this time.");

    public void AddTo(Command command)
    {
        command.Add(_raw);
        command.Add(_from);
        command.Add(_to);
    }

    /// <summary>Null for summaries alone.</summary>
    public RawRequest? Read(ParseResult parsed)
    {
        var request = new RawRequest(parsed.GetValue(_from), parsed.GetValue(_to));
        return parsed.GetValue(_raw) || request != RawRequest.Whole ? request : null;
    }
}
