namespace EdgeApnea.Bridges;

/// <summary>What is open on one bridge. It turns whatever goes wrong there into a line that says what to do.</summary>
internal sealed class BridgeLink(BridgeKind kind, TimeProvider time) : IDisposable
{
    /// <summary>After 1 s without a reply from an FT232H, the bindings return as if they had had one.</summary>
    private static readonly TimeSpan LongestExchange = TimeSpan.FromMilliseconds(950);

    private readonly Stack<IDisposable> _parts = new();
    private bool _isLost;
    private bool _isDisposed;

    public TimeProvider Time => time;

    /// <summary>If it fails, whatever was opened so far is closed.</summary>
    public static T Open<T>(BridgeKind kind, Func<BridgeLink, T> open)
    {
        if (!Enum.IsDefined(kind))
        {
            throw new ArgumentOutOfRangeException(nameof(kind), kind, "Name an FT232H or an FT4222.");
        }

        var link = new BridgeLink(kind, TimeProvider.System);
        try
        {
            return open(link);
        }
        catch (Exception error)
        {
            link.Dispose();
            if (BridgeException.Opening(kind, error) is { } explained)
            {
                throw explained;
            }

            throw;
        }
    }

    /// <summary>The part is disposed of with the link, before those that were owned earlier.</summary>
    public T Own<T>(T part)
        where T : IDisposable
    {
        _parts.Push(part);
        return part;
    }

    /// <summary>One failure ends the link, since a late reply would be taken for the next exchange's.</summary>
    public T Use<T>(Func<T> exchange)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (_isLost)
        {
            throw BridgeException.Lost(kind, null);
        }

        long start = time.GetTimestamp();
        T result;
        try
        {
            result = exchange();
        }
        catch (IOException error)
        {
            _isLost = true;
            throw BridgeException.Lost(kind, error);
        }

        _isLost = time.GetElapsedTime(start) >= LongestExchange;
        return _isLost ? throw BridgeException.Lost(kind, null) : result;
    }

    /// <inheritdoc cref="Use{T}"/>
    public void Use(Action exchange) => Use(() =>
    {
        exchange();
        return true;
    });

    public void Dispose()
    {
        _isDisposed = true;
        while (_parts.TryPop(out IDisposable? part))
        {
            part.Dispose();
        }
    }
}
