using System.Runtime.InteropServices.WindowsRuntime;
using System.Runtime.Versioning;
using Windows.Devices.Bluetooth;
using Windows.Devices.Bluetooth.GenericAttributeProfile;
using Windows.Foundation;
using static EdgeApnea.Devices.WinRTCall;

namespace EdgeApnea.Devices;

/// <summary>
/// A connection through Windows, which has no call to connect or to disconnect. It connects when it is asked for
/// something that it may not take from its cache, and disconnects once all that refers to the device is disposed.
/// </summary>
[SupportedOSPlatform(Platform)]
internal sealed class WinRTConnection : IBleConnection
{
    private readonly Stack<Action> _undo = new();
    private readonly GattSession _session;
    private readonly GattCharacteristic _requests;
    private readonly GattCharacteristic _replies;
    private volatile bool _dropped;

    /// <param name="device">Is disposed with the connection, or when making it fails.</param>
    public WinRTConnection(BluetoothLEDevice device)
    {
        _undo.Push(device.Dispose);
        try
        {
            _session = Ask(() => GattSession.FromDeviceIdAsync(device.BluetoothDeviceId));
            _undo.Push(_session.Dispose);
            _session.MaintainConnection = true;

            GattDeviceService service = Service(device);
            _undo.Push(service.Dispose);
            _requests = Characteristic(service, WearableService.Requests);
            _replies = Characteristic(service, WearableService.Replies);

            device.ConnectionStatusChanged += NoteDrop;
            _undo.Push(() => device.ConnectionStatusChanged -= NoteDrop);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public bool IsUp => !_dropped;

    /// <summary>Windows may raise it some time after connecting.</summary>
    public int Mtu => Get(() => _session.MaxPduSize);

    public void Subscribe(Action<byte[]> received) => Call(() =>
    {
        TypedEventHandler<GattCharacteristic, GattValueChangedEventArgs> handler = (_, change) =>
            received(change.CharacteristicValue is { Length: > 0 } value ? value.ToArray() : []);
        _replies.ValueChanged += handler;
        _undo.Push(() => _replies.ValueChanged -= handler);

        GattWriteResult result = Ask(() => _replies.WriteClientCharacteristicConfigurationDescriptorWithResultAsync(
            GattClientCharacteristicConfigurationDescriptorValue.Notify));
        RequireSuccess(result.Status, result.ProtocolError);
    });

    public void Write(byte[] packet) => Call(() =>
    {
        GattWriteResult result =
            Ask(() => _requests.WriteValueWithResultAsync(packet.AsBuffer(), GattWriteOption.WriteWithResponse));
        RequireSuccess(result.Status, result.ProtocolError);
    });

    public void Dispose()
    {
        while (_undo.TryPop(out Action? step))
        {
            Try(step);
        }
    }

    private static GattDeviceService Service(BluetoothLEDevice device)
    {
        GattDeviceServicesResult found =
            Ask(() => device.GetGattServicesForUuidAsync(WearableService.Uuid, BluetoothCacheMode.Uncached));
        RequireSuccess(found.Status, found.ProtocolError);
        return found.Services is [var service, ..] ? service : throw new BleException(BleFault.NotAWearable);
    }

    private static GattCharacteristic Characteristic(GattDeviceService service, Guid uuid)
    {
        GattCharacteristicsResult found =
            Ask(() => service.GetCharacteristicsForUuidAsync(uuid, BluetoothCacheMode.Uncached));
        RequireSuccess(found.Status, found.ProtocolError);
        if (found.Characteristics is not [var characteristic, ..])
        {
            throw new BleException(BleFault.NotAWearable);
        }

        characteristic.ProtectionLevel = GattProtectionLevel.EncryptionAndAuthenticationRequired;
        return characteristic;
    }

    private void NoteDrop(BluetoothLEDevice device, object _) =>
        Try(() => _dropped |= device.ConnectionStatus == BluetoothConnectionStatus.Disconnected);
}
