using System.IO;

namespace EdgeApnea.Esp32;

/// <summary>The socket of the memory card.</summary>
internal interface ICardSlot
{
    /// <summary>The card's root folder, with its last separator.</summary>
    string Root { get; }

    bool HasCard { get; }

    /// <summary>How often a card has gone in or come out.</summary>
    int Changes { get; }

    /// <summary>Starts the card afresh, whether it was mounted or not. No file may be open.</summary>
    void Mount();

    /// <summary>Whether a file did not open because it is not there. File.Exists is false for any failure.</summary>
    bool IsMissingFile(IOException failure);
}
