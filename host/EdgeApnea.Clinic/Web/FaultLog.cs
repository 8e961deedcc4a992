using EdgeApnea.Recordings;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;

namespace EdgeApnea.Clinic;

/// <summary>Turns a failure into words for the user, and a fault of the program's own into lines of the log.</summary>
/// <param name="isAtHome">Whether that user has neither a terminal nor anybody to read the log.</param>
internal sealed class FaultLog(Action<string> log, bool isAtHome = false)
{
    /// <summary>
    /// A message may quote a name or a file, so the log gets only the kind of fault and where it arose.
    /// </summary>
    public string Explain(Exception failure)
    {
        if (DiskTrouble.Of(failure) is { } trouble)
        {
            return trouble.Refusal;
        }

        if (ClinicException.IsExpected(failure))
        {
            return ((failure as RecordingException)?.Naming(ImportOptions.NameOf) ?? failure).Message;
        }

        for (Exception? cause = failure; cause is not null; cause = cause.InnerException)
        {
            log($"fault: {cause.GetType()}");
            Array.ForEach(cause.StackTrace?.Split(Environment.NewLine) ?? [], log);
        }

        if (isAtHome)
        {
            return "EdgeApnea could not finish that. Quit, start it again, and try once more.";
        }

        return failure is SqliteException
            ? $"The archive’s database failed, and that change was not made. {failure.Message} "
                + "Have it checked with edgeapnea archive verify."
            : "EdgeApnea has a fault, and could not finish that. Its log says where.";
    }

    public async Task AnswerFailures(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception failure) when (!context.RequestAborted.IsCancellationRequested)
        {
            (int status, string message) = failure switch
            {
                ClinicException refusal => (refusal.Status, refusal.Message),
                BadHttpRequestException bad => (bad.StatusCode, $"That request cannot be read. {bad.Message}"),
                InvalidDataException =>
                    (StatusCodes.Status400BadRequest, $"That form cannot be read. {failure.Message}"),
                _ when DiskTrouble.Of(failure) is { } trouble =>
                    (StatusCodes.Status507InsufficientStorage, trouble.Refusal),
                _ => (StatusCodes.Status500InternalServerError, Explain(failure)),
            };
            if (context.Response.HasStarted)
            {
                // So that half a download does not pass for a whole one.
                context.Abort();
                return;
            }

            context.Response.Clear();
            await (failure is DamageException damage && !Reply.IsScripted(context)
                ? context.RequestServices.GetRequiredService<Face>().Damage(damage.Night, context, status)
                : Answer(context, status, message)).ExecuteAsync(context);
        }
    }

    private static IResult Answer(HttpContext context, int status, string message) => Reply.IsScripted(context)
        ? Results.Text(message, "text/plain; charset=utf-8", statusCode: status)
        : new Page("That did not work", context.Features.Get<Actor>()) { Status = status }.With($"""
            <section class="card narrow"><h1>That did not work</h1><p>{message}</p></section>
            """);
}
