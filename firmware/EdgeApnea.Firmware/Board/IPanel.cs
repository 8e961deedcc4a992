namespace EdgeApnea.Firmware;

/// <summary>The one button and the one light.</summary>
public interface IPanel
{
    bool IsButtonDown { get; }

    /// <summary>
    /// How often the button has gone down since the program began, without bounces, so that no press is missed while
    /// the firmware is busy. A press that woke the board counts.
    /// </summary>
    int Presses { get; }

    void SetLight(bool lit);
}
