namespace EdgeApnea.Recordings;

/// <summary>Picks the channel for each role, and says why it passed over one that looked right.</summary>
/// <param name="labels">The user's own choices, which overrule what the labels suggest.</param>
internal sealed class ChannelChoice(
    SignalFile file, IReadOnlyDictionary<SignalRole, string> labels, List<string> warnings)
{
    private const double LowestElectrodeRateHz = 50;

    /// <summary>Slower readings miss desaturations, and would make a sick night look normal.</summary>
    private const double LowestReadingRateHz = 0.1;

    /// <summary>The best lead that is not flat for most of the recording; failing that, the best lead.</summary>
    public (Channel Channel, ChannelSurvey Survey)? Electrode(SignalRole role)
    {
        (Channel Channel, ChannelSurvey Survey)? best = null;
        foreach (Channel channel in Candidates(role, LowestElectrodeRateHz))
        {
            ChannelSurvey survey = ChannelSurvey.Of(channel);
            if (survey.MovingShare >= 0.5)
            {
                if (best is var (flat, _))
                {
                    warnings.Add(
                        $"Channel {HeaderText.Quote(flat.Label)} is mostly flat, "
                        + $"so {HeaderText.Quote(channel.Label)} was used instead.");
                }

                return (channel, survey);
            }

            best ??= (channel, survey);
        }

        return best;
    }

    public Channel? Reading(SignalRole role) => Candidates(role, LowestReadingRateHz).FirstOrDefault();

    /// <summary>The labels in the file, for a message.</summary>
    public string Inventory() => file.Channels.Count == 0
        ? "It has no channel"
        : $"Its channels are {string.Join(", ", file.Channels.Select(channel => HeaderText.Quote(channel.Label)))}";

    private IEnumerable<Channel> Candidates(SignalRole role, double lowestRateHz)
    {
        IEnumerable<Channel> channels = labels.TryGetValue(role, out string? label)
            ? [Named(label)]
            : ChannelRoles.Candidates(file.Channels.Except(labels.Values.Select(Named)), role);
        foreach (Channel channel in channels)
        {
            if (channel.RateHz >= lowestRateHz)
            {
                yield return channel;
            }
            else
            {
                warnings.Add(
                    $"Channel {HeaderText.Quote(channel.Label)} is sampled at {channel.RateHz:G4} Hz, "
                    + $"under the {lowestRateHz} Hz that analysis needs, so it was skipped.");
            }
        }
    }

    private Channel Named(string label) =>
        file.Channels.FirstOrDefault(channel => channel.Label.Equals(label.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new RecordingException(file.Path, $"no channel is labelled {HeaderText.Quote(label)}. {Inventory()}.");
}
