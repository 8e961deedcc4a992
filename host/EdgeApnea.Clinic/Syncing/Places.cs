using EdgeApnea.Devices;

namespace EdgeApnea.Clinic;

/// <summary>The ways to a device that the pages offer. No request can name another.</summary>
internal sealed class Places(Archive archive, Jobs jobs, ClinicOptions options)
{
    /// <summary>Those that were used or added, the latest first; then the rest.</summary>
    public IReadOnlyList<Place> All() =>
    [
        .. Remembered().Where(place => place.Kind != PlaceKind.Simulated)
            .Concat(options.Ports.Concat(SerialLink.ListPorts()).Select(port => new Place(PlaceKind.Port, port)))
            .Prepend(options.SimulatedDevice is null ? null : Place.Simulated)
            .OfType<Place>()
            .Distinct(),
    ];

    /// <summary>The latest first.</summary>
    public List<Place> Remembered() => archive.Read(database => database.All(
        $"SELECT * FROM places ORDER BY used_at DESC",
        row => new Place(row.Named<PlaceKind>("kind"), row.Text("name"))));

    public Place Chosen(Form form) => All().FirstOrDefault(place => place.Key == form.Secret("place"))
        ?? throw new ClinicException("That device is no longer on the list. Plug it in, and load the page again.");

    /// <summary>Puts it first on the list.</summary>
    public void Remember(Actor actor, Place place) => archive.Write(actor, change => change.Database.Run(
        $"INSERT OR REPLACE INTO places VALUES ({place.Kind}, {place.Name}, {change.Now.UtcDateTime})"));

    public void Forget(Actor actor, Place place) => archive.Write(actor, change =>
        change.Database.Run($"DELETE FROM places WHERE kind = {place.Kind} AND name = {place.Name}"));

    /// <summary>The wearables that advertise. Those that share a name are reached by their addresses.</summary>
    public IReadOnlyList<(string Name, Place Place)> InRange() =>
    [
        .. from device in options.Radio.Scan(options.Radio.Timeouts.Survey)
           group device.Address by device.Name into named
           from address in named
           select (named.Key, new Place(PlaceKind.Bluetooth, named.Count() > 1 ? address : named.Key)),
    ];

    public Job Scan(Actor actor) => jobs.Start("Looking for Bluetooth devices", actor, jobs.HoldDevice(), job =>
    {
        job.Progress = ("Listening", null);
        IReadOnlyList<(string Name, Place Place)> found = InRange();
        foreach ((string name, Place place) in found)
        {
            Remember(actor, place);
            job.Tell(Outcome.Done, $"{name} is now on the list.", new Link("Devices", "/devices"));
        }

        if (found.Count == 0)
        {
            job.Tell(Outcome.Warning, "No wearable is advertising. One does so for two minutes after a press.");
        }
    });

    /// <summary>Starts a job that connects, does the work, and closes the link.</summary>
    /// <param name="form">Names the place, and gives the passkey for pairing by Bluetooth.</param>
    public Job Use(string title, Actor actor, Form form, Action<Job, INightSource> work)
    {
        (Place place, int? passkey) = (Chosen(form), (int?)form.OptionalNumber("passkey", "the passkey"));
        return jobs.Start(title, actor, jobs.HoldDevice(), job =>
        {
            job.Progress = ($"Connecting: {place.Title}", null);
            using Connection connection = Connect(place, passkey);
            Remember(actor, place);
            work(job, connection.Source);
        });
    }

    /// <summary>For a job that holds the device.</summary>
    public Connection Connect(Place place, int? passkey) => Connection.Over(place, place.Kind switch
    {
        PlaceKind.Port => SerialLink.Open(place.Name),
        PlaceKind.Bluetooth => options.Radio.Connect(place.Name, () => passkey),
        PlaceKind.Simulated => options.SimulatedDevice!(),
        _ => null,
    });

    /// <summary>For work that a card in a reader cannot do.</summary>
    public static DeviceClient Device(INightSource source) => source as DeviceClient
        ?? throw new ClinicException("That needs the device itself, by cable or Bluetooth, and not its card.");
}
