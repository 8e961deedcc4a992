namespace EdgeApnea.Clinic;

/// <summary>Something that was asked for is refused. The message says why, and what to do.</summary>
internal sealed class ClinicException(string message, int status = StatusCodes.Status400BadRequest)
    : IOException(message)
{
    /// <summary>For HTTP.</summary>
    public int Status => status;

    public static ClinicException Missing(string what) =>
        new($"There is no such {what}. It may have been deleted.", StatusCodes.Status404NotFound);

    public static ClinicException Forbidden(string message) => new(message, StatusCodes.Status403Forbidden);

    public static ClinicException Conflict(string message) => new(message, StatusCodes.Status409Conflict);

    /// <param name="what">Such as "night".</param>
    public static ClinicException Stale(string what) => Conflict(
        $"This {what} has changed since the page was loaded, so nothing was saved. Copy any text that you have typed, "
        + "and load the page again.");

    /// <summary>forms.js offers to send the form again, as <see cref="Form.RequireAnswered"/> needs it.</summary>
    public static ClinicException Question(string message) => new(message, StatusCodes.Status428PreconditionRequired);

    /// <summary>Whether a file, a device or a request is at fault and not the program.</summary>
    public static bool IsExpected(Exception failure) => failure is IOException or UnauthorizedAccessException;
}
