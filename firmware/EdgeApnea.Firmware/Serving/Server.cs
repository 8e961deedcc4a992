using System.IO;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>Answers a host's requests. None of them changes the device, so a repeated one does no harm.</summary>
public sealed class Server
{
    private readonly ICard _card;
    private readonly IClock _clock;
    private readonly IPower _battery;
    private readonly MessageReader _requests;
    private readonly MessageWriter _replies;
    private readonly LogSender _sender;

    public Server(ILink link, ICard card, IClock clock, IPower battery)
    {
        _card = card;
        _clock = clock;
        _battery = battery;
        _requests = MessageReader.OfRequests(link);
        _replies = new MessageWriter(link);
        _sender = new LogSender(card, _replies);
    }

    /// <summary>What a hello is told. Whoever runs a recorder keeps it at <see cref="Recorder.NightNumber"/>.</summary>
    public int RecordingNight { get; set; }

    /// <summary>
    /// Answers what has come, and sends at most one piece of a log. False when there was nothing to do.
    /// </summary>
    /// <param name="waitMilliseconds">How long to wait on the link when idle.</param>
    public bool Poll(int waitMilliseconds)
    {
        bool received = _requests.Receive(_sender.IsSending ? 0 : waitMilliseconds);
        while (_requests.Next(silent: false))
        {
            if (!_requests.IsReply)
            {
                Answer();
            }
        }

        return _sender.SendPiece() || received;
    }

    private void Answer()
    {
        _sender.Cancel();
        if (_requests.Version > MessageWriter.Version)
        {
            Refuse(Refusal.UnknownVersion);
            return;
        }

        switch (_requests.Kind)
        {
            case MessageKind.Hello:
                SendStatus();
                break;
            case MessageKind.ListNights:
                SendNights();
                break;
            case MessageKind.Read:
                BeginRead();
                break;
            default:
                Refuse(Refusal.UnknownRequest);
                break;
        }
    }

    private void SendStatus()
    {
        if (AcceptFields())
        {
            var status = new DeviceStatus(_clock.WallTicks, _battery.ReadBatteryMillivolts(), RecordingNight);
            _replies.Status(_requests.Sequence, status);
        }
    }

    private void SendNights()
    {
        int after = _requests.ListNights();
        if (!AcceptFields())
        {
            return;
        }

        try
        {
            _replies.Nights(_requests.Sequence, new NightFolder(_card).ListAfter(after, MessageWriter.MaxListedNights));
        }
        catch (IOException)
        {
            Refuse(Refusal.CardFailed);
        }
    }

    private void BeginRead()
    {
        LogRange range = _requests.Read(out int pieceBytes);
        if (AcceptFields())
        {
            _sender.Begin(_requests.Sequence, range, pieceBytes);
        }
    }

    private bool AcceptFields()
    {
        if (_requests.IsMalformed)
        {
            Refuse(Refusal.MalformedRequest);
        }

        return !_requests.IsMalformed;
    }

    private void Refuse(Refusal reason) => _replies.Refuse(_requests.Sequence, reason);
}
