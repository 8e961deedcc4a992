using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>Why a wearable cannot be reached, for somebody with no terminal. Each says what to do.</summary>
internal static class LinkWords
{
    public const string UseTheCable = "Take off every sensor, plug the wearable in with its cable, and try again.";

    public const string StillRecording =
        "The wearable is still recording. When you are up, hold its button for 3 seconds, until the light goes out, "
        + "and fetch again.";

    public const string NotHeard =
        "No wearable was heard. Bring it near this computer, press its button briefly, and try again within two "
        + "minutes. If it has never been given a passkey, it has no Bluetooth: ask whoever gave it to you.";

    public const string NotHeardToFetch =
        "None was heard by Bluetooth. Take off every sensor. Then plug the wearable in, or bring it near and press its "
        + "button briefly, and try again.";

    public const string GoByTheLight = "Press its button briefly, and go by its light.";

    private const string AskForHelp = "ask whoever gave you the wearable";

    public static string Of(DeviceException failure) =>
        LackOfBluetooth(failure) ?? OfRadio(failure.RadioFault) ?? OfLink(failure.LinkFault) ?? failure.Refusal switch
        {
            Refusal.Recording => StillRecording,
            Refusal.CardFailed =>
                $"The wearable cannot read its memory card. Try again, and if this stays, {AskForHelp}.",
            Refusal.NoSuchLog or Refusal.PastTheEnd => "The wearable’s memory card changed meanwhile. Try again.",
            _ => $"EdgeApnea and the wearable do not understand each other. Get the newest EdgeApnea, or {AskForHelp} "
                + "to update it.",
        };

    /// <summary>Only where the link is known to be a cable, since a wearer must never be sent to one.</summary>
    public static string OfCable(DeviceException failure) => failure.LinkFault == LinkFault.Silence
        ? "Nothing answers on the cable. Take off every sensor, push the cable in at both ends, and try again."
        : Of(failure);

    /// <summary>Null unless the fault is this computer's.</summary>
    public static string? LackOfBluetooth(DeviceException failure) => failure.RadioFault switch
    {
        BleFault.UnsupportedSystem =>
            "EdgeApnea cannot use Bluetooth on this computer. That takes Linux, or a recent Windows.",
        BleFault.NoAdapter => "This computer has no Bluetooth. A Bluetooth adapter for its USB socket would add it.",
        BleFault.NoService or BleFault.AdapterOff =>
            "Bluetooth is off on this computer, or it has none. Look in its settings, and switch it on if you can.",
        BleFault.Forbidden => "You are not allowed to use this computer’s Bluetooth. Ask whoever looks after it.",
        _ => null,
    };

    /// <summary>Null unless the passkey is what is needed.</summary>
    public static string? CallForPasskey(DeviceException failure) => failure.RadioFault switch
    {
        BleFault.NoPasskey or BleFault.StaleBond =>
            "Type the six digits on the wearable’s label. It asks each time that its Bluetooth has been off.",
        BleFault.WrongPasskey =>
            "The wearable refused that passkey. Check the six digits on its label. After three tries, leave it alone "
            + "for two minutes, then press its button again.",
        _ => null,
    };

    private static string? OfRadio(BleFault? fault) => fault switch
    {
        null => null,
        BleFault.NotAdvertising => NotHeard,
        BleFault.SharedName => "Two wearables near you have the same name. Try again, and choose yours.",
        BleFault.NotAWearable or BleFault.PairsWithoutPasskey =>
            "What answered does not behave like your wearable, so it was left alone. Try again in another room.",
        BleFault.InUse => "Another program is using the wearable. Close that program, and try again.",
        _ => "The link to the wearable was lost. Bring it near this computer, press its button briefly, and try again.",
    };

    private static string? OfLink(LinkFault? fault) => fault switch
    {
        null => null,
        LinkFault.PortForbidden =>
            "This computer does not let you use the wearable’s cable. Ask whoever looks after it to allow you serial "
            + "ports (the group “dialout”), or unplug the wearable and use Bluetooth.",
        LinkFault.PortInUse => "Another program is using the wearable’s cable. Close that program, and try again.",
        LinkFault.Silence =>
            "The wearable does not answer. Bring it near this computer, press its button briefly, and try again.",
        _ => "The wearable’s cable has come out. Take off every sensor, push the cable in at both ends, and try again.",
    };
}
