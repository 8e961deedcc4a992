using Tmds.DBus.Protocol;

namespace EdgeApnea.Testing;

/// <summary>
/// The part of BlueZ's D-Bus interface that a GATT client uses, with its names, signatures and errors. It is written
/// on bare messages, and shares no declaration with the client under test.
/// </summary>
internal sealed class StandInBlueZ : IPathMethodHandler, IDisposable
{
    public const string AdapterPath = "/org/bluez/hci0";
    public const short SignalDbm = -58;

    private const string Properties = "org.freedesktop.DBus.Properties";

    private readonly DBusConnection _connection;
    private readonly List<StandInDevice> _devices = [];
    private readonly Dictionary<string, (string Path, string Capability)> _agents = [];
    private readonly HashSet<string> _discoverers = [];

    public StandInBlueZ(PrivateBus bus)
    {
        _connection = new DBusConnection(bus.Address);
        Task.Run(StartAsync).GetAwaiter().GetResult();
    }

    /// <summary>Held by whoever changes a connection or sends over it.</summary>
    public Lock Gate { get; } = new();

    public bool HasAdapter { get; set; } = true;

    public bool IsPowered { get; set; } = true;

    /// <summary>Older releases have no MTU property.</summary>
    public bool TellsMtu { get; set; } = true;

    public bool IsDiscovering => _discoverers.Count > 0;

    public bool HasAgent => _agents.Count > 0;

    string IPathMethodHandler.Path => "/";

    bool IPathMethodHandler.HandlesChildPaths => true;

    public static DBusErrorReplyException Error(string name, string message) => new($"org.bluez.Error.{name}", message);

    public StandInDevice BringInRange(StandInWearable wearable)
    {
        lock (Gate)
        {
            _devices.Add(new StandInDevice(this, wearable));
            return _devices[^1];
        }
    }

    public void Announce(string path, string @interface, string property, VariantValue value)
    {
        using MessageWriter signal = _connection.GetMessageWriter();
        signal.WriteSignalHeader(null, path, Properties, "PropertiesChanged", "sa{sv}as");
        signal.WriteString(@interface);
        signal.WriteDictionary(new BusProperties { [property] = value });
        signal.WriteArray(Array.Empty<string>());
        _connection.TrySendMessage(signal.CreateMessage());
    }

    public async ValueTask HandleMethodAsync(MethodContext call)
    {
        call.DisposesAsynchronously = true;
        using (call)
        {
            try
            {
                Task work;
                lock (Gate)
                {
                    work = Answer(call);
                }

                await work;
                if (!call.ReplySent)
                {
                    using MessageWriter reply = call.CreateReplyWriter(null);
                    call.Reply(reply.CreateMessage());
                }
            }
            catch (DBusErrorReplyException error)
            {
                call.ReplyError(error.ErrorName, error.ErrorMessage);
            }
        }
    }

    public void Dispose() => _connection.Dispose();

    private static void Require(bool condition, string error, string message)
    {
        if (!condition)
        {
            throw Error(error, message);
        }
    }

    private static void ReplyWithObjects(MethodContext call, List<BusObject> objects)
    {
        using MessageWriter reply = call.CreateReplyWriter("a{oa{sa{sv}}}");
        ArrayStart paths = reply.WriteDictionaryStart();
        foreach (BusObject each in objects)
        {
            reply.WriteDictionaryEntryStart();
            reply.WriteObjectPath(each.Path);
            ArrayStart interfaces = reply.WriteDictionaryStart();
            reply.WriteDictionaryEntryStart();
            reply.WriteString(each.Interface);
            reply.WriteDictionary(each.Properties);
            reply.WriteDictionaryEnd(interfaces);
        }

        reply.WriteDictionaryEnd(paths);
        call.Reply(reply.CreateMessage());
    }

    private static void ReplyWithProperty(MethodContext call, BusObject owner, string @interface, string name)
    {
        if (@interface != owner.Interface || !owner.Properties.TryGetValue(name, out VariantValue value))
        {
            throw new DBusErrorReplyException("org.freedesktop.DBus.Error.InvalidArgs", $"No such property '{name}'");
        }

        using MessageWriter reply = call.CreateReplyWriter("v");
        reply.WriteVariant(value);
        call.Reply(reply.CreateMessage());
    }

    private async Task StartAsync()
    {
        await _connection.ConnectAsync();
        _connection.AddMethodHandler(this);
        await _connection.WatchSignalAsync(
            sender: "org.freedesktop.DBus",
            path: "/org/freedesktop/DBus",
            @interface: "org.freedesktop.DBus",
            "NameOwnerChanged",
            (Message message, object? _) => message.GetBodyReader().ReadString(),
            (Notification<string> client) => Forget(client.Value),
            ObserverFlags.None,
            emitOnCapturedContext: false);
        await _connection.RequestNameAsync("org.bluez", RequestNameOptions.None);
    }

    /// <summary>A client that leaves the bus loses its sessions, but its connections stay up.</summary>
    private void Forget(string client)
    {
        lock (Gate)
        {
            _agents.Remove(client);
            _discoverers.Remove(client);
            _devices.ForEach(device => device.Forget(client));
        }
    }

    private List<BusObject> Objects()
    {
        _devices.ForEach(device => device.Listen(IsDiscovering));
        var manager = new BusObject("/org/bluez", "org.bluez.AgentManager1", []);
        var adapter = new BusObject(
            AdapterPath, "org.bluez.Adapter1", new() { ["Powered"] = IsPowered, ["Discovering"] = IsDiscovering });
        return HasAdapter ? [manager, adapter, .. _devices.SelectMany(device => device.Objects())] : [manager];
    }

    private Task Answer(MethodContext call)
    {
        Message request = call.Request;
        (string path, string client) = (request.PathAsString!, request.SenderAsString!);
        Reader arguments = request.GetBodyReader();
        List<BusObject> objects = Objects();
        BusObject? target = objects.Find(each => each.Path == path);

        // A method goes by its interface's last word, its name and its signature.
        string @interface = request.InterfaceAsString!;
        bool offered = target is null ? path == "/" : @interface == target.Interface || @interface == Properties;
        switch (offered ? $"{@interface.Split('.')[^1]}.{request.MemberAsString}({request.SignatureAsString})" : null)
        {
            case "ObjectManager.GetManagedObjects()":
                ReplyWithObjects(call, objects);
                break;
            case "Properties.Get(ss)":
                ReplyWithProperty(call, target!, arguments.ReadString(), arguments.ReadString());
                break;
            case "AgentManager1.RegisterAgent(os)":
                var agent = (arguments.ReadObjectPathAsString(), arguments.ReadString());
                Require(_agents.TryAdd(client, agent), "AlreadyExists", "Already Exists");
                break;
            case "AgentManager1.UnregisterAgent(o)":
                Require(_agents.Remove(client), "DoesNotExist", "Does Not Exist");
                break;
            case "Adapter1.SetDiscoveryFilter(a{sv})":
                RequirePower();
                break;
            case "Adapter1.StartDiscovery()":
                RequirePower();
                Require(_discoverers.Add(client), "InProgress", "Operation already in progress");
                break;
            case "Adapter1.StopDiscovery()":
                Require(_discoverers.Remove(client), "Failed", "No discovery started");
                break;
            case "Adapter1.RemoveDevice(o)":
                DeviceAt(arguments.ReadObjectPathAsString()).Remove();
                break;
            case "Device1.Connect()":
                Require(IsPowered, "Failed", "le-connection-adapter-not-powered");
                DeviceAt(path).Connect();
                break;
            case "Device1.Disconnect()":
                DeviceAt(path).Disconnect();
                break;
            case "Device1.Pair()":
                return DeviceAt(path).PairAsync(HasKeyboard(client) ? () => RequestPasskeyAsync(client, path) : null);
            case "GattCharacteristic1.WriteValue(aya{sv})":
                byte[] value = arguments.ReadArrayOfByte();
                DeviceAt(path).WriteValue(path, value, arguments.ReadDictionaryOfStringToVariantValue());
                break;
            case "GattCharacteristic1.StartNotify()":
                DeviceAt(path).StartNotify(path, client);
                break;
            case "GattCharacteristic1.StopNotify()":
                DeviceAt(path).StopNotify(client);
                break;
            default:
                call.ReplyUnknownMethodError();
                break;
        }

        return Task.CompletedTask;
    }

    private void RequirePower() => Require(IsPowered, "NotReady", "Resource Not Ready");

    private StandInDevice DeviceAt(string path) =>
        _devices.Find(device => path.StartsWith(device.Path, StringComparison.Ordinal))
        ?? throw Error("DoesNotExist", "Does Not Exist");

    private bool HasKeyboard(string client) =>
        _agents.GetValueOrDefault(client).Capability is "KeyboardOnly" or "KeyboardDisplay" or "";

    private Task<uint> RequestPasskeyAsync(string client, string device)
    {
        using MessageWriter call = _connection.GetMessageWriter();
        call.WriteMethodCallHeader(client, _agents[client].Path, "org.bluez.Agent1", "RequestPasskey", "o");
        call.WriteObjectPath(device);
        return _connection.CallMethodAsync(call.CreateMessage(), (reply, _) => reply.GetBodyReader().ReadUInt32());
    }
}
