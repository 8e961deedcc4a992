namespace EdgeApnea.Analysis;

public enum RecordingOrigin
{
    /// <summary>A person wore the EdgeApnea wearable.</summary>
    Worn,

    /// <summary>Another instrument's file, read as it is.</summary>
    Imported,

    /// <summary>Another instrument's file, played into the simulated wearable.</summary>
    Replayed,

    /// <summary>Made up by the simulator. Nobody slept this night.</summary>
    Synthetic,
}
