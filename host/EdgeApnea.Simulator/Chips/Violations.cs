namespace EdgeApnea.Simulator;

/// <summary>What the firmware did that a real chip would not stand. Each kind is kept once, in order.</summary>
internal sealed class Violations
{
    private readonly List<string> _messages = [];

    public IReadOnlyList<string> Messages => _messages;

    public void Add(string message)
    {
        if (!_messages.Contains(message))
        {
            _messages.Add(message);
        }
    }

    public void ThrowIfAny()
    {
        if (_messages.Count > 0)
        {
            throw new SimulationException(
                $"The firmware did what a real chip would not stand ({string.Join("; ", _messages)}). Report it.");
        }
    }
}
