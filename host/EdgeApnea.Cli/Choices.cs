using System.CommandLine;

namespace EdgeApnea.Cli;

internal static class Choices
{
    /// <summary>An option that takes one of some words, in any case. It is null when it is not given.</summary>
    public static Option<T?> Of<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct
    {
        string[] words = [.. choices.Select(choice => choice.Word)];
        return new(name)
        {
            Description = description,
            HelpName = words.Length <= 3 ? string.Join('|', words) : "NAME",
            CustomParser = given =>
                Array.FindIndex(words, word => word.Equals(given.Tokens[0].Value, StringComparison.OrdinalIgnoreCase))
                is >= 0 and int at
                    ? choices[at].Value
                    : given.Refuse<T?>($"Give {UsageChecks.Choice(words)}."),
        };
    }
}
