using System.Collections.Concurrent;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace EdgeApnea.Clinic;

/// <summary>
/// A browser is started with a ticket and never with the token, since any user of the computer can read a command line.
/// Whoever knows the token can issue one, and it lets one browser in, once and soon.
/// </summary>
internal sealed class Tickets(string token, TimeProvider clock)
{
    /// <summary>Long enough for a slow computer to start its browser.</summary>
    public static readonly TimeSpan Life = TimeSpan.FromMinutes(2);

    private readonly ConcurrentDictionary<string, bool> _spent = new();

    public string Issue() =>
        Signed((clock.GetUtcNow() + Life).ToUnixTimeSeconds(), RandomNumberGenerator.GetHexString(16, true));

    /// <summary>False for one that is forged, late or spent.</summary>
    public bool Spend(string ticket) => ticket.Split('-') is [var end, var serial, _]
        && long.TryParse(end, NumberStyles.None, null, out long second)
        && CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(ticket), Encoding.UTF8.GetBytes(Signed(second, serial)))
        && clock.GetUtcNow().ToUnixTimeSeconds() <= second
        && _spent.TryAdd(ticket, true);

    private string Signed(long lastSecond, string serial)
    {
        string text = $"{lastSecond}-{serial}";
        byte[] mark = HMACSHA256.HashData(Encoding.UTF8.GetBytes(token), Encoding.UTF8.GetBytes(text));
        return $"{text}-{Convert.ToHexStringLower(mark)}";
    }
}
