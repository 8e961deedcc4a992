// nanoFramework.Device.Bluetooth 1.1.123
using System;

namespace nanoFramework.Device.Bluetooth
{
    public enum DevicePairingIOCapabilities { DisplayOnly = 0 }

    public enum DevicePairingProtectionLevel { EncryptionAndAuthentication = 3 }

    public enum DevicePairingKinds { DisplayPin = 2 }

    public class Buffer
    {
        public extern Buffer(byte[] array);
        public extern uint Length { get; }
    }

    public class DataReader
    {
        public static extern DataReader FromBuffer(Buffer buffer);
        public extern void ReadBytes(byte[] value);
    }

    public class BluetoothLEServer
    {
        public static extern BluetoothLEServer Instance { get; }
        public extern string DeviceName { set; }
        public extern DevicePairing Pairing { get; }
        public extern GenericAttributeProfile.GattSession Session { get; }
        public extern void Start();
    }

    public sealed class DevicePairing
    {
        public delegate void DevicePairingRequestedHandler(object sender, DevicePairingRequestedEventArgs args);

        public extern event DevicePairingRequestedHandler PairingRequested;
        public extern DevicePairingIOCapabilities IOCapabilities { set; }
        public extern DevicePairingProtectionLevel ProtectionLevel { set; }
        public extern bool IsAuthenticated { get; }
    }

    public class DevicePairingRequestedEventArgs
    {
        public extern DevicePairingKinds PairingKind { get; }
        public extern void Accept(int passkey);
    }
}

namespace nanoFramework.Device.Bluetooth.Security
{
    public static class DeviceBonding
    {
        public static extern void DeleteAllBonds();
    }
}

namespace nanoFramework.Device.Bluetooth.GenericAttributeProfile
{
    public enum GattCharacteristicProperties { Write = 8, Notify = 16 }

    public enum GattCommunicationStatus { Success = 0 }

    public enum GattProtectionLevel { EncryptionAndAuthenticationRequired = 3 }

    public enum GattServiceProviderAdvertisementStatus { Started = 2 }

    public enum GattSessionStatus { Closed = 0 }

    public static class GattProtocolError
    {
        public static extern byte InsufficientAuthentication { get; }
        public static extern byte InsufficientResources { get; }
    }

    public class GattSession
    {
        public delegate void GattSessionStatusChangedEventHandler(
            object sender, GattSessionStatusChangedEventArgs args);

        public extern event GattSessionStatusChangedEventHandler SessionStatusChanged;
        public extern event EventHandler MaxPduSizeChanged;
        public extern ushort MaxMtuSize { get; }
    }

    public class GattSessionStatusChangedEventArgs
    {
        public extern GattSessionStatus Status { get; }
    }

    public class GattServiceProvider
    {
        public extern GattServiceProviderAdvertisementStatus AdvertisementStatus { get; }
        public extern GattLocalService Service { get; }
        public static extern GattServiceProviderResult Create(Guid serviceUuid);
        public extern void StartAdvertising(GattServiceProviderAdvertisingParameters parameters);
        public extern void StopAdvertising();
    }

    public class GattServiceProviderResult
    {
        public extern GattServiceProvider ServiceProvider { get; }
    }

    public class GattServiceProviderAdvertisingParameters
    {
    }

    public class GattLocalService
    {
        public extern GattLocalCharacteristicResult CreateCharacteristic(
            Guid characteristicUuid, GattLocalCharacteristicParameters parameters);
    }

    public class GattLocalCharacteristicParameters
    {
        public extern GattCharacteristicProperties CharacteristicProperties { set; }
        public extern GattProtectionLevel ReadProtectionLevel { set; }
        public extern GattProtectionLevel WriteProtectionLevel { set; }
    }

    public class GattLocalCharacteristicResult
    {
        public extern GattLocalCharacteristic Characteristic { get; }
    }

    public class GattLocalCharacteristic
    {
        public delegate void GattLocalCharacteristicWriteEventHandler(
            GattLocalCharacteristic sender, GattWriteRequestedEventArgs args);

        public extern event GattLocalCharacteristicWriteEventHandler WriteRequested;
        public extern GattClientNotificationResult[] NotifyValue(Buffer value);
    }

    public class GattClientNotificationResult
    {
        public extern GattCommunicationStatus Status { get; }
    }

    public class GattWriteRequestedEventArgs
    {
        public extern GattWriteRequest GetRequest();
    }

    public class GattWriteRequest
    {
        public extern Buffer Value { get; }
        public extern void Respond();
        public extern void RespondWithProtocolError(byte protocolError);
    }
}
