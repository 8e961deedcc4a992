namespace EdgeApnea.Protocol;

/// <summary>How a test stands, under way or finished.</summary>
public sealed class TestReport
{
    public TestKind Kind { get; set; }

    /// <summary>Seconds of signal gone through so far.</summary>
    public int DoneSeconds { get; set; }

    public int TotalSeconds { get; set; }

    public bool IsFinished => DoneSeconds >= TotalSeconds;

    /// <summary>False until it is finished.</summary>
    public bool Passed { get; set; }

    /// <summary>Time spent on that signal, without the time of making it.</summary>
    public long BusyMicroseconds { get; set; }

    /// <summary>The most that one second of signal took.</summary>
    public long LongestMicroseconds { get; set; }

    /// <summary>A sentence on why it failed; otherwise empty. Its first 255 characters are sent.</summary>
    public string Problem { get; set; } = "";
}
