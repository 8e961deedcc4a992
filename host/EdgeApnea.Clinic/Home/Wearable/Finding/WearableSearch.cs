using EdgeApnea.Devices;

namespace EdgeApnea.Clinic;

/// <summary>
/// Finds a person's one wearable. It asks before it takes another, and before it writes to a port that may be something
/// else. A wearable is known by the name that it advertises, however it was reached.
/// </summary>
internal sealed class WearableSearch(Places places, ClinicOptions options)
{
    /// <summary>Leaves the time to reach for its button.</summary>
    private const int Surveys = 3;

    /// <summary>
    /// For a device that is worn, and so must not be on a cable. A look at a partner's does not make it theirs.
    /// </summary>
    /// <exception cref="QuestionException">The wearer must answer first.</exception>
    public Connection ByRadio(Job job, WearableAnswer? answer) => Adopt(
        job,
        answer is not null ? Connect(job, answer) : Listen(job, []) ?? throw new ClinicException(LinkWords.NotHeard),
        mayReplace: false);

    /// <summary>The wearable that it reaches is theirs from then on, in place of any other.</summary>
    /// <inheritdoc cref="ByRadio" path="/exception"/>
    public Connection ByAnyLink(Job job, WearableAnswer? answer)
    {
        if (options.SimulatedDevice is not null)
        {
            job.Progress = ("The simulated wearable is making up a night", null);
            return places.Connect(Place.Simulated, passkey: null);
        }

        return Adopt(job, answer is not null ? RequireOwn(job, answer) : Search(job), mayReplace: true);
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
                      + "a neighbour’s or a partner’s, with their nights on it."
                    : "Something is plugged in that may be your wearable. Choose it only if it is.",
                offers));
        }
    }

    /// <summary>Its name, and its address too if another has the same name.</summary>
    private List<Place> Own() => places.Remembered().FindAll(place => place.Kind == PlaceKind.Bluetooth);

    /// <summary>A cable comes first, since it is quicker and needs no passkey.</summary>
    private Connection Search(Job job)
    {
        List<Place> known = places.Remembered();
        ILookup<bool, Place> cables = options.Ports.Select(port => new UsbBridge(port, IsWearablesKind: true))
            .Concat(options.Bridges())
            .DistinctBy(bridge => bridge.Port)
            .ToLookup(
                bridge => bridge.IsWearablesKind
                    || (bridge.KeepsItsPort && known.Contains(new(PlaceKind.Port, bridge.Port))),
                bridge => new Place(PlaceKind.Port, bridge.Port));
        DeviceException? cableFailure = null;
        foreach (Place cable in cables[true])
        {
            try
            {
                return RequireOwn(job, new(cable, Passkey: null));
            }
            catch (DeviceException failure)
            {
                cableFailure ??= failure;
            }
        }

        List<Offer> unsure = [.. cables[false].Select(cable => new Offer(cable, $"Use the cable on {cable.Name}"))];
        string onCable = cableFailure is null ? "No wearable is plugged in." : LinkWords.OfCable(cableFailure);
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
        List<Place> own = Own();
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

    /// <summary>Connects. The first that is ever plugged in is theirs, and a second may be a partner's.</summary>
    private Connection RequireOwn(Job job, WearableAnswer to)
    {
        List<Place> own = Own();
        Connection connection = Connect(job, to);
        if (to.Place.Kind != PlaceKind.Port
            || RadioOf(connection) is not { } radio
            || radio == to.Claimed
            || own is []
            || own.Contains(radio))
        {
            return connection;
        }

        connection.Dispose();
        throw new QuestionException(new(
            $"The wearable on the cable, {radio.Name}, is not the one that you use here. Go on only if it is yours "
            + "now, and so are the nights on it.",
            [new(to.Place, $"{radio.Name} is mine", radio)]));
    }

    private Connection Adopt(Job job, Connection connection, bool mayReplace)
    {
        try
        {
            Place wearable = RadioOf(connection) ?? connection.Place;
            List<Place> own = Own();
            List<Place> displaced = own.Contains(wearable) ? [] : own;
            if (mayReplace || displaced is [])
            {
                displaced.ForEach(place => places.Forget(job.Actor, place));
                places.Remember(job.Actor, connection.Place);
                places.Remember(job.Actor, wearable);
            }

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
