namespace EdgeApnea.Firmware;

/// <summary>
/// A file that holds room for one night's summaries, and is given up when the card is full. Raw samples take a
/// hundred times as much, and the runtime cannot tell how much room is left.
/// </summary>
internal sealed class CardReserve(ICard card)
{
    private const string Name = "RESERVE.BIN";

    /// <summary>Twelve hours of summaries and to spare, in whole clusters of any size.</summary>
    private const int Bytes = 768 * 1_024;

    private const int BlockBytes = 8 * 1_024;

    public bool IsHeld => card.LengthOf(Name) >= Bytes;

    /// <exception cref="System.IO.IOException">The card is missing, or has not that much room.</exception>
    public void Hold()
    {
        int missing = Bytes - card.LengthOf(Name);
        if (missing <= 0)
        {
            return;
        }

        byte[] zeros = new byte[BlockBytes];
        using ICardFile file = card.OpenToAppend(Name);
        for (; missing > 0; missing -= BlockBytes)
        {
            file.Append(zeros, BlockBytes);
        }
    }

    /// <summary>False when there was none to give up.</summary>
    public bool Release()
    {
        bool held = card.LengthOf(Name) > 0;
        card.Delete(Name);
        return held;
    }
}
