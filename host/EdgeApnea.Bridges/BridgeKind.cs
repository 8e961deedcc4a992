namespace EdgeApnea.Bridges;

/// <summary>FTDI's chips that give a PC an SPI or I2C bus over USB.</summary>
public enum BridgeKind
{
    Ft232h,
    Ft4222,
}
