using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.StaticFiles;

namespace EdgeApnea.Clinic;

/// <summary>Answers other than a page.</summary>
internal static class Reply
{
    private static readonly FileExtensionContentTypeProvider Types = new();

    /// <summary>Whether forms.js sent the request, and will show the answer within its page.</summary>
    public static bool IsScripted(HttpContext context) => context.Request.Headers.ContainsKey("X-Requested-With");

    /// <summary>After a form has been taken. A script is told the address, since it cannot see a redirection.</summary>
    public static IResult GoTo(string address) => new Action(context =>
    {
        context.Response.StatusCode =
            IsScripted(context) ? StatusCodes.Status204NoContent : StatusCodes.Status303SeeOther;
        context.Response.Headers.Location = address;
    });

    /// <summary>A file that is sent as it is written.</summary>
    /// <param name="name">Made of numbers and fixed words, so that no patient's name ends up among downloads.</param>
    public static IResult Download(string name, Action<Stream> write) => new Action(context =>
    {
        context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        context.Response.ContentType = TypeOf(name);
        context.Response.Headers.ContentDisposition = $"attachment; filename=\"{name}\"";
        write(context.Response.Body);
    });

    public static string TypeOf(string name) => !Types.TryGetContentType(name, out string? type)
        ? "application/octet-stream"
        : type.StartsWith("text/", StringComparison.Ordinal) ? $"{type}; charset=utf-8" : type;

    private sealed class Action(Action<HttpContext> answer) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            answer(httpContext);
            return Task.CompletedTask;
        }
    }
}
