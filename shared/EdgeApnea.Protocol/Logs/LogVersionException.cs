using System.IO;

namespace EdgeApnea.Protocol;

/// <summary>A log was written by a later release. The message does not name the log, which the caller knows.</summary>
public sealed class LogVersionException(int version) : IOException(
    $"the log is of version {version}, and this release reads up to version {HeaderRecord.LogVersion}. "
    + "Update EdgeApnea.");
