using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>What only the wearer can tell: which wearable is theirs, or its passkey.</summary>
/// <param name="Offers">The only places that an answer can name. There is one where the passkey is needed.</param>
internal sealed record WearableQuestion(string Text, IReadOnlyList<Offer> Offers, bool NeedsPasskey = false)
{
    /// <summary>Null where the form answers another question, or none.</summary>
    public WearableAnswer? AnswerIn(Form form) =>
        Offers.FirstOrDefault(offer => offer.Place.Key == form.Secret("place")) is { } chosen
            ? new(chosen.Place, NeedsPasskey ? PasskeyIn(form) : null, chosen.Claimed)
            : null;

    private static int PasskeyIn(Form form) =>
        int.TryParse(form.Secret("passkey").Replace(" ", ""), out int passkey)
        && passkey is >= Passkey.Least and <= Passkey.Most
            ? passkey
            : throw new ClinicException("The passkey has six digits. Copy them from the wearable’s label.");
}

/// <param name="Words">On the button that chooses it.</param>
/// <param name="Claimed">The wearable on that cable, where the button says that it is theirs.</param>
internal sealed record Offer(Place Place, string Words, Place? Claimed = null);

internal sealed record WearableAnswer(Place Place, int? Passkey, Place? Claimed = null);

/// <summary>Ends an attempt, so that no link is held while somebody looks for a label.</summary>
internal sealed class QuestionException(WearableQuestion question) : Exception(question.Text)
{
    public WearableQuestion Question => question;
}
