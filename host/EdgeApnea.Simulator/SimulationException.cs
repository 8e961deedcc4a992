namespace EdgeApnea.Simulator;

/// <summary>A simulation cannot go on. The message is one line.</summary>
internal sealed class SimulationException(string message) : IOException(message);
