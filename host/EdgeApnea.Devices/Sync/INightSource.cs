using EdgeApnea.Protocol;

namespace EdgeApnea.Devices;

/// <summary>A card of nights, in a wearable or in a card reader. Nothing here changes it.</summary>
public interface INightSource
{
    /// <summary>What errors call it, such as its port or folder.</summary>
    string Name { get; }

    /// <summary>The number of the night being recorded; 0 when there is none.</summary>
    int RecordingNight { get; }

    /// <summary>The nights on the card, oldest first.</summary>
    IReadOnlyList<NightEntry> ListNights();

    /// <summary>
    /// Writes exactly that range, in order. After a failure, the rest can be asked for by its offset.
    /// </summary>
    /// <param name="copied">Told the count of each piece once it is written.</param>
    void Copy(LogRange range, Stream target, Action<int>? copied = null, CancellationToken cancel = default);
}
