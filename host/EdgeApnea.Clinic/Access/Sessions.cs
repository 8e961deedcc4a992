using System.Collections.Concurrent;
using System.Security.Cryptography;

namespace EdgeApnea.Clinic;

/// <summary>
/// Who each browser is. They are kept in memory alone, so that one can be ended, and a restart ends all.
/// </summary>
internal sealed class Sessions(Archive archive, Face face)
{
    public static readonly TimeSpan LongestIdle = TimeSpan.FromHours(2);

    private readonly ConcurrentDictionary<string, Session> _sessions = new();

    public void Begin(HttpContext context, Actor actor)
    {
        End(context);
        string key = RandomNumberGenerator.GetHexString(64);
        string? stamp = actor.Login is { } login ? archive.Read(database => Accounts.StampOf(database, login)) : null;
        _sessions[key] = new Session(actor.Login, stamp) { LastSeen = archive.Clock.GetUtcNow() };
        context.Response.Cookies.Append(
            CookieName(context),
            key,
            new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Strict, Secure = context.Request.IsHttps });
    }

    public void End(HttpContext context) => _sessions.TryRemove(KeyOf(context), out _);

    /// <summary>Lets this browser see how a job ends, even if the job ends its session.</summary>
    public void KeepSightOf(HttpContext context, Job job)
    {
        if (_sessions.TryGetValue(KeyOf(context), out Session? session))
        {
            session.Watched = job;
        }
    }

    /// <summary>The account is read afresh, so that its removal or a new password takes effect at once.</summary>
    public Actor? Find(HttpContext context)
    {
        DateTimeOffset now = archive.Clock.GetUtcNow();
        if (!_sessions.TryGetValue(KeyOf(context), out Session? session) || now - session.LastSeen > face.LongestIdle)
        {
            End(context);
            return null;
        }

        session.LastSeen = now;
        if (session.Watched is { } job
            && HttpMethods.IsGet(context.Request.Method)
            && context.Request.Path.StartsWithSegments(job.Address))
        {
            return job.Actor;
        }

        return session.Login is not { } login ? Actor.Owner : archive.Read(database =>
            Accounts.StampOf(database, login) == session.Stamp ? Accounts.Find(database, login) : null);
    }

    /// <summary>Browsers share cookies among a host's ports, so two archives on one computer need two names.</summary>
    private static string CookieName(HttpContext context) => $"edgeapnea-{context.Connection.LocalPort}";

    private static string KeyOf(HttpContext context) => context.Request.Cookies[CookieName(context)] ?? "";

    private sealed record Session(string? Login, string? Stamp)
    {
        public required DateTimeOffset LastSeen { get; set; }

        public Job? Watched { get; set; }
    }
}
