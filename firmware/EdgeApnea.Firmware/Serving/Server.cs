using System;
using System.IO;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>Answers the requests on one link. A repeated request does no harm.</summary>
internal sealed class Server
{
    /// <summary>A twentieth of a second on the cable, so that the sensors and USB power are still looked at.</summary>
    private const int PieceBytesWhileWorn = 512;

    /// <summary>Ten seconds on the slowest radio, which a later reply has to wait out.</summary>
    private const int PieceBytesByRadio = 2_048;

    /// <summary>After this silence a request that is not whole is given up, or it would swallow the next.</summary>
    private const long SilenceMicroseconds = 300_000;

    /// <summary>The longest wait at a raised rate, so that falling back is not late.</summary>
    private const int RaisedWaitMilliseconds = 50;

    private readonly DeviceService _service;
    private readonly bool _isCable;
    private readonly NightFolder _folder;
    private readonly MessageReader _requests;
    private readonly MessageWriter _replies;
    private readonly LogSender _sender;
    private readonly BenchRequests _bench;
    private readonly UpdateRequests _update;
    private readonly LineRate _rate;
    private readonly IQueuedLink? _queue;
    private long _heardAt;

    public Server(ILink link, DeviceService service, bool isCable)
    {
        _service = service;
        _isCable = isCable;
        _folder = new NightFolder(service.Card);
        _requests = MessageReader.OfRequests(link);
        _replies = new MessageWriter(link);
        _sender = new LogSender(service.Card, _replies);
        _bench = new BenchRequests(_requests, _replies, service, isCable);
        _update = new UpdateRequests(_requests, _replies, service, isCable);
        _rate = new LineRate(link as ISerialLink, service.Clock);
        _queue = link as IQueuedLink;
    }

    private int Sequence => _requests.Sequence;

    /// <summary>
    /// Answers what has come, and sends at most one piece of a log. False when there was nothing to do.
    /// </summary>
    /// <param name="waitMilliseconds">How long to wait on the link when idle.</param>
    public bool Poll(int waitMilliseconds)
    {
        if (_rate.IsRaised && waitMilliseconds > RaisedWaitMilliseconds)
        {
            waitMilliseconds = RaisedWaitMilliseconds;
        }

        bool received = _requests.Receive(_sender.IsSending ? 0 : waitMilliseconds);
        long now = _service.Clock.Microseconds;
        _heardAt = received ? now : _heardAt;
        if (received && _rate.IsRaised)
        {
            // Even noise ends a read, since that is how a host at the standard rate sounds.
            _sender.Cancel();
        }

        while (_requests.Next(silent: now - _heardAt > SilenceMicroseconds))
        {
            if (!_requests.IsReply)
            {
                Answer();
                _rate.NoteUse();
            }
        }

        if (_queue is { IsBusy: true })
        {
            return true;
        }

        if (!_sender.IsSending)
        {
            _rate.FallBackIfIdle(now);
            return received;
        }

        if (_service.CanReadCard)
        {
            _sender.SendPiece(
                _service.IsWorn ? PieceBytesWhileWorn : _isCable ? MessageWriter.MaxPieceBytes : PieceBytesByRadio);
        }
        else
        {
            _sender.GiveUp(Refusal.Recording);
        }

        _rate.NoteUse();
        return true;
    }

    private void Answer()
    {
        _sender.Cancel();
        MessageKind kind = _requests.Kind;
        if (_requests.Version > MessageWriter.Version)
        {
            Refuse(Refusal.UnknownVersion);
        }
        else if (WouldDisturbANight(kind))
        {
            Refuse(Refusal.Recording);
        }
        else
        {
            try
            {
                Dispatch(kind);
            }
            catch (IOException)
            {
                bool usesStore = kind is MessageKind.SetSettings or MessageKind.SetPasskey;
                Refuse(usesStore ? Refusal.StoreFailed : Refusal.CardFailed);
            }
        }
    }

    private bool WouldDisturbANight(MessageKind kind) => kind switch
    {
        MessageKind.ListNights or MessageKind.Read or MessageKind.GetDigest => !_service.CanReadCard,
        MessageKind.GetCrcs => !_service.CanReadCard,
        MessageKind.SetBaudRate => _service.IsWorn,
        MessageKind.SetClock or MessageKind.SetSettings or MessageKind.SetPasskey => _service.HasOpenNight,
        MessageKind.Erase or MessageKind.StartTest => _service.HasOpenNight,
        MessageKind.Inspect or MessageKind.StartProbe => _service.HasOpenNight,
        >= MessageKind.OfferUpdate and <= MessageKind.KeepUpdate => _service.HasOpenNight,
        _ => false,
    };

    private void Dispatch(MessageKind kind)
    {
        switch (kind)
        {
            case MessageKind.Hello:
                if (AcceptFields())
                {
                    _replies.Status(Sequence, _service.Status());
                }

                break;
            case MessageKind.GetSensors:
                _replies.Sensors(Sequence, _service.WatchSensors());
                break;
            case MessageKind.ListNights:
                SendNights(_requests.ListNights());
                break;
            case MessageKind.Read:
                BeginRead(_requests.Read(out int pieceBytes, out bool acceptsCrc), pieceBytes, acceptsCrc);
                break;
            case MessageKind.GetCrcs when _service.Crc32 is { } crc32:
                BeginCrcs(_requests.GetCrcs(), crc32);
                break;
            case MessageKind.SetBaudRate when _rate.CanChange:
                SetBaudRate(_requests.SetBaudRate());
                break;
            case MessageKind.GetDigest:
                SendDigest(_requests.GetDigest());
                break;
            case MessageKind.Erase:
                Erase(_requests.Erase(out Guid identity), identity);
                break;
            case MessageKind.GetSettings:
                _replies.Settings(Sequence, _service.Settings);
                break;
            case MessageKind.SetSettings:
                DeviceSettings settings = _requests.SetSettings();
                Obey(() => _service.SetSettings(settings));
                break;
            case MessageKind.SetClock:
                long wallTicks = _requests.SetClock();
                Obey(() => _service.SetClock(wallTicks));
                break;
            case MessageKind.SetPasskey when !_isCable:
                Refuse(Refusal.NeedsCable);
                break;
            case MessageKind.SetPasskey:
                int passkey = _requests.SetPasskey();
                Obey(() => _service.SetPasskey(passkey));
                break;
            case MessageKind.StartTest:
                TestKind test = _requests.StartTest();
                Obey(() => _service.StartTest(test));
                break;
            case MessageKind.GetTest when _service.Report is { } report:
                _replies.Test(Sequence, report);
                break;
            case MessageKind.GetTest:
                Refuse(Refusal.NoTest);
                break;
            case >= MessageKind.Inspect and <= MessageKind.StopProbe:
                RefuseIfDue(_bench.Answer());
                break;
            case >= MessageKind.GetUpdate and <= MessageKind.KeepUpdate:
                RefuseIfDue(_update.Answer());
                break;
            default:
                Refuse(Refusal.UnknownRequest);
                break;
        }
    }

    private void SendNights(int after)
    {
        if (AcceptFields())
        {
            NightEntry[] nights = _folder.ListAfter(after, MessageWriter.MaxListedNights);
            _replies.Nights(Sequence, nights, isLast: nights.Length < MessageWriter.MaxListedNights);
        }
    }

    private void BeginRead(LogRange range, int pieceBytes, bool acceptsCrc)
    {
        if (AcceptFields() && AcceptLog(range))
        {
            _sender.Begin(Sequence, range, pieceBytes, acceptsCrc ? _service.Crc32 : null);
        }
    }

    private void BeginCrcs(LogRange range, Crc32Function crc32)
    {
        if (AcceptFields() && AcceptLog(range))
        {
            _sender.BeginCrcs(Sequence, range, crc32);
        }
    }

    private void SetBaudRate(int baudRate)
    {
        if (AcceptFields())
        {
            _replies.Done(Sequence);
            _rate.Set(baudRate);
        }
    }

    private void SendDigest(LogRange range)
    {
        if (AcceptFields() && AcceptLog(range))
        {
            ByteSource log = _folder.Read(range.Night, range.Log, range.Offset);
            if (Accept(LogDigest.TryTake(log, range.Length, out int digest), Refusal.PastTheEnd))
            {
                _replies.Digest(Sequence, digest);
            }
        }
    }

    private void Erase(NightEntry night, Guid identity)
    {
        if (AcceptFields() && Accept(_folder.Erase(night, identity), Refusal.NightDiffers))
        {
            _replies.Done(Sequence);
        }
    }

    private void Obey(Action order)
    {
        if (AcceptFields())
        {
            order();
            _replies.Done(Sequence);
        }
    }

    private bool AcceptFields() => Accept(!_requests.IsMalformed, Refusal.MalformedRequest);

    private bool AcceptLog(LogRange range) =>
        Accept(range.Log <= LogKind.Raw && _folder.LengthOf(range.Night, range.Log) > 0, Refusal.NoSuchLog);

    private bool Accept(bool condition, Refusal otherwise)
    {
        if (!condition)
        {
            Refuse(otherwise);
        }

        return condition;
    }

    private void RefuseIfDue(Refusal reason) => Accept(reason == 0, reason);

    private void Refuse(Refusal reason) => _replies.Refuse(Sequence, reason);
}
