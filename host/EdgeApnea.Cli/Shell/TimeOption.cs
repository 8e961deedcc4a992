using System.CommandLine;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary>An option that names a moment in a night.</summary>
internal static class TimeOption
{
    public static Option<NightTime?> Create(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "TIME",
        CustomParser = given => NightTime.Parse(given.Tokens[0].Value) ?? given.Refuse<NightTime?>(
            "Give a time on a 24-hour clock, such as 02:10 or 2026-01-06T02:10, or +3:40 from the start."),
    };
}
