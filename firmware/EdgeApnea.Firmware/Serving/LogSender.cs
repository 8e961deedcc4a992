using System.IO;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>Sends a range of a log piece by piece, without waiting for the host, so that the line stays full.</summary>
internal sealed class LogSender
{
    private readonly MessageWriter _replies;
    private readonly ByteSource _source;
    private LogRange _left;
    private string _name = "";
    private int _sequence;
    private int _pieceBytes;

    public LogSender(ICard card, MessageWriter replies)
    {
        _replies = replies;
        _source = (buffer, offset, count) => card.Read(_name, _left.Offset, buffer, offset, count);
    }

    public bool IsSending => _left.Length > 0;

    public void Begin(int sequence, LogRange range, int pieceBytes)
    {
        _sequence = sequence;
        _left = range;
        _pieceBytes = pieceBytes;
        _name = NightFolder.NameOf(range.Night, range.Log);
    }

    public void Cancel() => _left = _left.Take(0);

    public void SendPiece(int mostBytes)
    {
        try
        {
            int sent = _replies.Data(_sequence, _left.Take(_pieceBytes).Take(mostBytes), _source);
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
    }

    public void GiveUp(Refusal reason)
    {
        Cancel();
        _replies.Refuse(_sequence, reason);
    }
}
