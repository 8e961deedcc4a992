using System.Security.Cryptography;
using System.Text;

namespace EdgeApnea.Clinic;

/// <summary>What every request must pass: the right host, no other site behind it, and somebody known.</summary>
internal sealed class AccessControl(ClinicOptions options, Archive archive, Sessions sessions, Face face)
{
    /// <summary>
    /// The hash is that of no text at all: plotly.js makes an empty style element, and fills it by script.
    /// </summary>
    private const string Policy =
        "default-src 'none'; script-src 'self'; "
        + "style-src 'self' 'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='; "
        + "img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /// <summary>New at every start, and never stored. Null where other computers can connect.</summary>
    private readonly string? _token = options.Listening.IsWide ? null : RandomNumberGenerator.GetHexString(48, true);

    private Tickets? _tickets;

    public bool TakesToken => _token is not null;

    public string Entrance(string url) =>
        $"{options.Listening.PublicForm(url)}/{(TakesToken ? $"?token={_token}" : "")}";

    public Task Guard(HttpContext context, RequestDelegate next)
    {
        HttpRequest request = context.Request;
        context.Response.OnStarting(() => Protect(context.Response.Headers));
        if (!options.Listening.Answers(request.Host.Host))
        {
            throw new ClinicException("This server does not answer to that name. Use the address that it printed.");
        }

        if (IsFromElsewhere(request))
        {
            throw ClinicException.Forbidden(
                "This request came from another site, and was refused. Type or paste the address instead.");
        }

        if (IsToken(request.Query["token"]) || SpendsTicket(context))
        {
            archive.Note(Actor.Owner, "Entered by token");

            // Sent on at once, so that the token does not stay in the address bar.
            sessions.Begin(context, Actor.Owner);
            return Reply.GoTo("/").ExecuteAsync(context);
        }

        context.Features.Set(sessions.Find(context));
        return context.Features.Get<Actor>() is not null
            || request.Path == "/login" || request.Path.StartsWithSegments("/assets")
            ? next(context)
            : face.Demand(context).ExecuteAsync(context);
    }

    /// <summary>
    /// Browsers say where a request comes from, and a page cannot change what they say. Another port of this computer
    /// counts as elsewhere. A client that says nothing is no browser, so it has nobody's cookie to misuse.
    /// </summary>
    private static bool IsFromElsewhere(HttpRequest request) =>
        (string?)request.Headers["Sec-Fetch-Site"] is not (null or "same-origin" or "none")
        || ((string?)request.Headers.Origin is { } origin
            && !origin.Equals($"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase));

    private static Task Protect(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        headers.TryAdd("Cache-Control", "no-store");
        return Task.CompletedTask;
    }

    private bool SpendsTicket(HttpContext context) => _token is { } token
        && context.Request.Query["ticket"] is [{ } ticket]
        && !LocalPeer.IsAnotherUser(context.Connection)
        && LazyInitializer.EnsureInitialized(ref _tickets, () => new(token, options.Clock)).Spend(ticket);

    private bool IsToken(string? given) => _token is not null && given is not null
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(_token));
}
