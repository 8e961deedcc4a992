using System.Text.RegularExpressions;
using EdgeApnea.Recordings;

namespace EdgeApnea.Methods.Measures;

internal enum LeadKind
{
    Eeg,
    Eog,
    Breathing,
}

/// <summary>A channel as a method reads it.</summary>
/// <param name="RateHz">A channel at another rate is resampled.</param>
/// <param name="IsVoltage">Whether it is read in microvolts, and not in a unit of its own.</param>
internal sealed partial record Lead(LeadKind Kind, string Label, double RateHz, bool IsVoltage)
{
    /// <summary>Slower EEG lacks the top of the bands that the methods read.</summary>
    public const double LeastBrainRateHz = 70;

    /// <summary>In the file's order, but with the chest before other breathing signals.</summary>
    public static IEnumerable<Lead> Among(IEnumerable<Channel> channels, LeadKind kind) => channels
        .Where(channel => KindOf(channel) == kind)
        .OrderBy(channel => !ChestPattern().IsMatch(channel.Label))
        .Select(channel => Of(channel, kind));

    public static Lead Of(Channel channel, LeadKind kind) =>
        new(kind, channel.Label, channel.RateHz, channel.MicrovoltsPerUnit is not null);

    public bool IsNamed(string label) => Label.Equals(label, StringComparison.OrdinalIgnoreCase);

    private static LeadKind? KindOf(Channel channel) => ChannelRoles.Of(channel) switch
    {
        SignalRole.Eeg => LeadKind.Eeg,
        SignalRole.Eog => LeadKind.Eog,
        null when BreathingPattern().IsMatch(channel.Label) => LeadKind.Breathing,
        _ => null,
    };

    [GeneratedRegex("^(?!.*(RATE|FREQ|EVENT)).*(THOR|CHEST|RIB|ABD|RESP|FLOW)", RegexOptions.IgnoreCase)]
    private static partial Regex BreathingPattern();

    [GeneratedRegex("THOR|CHEST|RIB", RegexOptions.IgnoreCase)]
    private static partial Regex ChestPattern();
}
