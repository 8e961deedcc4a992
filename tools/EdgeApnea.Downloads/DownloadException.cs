namespace EdgeApnea.Downloads;

/// <summary>A build that must not be shipped. The message says why.</summary>
internal sealed class DownloadException(string message) : IOException(message);
