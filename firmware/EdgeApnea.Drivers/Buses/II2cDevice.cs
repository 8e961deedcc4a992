namespace EdgeApnea.Drivers;

/// <summary>One address on an I2C bus. Each call returns false unless every byte sent was acknowledged.</summary>
public interface II2cDevice
{
    bool Write(byte[] write, int count);

    /// <summary>Writes, then reads after a repeated start.</summary>
    bool WriteRead(byte[] write, int writeCount, byte[] read, int readCount);
}
