using System.CommandLine;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary>The options that settle how a file is read.</summary>
internal sealed class InputOptions
{
    private readonly Dictionary<SignalRole, Option<string>> _labels = new()
    {
        [SignalRole.Eeg] = Label("--eeg", "EEG"),
        [SignalRole.Eog] = Label("--eog", "EOG"),
        [SignalRole.Ecg] = Label("--ecg", "ECG"),
        [SignalRole.Spo2] = Label("--spo2", "SpO2"),
        [SignalRole.Pulse] = Label("--pulse", "pulse rate"),
    };

    public void AddTo(Command command)
    {
        foreach (Option option in _labels.Values)
        {
            command.Add(option);
        }
    }

    public ReadOptions Read(ParseResult parsed)
    {
        var labels = new Dictionary<SignalRole, string>();
        foreach ((SignalRole role, Option<string> option) in _labels)
        {
            if (parsed.GetValue(option) is { } label)
            {
                labels[role] = label;
            }
        }

        return new ReadOptions { Labels = labels };
    }

    private static Option<string> Label(string name, string signal) =>
        new(name) { Description = $"The channel or column that holds the {signal}.", HelpName = "LABEL" };
}
