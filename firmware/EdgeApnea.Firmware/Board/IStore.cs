namespace EdgeApnea.Firmware;

/// <summary>A few hundred bytes of the board's own flash. It throws <see cref="System.IO.IOException"/>.</summary>
public interface IStore
{
    /// <summary>Empty when nothing has been saved.</summary>
    byte[] Load();

    /// <summary>A power cut meanwhile leaves either these bytes or those before them.</summary>
    void Save(byte[] bytes);
}
