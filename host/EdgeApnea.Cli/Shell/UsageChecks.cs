using System.CommandLine;
using System.CommandLine.Parsing;

namespace EdgeApnea.Cli;

/// <summary>Ways to mark a command line as wrong usage while it is parsed.</summary>
internal static class UsageChecks
{
    /// <summary>Refuses an option's value, naming both. The result only gives the parser something to return.</summary>
    public static T? Refuse<T>(this ArgumentResult given, string advice)
    {
        given.AddError($"{(given.Parent as OptionResult)?.Option.Name} cannot be '{given.Tokens[0].Value}'. {advice}");
        return default;
    }

    public static void RequireOneOf(this CommandResult given, params Option[] options)
    {
        int count = options.Count(option => given.GetResult(option) is { Implicit: false });
        if (count != 1)
        {
            string choice = Choice([.. options.Select(option => $"{option.Name} {option.HelpName}".TrimEnd())]);
            given.AddError(count == 0 ? $"Give {choice}." : $"Give only one of {choice}.");
        }
    }

    /// <summary>"a, b or c".</summary>
    public static string Choice(string[] names) =>
        names.Length < 2 ? string.Concat(names) : $"{string.Join(", ", names[..^1])} or {names[^1]}";
}
