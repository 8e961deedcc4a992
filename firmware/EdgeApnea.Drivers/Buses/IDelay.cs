namespace EdgeApnea.Drivers;

/// <summary>The waits that a datasheet asks for.</summary>
public interface IDelay
{
    /// <summary>May take longer than asked, never less.</summary>
    void WaitMicroseconds(int microseconds);
}
