using EdgeApnea.Devices;

namespace EdgeApnea.Clinic;

/// <summary>
/// Finds a person's own wearable. It asks before it takes one that they have not used, and before it writes to a port
/// that may be something else. A wearable is known by the name that it advertises, however it was reached.
/// </summary>
internal sealed class WearableSearch(Places places, ClinicOptions options)
{
    /// <summary>Leaves the time to reach for its button.</summary>
    private const int Surveys = 3;

    /// <summary>For a device that is worn, and so must not be on a cable.</summary>
    /// <exception cref="QuestionException">The wearer must answer first.</exception>
    public Connection ByRadio(Job job, WearableAnswer? answer) => Adopt(job, answer is not null
        ? Connect(job, answer)
        : Listen(job, []) ?? throw new ClinicException(LinkWords.NotHeard));

    /// <inheritdoc cref="ByRadio" path="/exception"/>
    public Connection ByAnyLink(Job job, WearableAnswer? answer)
    {
        if (options.SimulatedDevice is not null)
        {
            job.Progress = ("The simulated wearable is making up a night", null);
            return places.Connect(Place.Simulated, passkey: null);
        }

        return Adopt(job, answer is not null ? Connect(job, answer) : Search(job));
    }

    private static Place? RadioOf(Connection connection) =>
        WearableService.NameOf(Places.Device(connection.Source).Status.SerialNumber) is { } name
            ? new(PlaceKind.Bluetooth, name)
            : null;

    private static void AskIfAny(List<Offer> offers)
    {
        if (offers.Count > 0)
        {
            throw new QuestionException(new(
                offers.Exists(offer => offer.Place.Kind == PlaceKind.Bluetooth)
                    ? "Is your wearable here? Its name ends as the serial number on its label does. Another may be "
                      + "a neighbour’s."
                    : "Something is plugged in that may be your wearable. Choose it only if it is.",
                offers));
        }
    }

    /// <summary>A cable comes first, since it is quicker and needs no passkey.</summary>
    private Connection Search(Job job)
    {
        List<Place> known = places.Remembered();
        ILookup<bool, Place> cables = options.Ports.Select(port => new UsbBridge(port, IsWearablesKind: true))
            .Concat(options.Bridges())
            .DistinctBy(bridge => bridge.Port)
            .ToLookup(
                bridge => bridge.IsWearablesKind || known.Contains(new(PlaceKind.Port, bridge.Port)),
                bridge => new Place(PlaceKind.Port, bridge.Port));
        DeviceException? cableFailure = null;
        foreach (Place cable in cables[true])
        {
            try
            {
                return RequireOwn(Connect(job, new(cable, Passkey: null)), known);
            }
            catch (DeviceException failure)
            {
                cableFailure ??= failure;
            }
        }

        List<Offer> unsure = [.. cables[false].Select(cable => new Offer(cable, $"Use the cable on {cable.Name}"))];
        string onCable = cableFailure is null ? "No wearable is plugged in." : LinkWords.Of(cableFailure);
        try
        {
            return Listen(job, unsure) ?? throw new ClinicException($"{onCable} {LinkWords.NotHeardToFetch}");
        }
        catch (DeviceException failure) when (LinkWords.LackOfBluetooth(failure) is { } lack)
        {
            AskIfAny(unsure);
            throw new ClinicException(
                cableFailure is null ? $"{onCable} {LinkWords.UseTheCable} {lack}" : onCable);
        }
    }

    /// <summary>Null when there is neither their wearable nor anything to ask about.</summary>
    private Connection? Listen(Job job, List<Offer> cables)
    {
        job.Progress = ("Listening for the wearable. Press its button briefly, if you have not.", null);
        List<Place> own = places.Remembered().FindAll(place => place.Kind == PlaceKind.Bluetooth);
        IReadOnlyList<(string Name, Place Place)> heard = [];
        for (int survey = 0; survey < Surveys && (own.Count > 0 || heard.Count == 0); survey++)
        {
            job.Cancel.ThrowIfCancellationRequested();
            heard = places.InRange();
            if (own.Find(place => heard.Any(each => each.Place == place)) is { } usedLast)
            {
                return Connect(job, new(usedLast, Passkey: null));
            }
        }

        AskIfAny([.. heard.Select(each => new Offer(each.Place, Claiming(each.Name, each.Place))), .. cables]);
        return null;

        static string Claiming(string name, Place place) =>
            name == place.Name ? $"{name} is mine" : $"{name} ({place.Name}) is mine";
    }

    private Connection Connect(Job job, WearableAnswer to)
    {
        job.Cancel.ThrowIfCancellationRequested();
        job.Progress = (to.Place.Kind == PlaceKind.Port ? "Trying the cable" : $"Connecting to {to.Place.Name}", null);
        try
        {
            return places.Connect(to.Place, to.Passkey);
        }
        catch (DeviceException failure) when (LinkWords.CallForPasskey(failure) is { } call)
        {
            throw new QuestionException(new(call, [new(to.Place, "Connect")], NeedsPasskey: true));
        }
    }

    /// <summary>The first that is ever plugged in is theirs. A second may be a partner's.</summary>
    private static Connection RequireOwn(Connection cable, List<Place> known)
    {
        if (RadioOf(cable) is not { } radio
            || known.Contains(radio)
            || !known.Exists(place => place.Kind == PlaceKind.Bluetooth))
        {
            return cable;
        }

        cable.Dispose();
        throw new QuestionException(new(
            $"The wearable on the cable, {radio.Name}, is not one that you have used here. Go on only if every night "
            + "on it is yours.",
            [new(cable.Place, $"{radio.Name} is mine")]));
    }

    private Connection Adopt(Job job, Connection connection)
    {
        try
        {
            places.Remember(job.Actor, connection.Place);
            places.Remember(job.Actor, RadioOf(connection) ?? connection.Place);
            connection.StopWith(job);
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }
}
