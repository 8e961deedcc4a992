using System.IO;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>Sends a range of a log piece by piece, without waiting for the host, so that the line stays full.</summary>
internal sealed class LogSender
{
    private readonly ICard _card;
    private readonly MessageWriter _replies;
    private readonly ByteSource _source;
    private LogRange _left;
    private string _name = "";
    private int _sequence;
    private int _pieceBytes;

    public LogSender(ICard card, MessageWriter replies)
    {
        _card = card;
        _replies = replies;
        _source = (buffer, offset, count) => card.Read(_name, _left.Offset, buffer, offset, count);
    }

    public bool IsSending => _left.Length > 0;

    public void Begin(int sequence, LogRange range, int pieceBytes)
    {
        _sequence = sequence;
        _left = range;
        _pieceBytes = pieceBytes < MessageWriter.MaxPieceBytes ? pieceBytes : MessageWriter.MaxPieceBytes;
        _name = NightFolder.NameOf(range.Night, range.Log);
        try
        {
            if (range.Log > LogKind.Raw || _card.LengthOf(_name) == 0)
            {
                GiveUp(Refusal.NoSuchLog);
            }
        }
        catch (IOException)
        {
            GiveUp(Refusal.CardFailed);
        }
    }

    public void Cancel() => _left = _left.Take(0);

    /// <summary>False when there is nothing to send.</summary>
    public bool SendPiece()
    {
        if (!IsSending)
        {
            return false;
        }

        try
        {
            int sent = _replies.Data(_sequence, _left.Take(_pieceBytes), _source);
            _left = _left.Skip(sent);
            if (sent == 0)
            {
                GiveUp(Refusal.PastTheEnd);
            }
        }
        catch (IOException)
        {
            GiveUp(Refusal.CardFailed);
        }

        return true;
    }

    private void GiveUp(Refusal reason)
    {
        Cancel();
        _replies.Refuse(_sequence, reason);
    }
}
