namespace EdgeApnea.Bridges;

/// <summary>The bridge works, but an I2C transfer was not acknowledged.</summary>
internal sealed class NoAcknowledgeException() : IOException("The I2C transfer was not acknowledged.");
