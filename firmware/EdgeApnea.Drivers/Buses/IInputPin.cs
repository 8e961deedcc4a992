namespace EdgeApnea.Drivers;

/// <summary>A pin that a chip pulls low to ask for attention.</summary>
public interface IInputPin
{
    /// <summary>True as soon as the pin is low, false if the time runs out first. A time of 0 only looks.</summary>
    bool WaitForLow(int timeoutMilliseconds);
}
