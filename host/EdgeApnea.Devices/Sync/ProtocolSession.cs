using System.Diagnostics;
using System.IO.Hashing;
using EdgeApnea.Protocol;

namespace EdgeApnea.Devices;

/// <summary>
/// The host's side of a link: it numbers requests, waits for replies, and asks again when none comes.
/// </summary>
internal sealed class ProtocolSession(ILink link, string device)
{
    /// <summary>Enough to see out the restart of an ESP32, which opening its port can cause.</summary>
    private const int AttemptsAtFirst = 7;

    /// <summary>Enough that a link which spoils half of all exchanges hardly ever fails.</summary>
    private const int AttemptsOnceHeard = 24;

    /// <summary>With the time that the host's own port takes, it outlasts the device's change of rate.</summary>
    private const int SettleMilliseconds = 20;

    private readonly LinkTimeouts _timeouts = LinkTimeouts.Of(link);

    // A reply still on its way to an earlier run of the program must not be taken for one to this run.
    private int _sequence = Random.Shared.Next(ushort.MaxValue);
    private bool _heard;

    public MessageWriter Requests { get; } = new(link);

    /// <summary>At the reply last awaited.</summary>
    public MessageReader Reply { get; } = MessageReader.OfReplies(link, Crc32Of);

    public CableRate Rate { get; } = new(link);

    /// <summary>How often <see cref="Ask"/> has had to ask again.</summary>
    public int Repeats { get; private set; }

    public static int Crc32Of(byte[] bytes, int offset, int count) =>
        (int)Crc32.HashToUInt32(bytes.AsSpan(offset, count));

    public int NextSequence() => _sequence = (_sequence + 1) & ushort.MaxValue;

    /// <summary>Each attempt has the same number, so that a slow answer to one still serves.</summary>
    public T Ask<T>(Action<int> send, MessageKind expected, Func<T> read)
    {
        int sequence = NextSequence();
        for (int failures = 0; ; failures++, Repeats++)
        {
            ThrowIfOutOfRetries(failures);
            send(sequence);
            if (Await(() => Reply.Sequence == sequence && Reply.Kind == expected))
            {
                T answer = read();
                RequireWellFormed();
                return answer;
            }
        }
    }

    /// <summary>Takes both ends to the fastest rate that has not failed, unless they are there.</summary>
    public void AgreeOnRate()
    {
        try
        {
            while (Rate.Current != Rate.Best)
            {
                int baudRate = Rate.Best;
                Ask(sequence => Requests.SetBaudRate(sequence, baudRate), MessageKind.Done, () => true);
                if (baudRate == Rate.Best && Rate.TryFollow())
                {
                    Reply.Receive(SettleMilliseconds);
                }
            }
        }
        catch (DeviceException refused) when (refused.Refusal is not null)
        {
            Rate.StayStandard();
        }
    }

    /// <summary>Asks for something whose only answer is that it is done.</summary>
    public void Order(Action<int> send) => Ask(send, MessageKind.Done, () => true);

    /// <summary>A pause between two looks at a device that is busy with something of its own.</summary>
    public void AwaitSilence() => Await(() => false);

    /// <summary>Passes over replies until one is wanted. False when none is in time.</summary>
    /// <exception cref="DeviceException">The device refused the latest request.</exception>
    public bool Await(Func<bool> isWanted)
    {
        long start = Stopwatch.GetTimestamp();
        TimeSpan limit = _heard ? _timeouts.Reply : _timeouts.FirstReply;
        bool silent = false;
        while (true)
        {
            while (Reply.Next(silent))
            {
                if (!Reply.IsReply)
                {
                    continue;
                }

                _heard = true;
                Rate.NoteReply();
                RequireAccepted();
                if (isWanted())
                {
                    return true;
                }
            }

            if (silent || Stopwatch.GetElapsedTime(start) > limit)
            {
                Rate.NoteSilence();
                return false;
            }

            silent = !Reply.Receive(_timeouts.SilenceMilliseconds);
        }
    }

    /// <exception cref="DeviceException">So many attempts in a row have failed that it is time to give up.</exception>
    public void ThrowIfOutOfRetries(int failures)
    {
        if (failures >= (_heard ? AttemptsOnceHeard : AttemptsAtFirst))
        {
            throw new DeviceException(device, _heard
                ? $"the device stopped answering. {_timeouts.AdviceOnceHeard}"
                : $"nothing answers. {_timeouts.AdviceAtFirst}")
            {
                LinkFault = LinkFault.Silence,
            };
        }
    }

    public void RequireWellFormed()
    {
        if (Reply.IsMalformed)
        {
            throw new DeviceException(device, $"the device's {Reply.Kind} reply makes no sense. Update its firmware.");
        }
    }

    private static string Explain(Refusal refusal) => refusal switch
    {
        Refusal.CardFailed => "the device cannot read its card. Check that the card is in, and try again.",
        Refusal.NoSuchLog or Refusal.PastTheEnd => "the card changed during the sync. Sync again.",
        Refusal.Recording => "the device is recording. Hold its button for 3 s to end the night, and try again.",
        Refusal.NightDiffers => "the night changed after it was checked, so it was not erased. Sync again.",
        Refusal.NeedsCable => "the device allows that only over its cable. Use --port.",
        Refusal.StoreFailed => "the device cannot write its own flash, so nothing was changed. Flash it again.",
        Refusal.NoTest => "the device restarted or began to record during its test. Run the test again.",
        Refusal.WrongRuntime => "the file is for another runtime, so nothing was changed.",
        Refusal.OutOfTurn => "the device restarted or gave up waiting, so nothing was changed. Update it again.",
        Refusal.UpdateDamaged => "the device's flash did not hold the new firmware, so it keeps the old. Try again.",
        _ => $"the device refused a request ({refusal}). Update its firmware.",
    };

    private void RequireAccepted()
    {
        if (Reply.Version > MessageWriter.Version)
        {
            throw new DeviceException(
                device,
                $"the device speaks version {Reply.Version} of the protocol, and this release speaks version "
                + $"{MessageWriter.Version}. Update EdgeApnea.");
        }

        if (Reply.Kind == MessageKind.Refusal && Reply.Sequence == _sequence)
        {
            Refusal reason = Reply.Refusal();
            throw new DeviceException(device, Explain(reason)) { Refusal = reason };
        }
    }
}
