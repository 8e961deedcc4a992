namespace EdgeApnea.Clinic;

/// <summary>
/// Tells whether a connection on loopback is another user's, who may have read a ticket before the browser used it.
/// Only Linux says so.
/// </summary>
internal static class LocalPeer
{
    private const string TimeWait = "06";
    private const string Root = "0";

    private static readonly string[] Tables = ["/proc/net/tcp", "/proc/net/tcp6"];

    public static bool IsAnotherUser(ConnectionInfo connection) => IsAnotherUser(
        [.. Tables.Where(File.Exists).SelectMany(File.ReadLines)], connection.LocalPort, connection.RemotePort);

    /// <summary>
    /// One whose end is not listed beside ours is taken for another. Root is not: it can read the archive anyway, and
    /// relays the connections that come into a container.
    /// </summary>
    /// <param name="sockets">The lines of the kernel's tables, which have one for each end of the connection.</param>
    public static bool IsAnotherUser(string[] sockets, int ourPort, int theirPort)
    {
        string[] ours = [.. Owners(sockets, ourPort, theirPort)];
        string[] theirs = [.. Owners(sockets, theirPort, ourPort)];
        return theirs is [] ? ours is not [] : theirs.Except([Root, .. ours]).Any();
    }

    private static IEnumerable<string> Owners(string[] sockets, int port, int otherPort) =>
        from line in sockets
        let fields = line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        where fields is [_, _, _, not TimeWait, _, _, _, _, ..]
            && fields[1].EndsWith($":{port:X4}", StringComparison.Ordinal)
            && fields[2].EndsWith($":{otherPort:X4}", StringComparison.Ordinal)
        select fields[7];
}
