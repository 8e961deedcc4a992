namespace EdgeApnea.Lab;

/// <summary>The data or the machine is not as the Lab needs it. The message says what to do.</summary>
internal sealed class LabException(string message) : IOException(message);
