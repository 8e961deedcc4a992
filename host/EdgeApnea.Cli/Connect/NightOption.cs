using System.CommandLine;
using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli;

/// <summary><c>--night N</c>, which narrows a command to one night of a card.</summary>
internal static class NightOption
{
    public static Option<int?> Create(string description) => new("--night")
    {
        Description = description,
        HelpName = "N",
        CustomParser = given => int.TryParse(given.Tokens[0].Value, out int number) && number > 0
            ? number
            : given.Refuse<int?>("Give the night's number, as 'edgeapnea device status' lists it."),
    };

    /// <summary>That night, or all of them for null.</summary>
    /// <exception cref="IOException">The card has no such night.</exception>
    public static IReadOnlyList<NightEntry> Select(INightSource source, int? number)
    {
        IReadOnlyList<NightEntry> nights = source.ListNights();
        if (number is null)
        {
            return nights;
        }

        string held = nights.Count == 0 ? "none" : string.Join(", ", nights.Select(night => night.Number));
        return
        [
            nights.FirstOrDefault(night => night.Number == number)
                ?? throw new IOException($"{source.Name}: there is no night {number}. It holds {held}."),
        ];
    }
}
