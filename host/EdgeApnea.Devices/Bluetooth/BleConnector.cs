using System.Diagnostics;
using EdgeApnea.Protocol;

namespace EdgeApnea.Devices;

/// <summary>
/// Makes connections to one wearable, and hands over only those that are paired by passkey and subscribed to replies.
/// </summary>
/// <param name="received">Called with each packet of replies, on any thread.</param>
internal sealed class BleConnector(IBleAdapter adapter, string address, BleTimeouts timeouts, Action<byte[]> received)
{
    /// <summary>Even in good conditions, a connection now and then breaks in its first few packets.</summary>
    private const int Attempts = 3;

    /// <summary>The device takes it only over an authenticated link, and learns that this host paces it.</summary>
    private static readonly byte[] Probe = [WearableService.GoAhead];

    private readonly BleScanner _scanner = new(adapter, timeouts);

    /// <summary>
    /// A device forgets its keys whenever its radio turns off, so most calls pair. Keys that the PC holds are tried
    /// first all the same: each use of the passkey can give away part of it, and so it is used at most once.
    /// </summary>
    /// <param name="askPasskey">Asked before pairing starts, so that no time limit runs while someone types.</param>
    public IBleConnection ConnectAndPair(Func<int?> askPasskey)
    {
        bool hadKeys = adapter.IsPaired(address);
        if (hadKeys && TryKeys() is { } connection)
        {
            return connection;
        }

        int passkey = Require(askPasskey(), hadKeys ? BleFault.StaleBond : BleFault.NoPasskey);
        if (hadKeys)
        {
            _scanner.Find(address);
            adapter.Unpair(address);
        }

        Pair(passkey);
        return ConnectWhile((_, failures) => failures < Attempts);
    }

    /// <summary>Never pairs: a transfer goes on only with the holder of the keys that it began with.</summary>
    public IBleConnection Reconnect(CancellationToken cancel)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            return ConnectWhile((_, _) =>
                !cancel.IsCancellationRequested && Stopwatch.GetElapsedTime(start) < timeouts.Reconnect);
        }
        catch (BleException failure) when (failure.IsPassing)
        {
            cancel.ThrowIfCancellationRequested();
            throw new BleException(BleFault.Lost);
        }
    }

    private static int Require(int? passkey, BleFault whenAbsent) => passkey switch
    {
        null => throw new BleException(whenAbsent),
        < Passkey.Least or > Passkey.Most => throw new BleException(BleFault.PasskeyOutOfRange),
        _ => passkey.Value,
    };

    /// <summary>
    /// Null when the device is in range but does not take the keys. A system may show that as a refusal, as
    /// connections that break at once, as a call that never ends, or by dropping its own keys.
    /// </summary>
    private IBleConnection? TryKeys()
    {
        try
        {
            return ConnectWhile((fault, failures) => fault == BleFault.Dropped && failures < Attempts);
        }
        catch (BleException failure)
            when (failure.IsPassing || failure.Fault is BleFault.StaleBond or BleFault.NoPasskey)
        {
            _scanner.Find(address);
            return null;
        }
    }

    private void Pair(int passkey)
    {
        bool asked = false;
        for (int attempt = 1; ; attempt++)
        {
            // A system soon forgets a device that is not paired, as BlueZ does in the 30 s that typing may take.
            _scanner.Find(address);
            try
            {
                adapter.Pair(address, Give);
                break;
            }
            catch (BleException failure) when (failure.Fault == BleFault.Dropped && !asked && attempt < Attempts)
            {
                // The connection broke before the passkey was used, so another attempt gives nothing away.
            }
        }

        // A device that claims to have no display is paired with no proof of who it is.
        if (!asked)
        {
            adapter.Unpair(address);
            throw new BleException(BleFault.PairsWithoutPasskey);
        }

        int Give()
        {
            asked = true;
            return passkey;
        }
    }

    private IBleConnection ConnectWhile(Func<BleFault, int, bool> mayRetry)
    {
        for (int failures = 1; ; failures++)
        {
            try
            {
                return Connect();
            }
            catch (BleException failure) when (failure.IsPassing && mayRetry(failure.Fault, failures))
            {
                Thread.Sleep(BleTimeouts.PollInterval * failures);
            }
        }
    }

    private IBleConnection Connect()
    {
        IBleConnection connection = adapter.Connect(address);
        try
        {
            if (!adapter.IsPaired(address))
            {
                throw new BleException(BleFault.NoPasskey);
            }

            connection.Write(Probe);
            connection.Subscribe(received);
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }
}
