using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>What a sighting means to the wearer at that moment.</summary>
internal sealed class BedtimeWords(Sighting sighting, DateTimeOffset now)
{
    /// <summary>About half a charge, which is what a night is reckoned to take.</summary>
    private const int LowMillivolts = 3_800;

    private const string AskForHelp = "ask whoever gave you the wearable";

    public IReadOnlyList<(Sensor Sensor, Fit Fit)> Fits { get; } =
        [.. sighting.Sensors.Select(sensor => (sensor, sighting.FitOf(sensor, now)))];

    /// <summary>Tells it from a partner's.</summary>
    public string? Name => WearableService.NameOf(Status.SerialNumber);

    public string Heading => !sighting.IsFreshAt(now) ? "No word from the wearable" : Status.State switch
    {
        DeviceState.Recording => "Recording has started",
        DeviceState.Checking => "Not recording yet",
        _ => "Not recording",
    };

    public string NextStep => !sighting.IsFreshAt(now) ? $"Bring it nearer to this computer. {LastKnown}"
        : Status.State is not (DeviceState.Checking or DeviceState.Recording)
            ? $"{(Warnings.Any() ? "Put right what is below" : "Put on the sensors")}, then press its button briefly."
        : sighting.Report is null ? $"It is too old to show each sensor here. {LinkWords.GoByTheLight}"
        : Poor is [_, ..] ? PutRight
            + (IsRecording ? "" : " It starts when all are good, or after a minute with any that are on.")
        : Fits.Any(each => each.Fit == Fit.Unknown) ? "Keep still and breathe as usual while it checks."
        : !IsRecording ? "Every sensor is good. Keep still for a few seconds more."
        : Warnings.Any() ? "Every sensor is good, but read this before you sleep."
        : "Every sensor is good. You can close this page and go to sleep.";

    public string LastKnown =>
        $"At {sighting.AskedAt:HH:mm} it was {(IsRecording ? "recording, which goes on by itself" : "not recording")}.";

    /// <summary>What is left to do once the page no longer shows it; null if nothing is.</summary>
    public string? LastStep => !IsRecording ? "Before you sleep, press its button briefly, and show your sensors again."
        : Poor is [_, ..] ? $"{PutRight} {LinkWords.GoByTheLight}"
        : Fits.Any(each => each.Fit == Fit.Unknown) ? $"Not every sensor could be checked. {LinkWords.GoByTheLight}"
        : null;

    /// <summary>The most urgent first.</summary>
    public IEnumerable<string> Warnings => new[] { Cable, Trouble, Battery, SharedPad, Clock }.OfType<string>();

    private DeviceStatus Status => sighting.Status;

    private bool IsRecording => Status.State == DeviceState.Recording;

    private Sensor[] Poor => [.. Fits.Where(each => each.Fit == Fit.Poor).Select(each => each.Sensor)];

    private string PutRight => $"Put right: {string.Join("; ", Poor.Select(sensor => sensor.Name))}.";

    private string? Cable => Status.IsOnUsbPower
        ? "The wearable is plugged in. Unplug it now, and never wear it on its cable."
        : null;

    private string? Battery => sighting.BatteryMillivolts switch
    {
        0 or >= LowMillivolts => null,
        < Readiness.LeastMillivolts => "The battery is too low for a night. Take the sensors off, then charge it.",
        _ => "The battery is low, and may not last the night. To charge it, take the sensors off first.",
    };

    /// <summary>The firmware words its problem for a technician. Other warnings tell those of power.</summary>
    private string? Trouble => Status.Problem switch
    {
        "" => null,
        var text when text.Contains("USB power") || text.Contains("battery") => null,
        var text when text.Contains("No sensor was on") => "It gave up waiting, because no sensor was on.",
        var text when text.Contains("card is full") =>
            $"Its memory card is full, so it cannot record. Fetch your nights, then {AskForHelp} to empty it.",
        var text when text.Contains("memory card") =>
            $"Its memory card is missing or has failed, so it cannot record. Press again, or {AskForHelp}.",
        var text when text.Contains("MAX30102") =>
            $"The finger clip does not answer. If this stays, {AskForHelp}.",
        var text => $"The wearable reports a fault. If it stays, {AskForHelp}, and tell them: “{text}”",
    };

    private string? SharedPad => Poor.Count(sensor => sensor.IsElectrode) > 1
        ? "When several pads are poor, check the one behind your left ear too. They all need it."
        : null;

    private string? Clock => sighting.HasWrongClock && IsRecording
        ? "Its clock was wrong when this night began, so the night will not have its true date. To put that right, "
          + "hold its button for 3 seconds, show your sensors here until it says “Not recording”, and press briefly."
        : null;
}
