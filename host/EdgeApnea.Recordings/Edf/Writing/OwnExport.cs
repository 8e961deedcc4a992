namespace EdgeApnea.Recordings;

/// <summary>What EDF+ has no place for, as EdgeApnea writes it into a file and reads it back.</summary>
internal static class OwnExport
{
    private const string Equipment = "EdgeApnea_";

    /// <summary>Another program's file is returned as it is.</summary>
    /// <param name="recording">The header's recording identification.</param>
    public static SignalFile Restore(SignalFile file, string recording) =>
        recording.Split(' ') is ["Startdate", "X", _, _, var equipment, ..]
        && equipment.StartsWith(Equipment, StringComparison.Ordinal)
            ? file with { Start = null }
            : file;
}
