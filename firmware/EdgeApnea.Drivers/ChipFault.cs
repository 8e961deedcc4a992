namespace EdgeApnea.Drivers;

/// <summary>What a driver found wrong with its chip. The numbers are fixed, to be sent and stored.</summary>
public enum ChipFault
{
    SpiAllZeros = 1,
    SpiAllOnes = 2,
    NoAcknowledge = 3,
    WrongPart = 4,
    SettingNotKept = 5,
    DataReadyNeverFalls = 6,
    ResetNeverEnds = 7,

    /// <summary>The chip's supply dipped, and it has forgotten its settings.</summary>
    PowerLost = 8,

    /// <summary>No frame opens with the bits that every frame has.</summary>
    FramesGarbled = 9,
}
