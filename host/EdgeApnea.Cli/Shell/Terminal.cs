namespace EdgeApnea.Cli;

/// <summary>Results go to standard output; progress, warnings and errors go to standard error, a line each.</summary>
/// <param name="interactive">Whether standard error is a screen, where a line of progress can be redrawn.</param>
/// <param name="keyboard">Null when nobody is there to answer a question.</param>
internal sealed class Terminal(TextWriter output, TextWriter error, bool interactive, TextReader? keyboard = null)
{
    private const int LoggedStepPercent = 20;

    private readonly Lock _lock = new();
    private bool _progressLineOpen;

    public TextWriter Output => output;

    public TextWriter Error => error;

    public static Terminal OfConsole()
    {
        bool isScreen = !Console.IsErrorRedirected;
        return new(Console.Out, Console.Error, isScreen, isScreen && !Console.IsInputRedirected ? Console.In : null);
    }

    public void Result(string line) => WriteLine(output, line);

    public void Note(string line) => WriteLine(error, line);

    public void Warn(string message) => WriteLine(error, $"warning: {message}");

    public void Fail(string message) => WriteLine(error, $"error: {message}");

    /// <summary>The line typed in answer; null when there is no keyboard, or its input has ended.</summary>
    public string? Ask(string question)
    {
        if (keyboard is not null)
        {
            error.Write(question);
        }

        return keyboard?.ReadLine()?.Trim();
    }

    /// <summary>A line that shows how much of a task is done, from 0 to 1. It appears at the first report.</summary>
    public IProgress<double> Progress(string task) => new ProgressLine(this, task);

    private void WriteLine(TextWriter writer, string line)
    {
        lock (_lock)
        {
            if (_progressLineOpen)
            {
                error.WriteLine();
                _progressLineOpen = false;
            }

            // File names and labels may hold line breaks or escape codes.
            writer.WriteLine(string.Concat(line.Select(c => char.IsControl(c) ? ' ' : c)));
        }
    }

    private void Draw(string task, int percent)
    {
        lock (_lock)
        {
            _progressLineOpen = interactive && percent < 100;
            error.Write($"{(interactive ? "\r" : "")}{task} {percent,3} %{(_progressLineOpen ? "" : error.NewLine)}");
        }
    }

    private int Step(double fraction)
    {
        int percent = (int)(Math.Clamp(fraction, 0, 1) * 100);
        return interactive ? percent : percent - percent % LoggedStepPercent;
    }

    private sealed class ProgressLine(Terminal terminal, string task) : IProgress<double>
    {
        private int _shown = -1;

        public void Report(double value)
        {
            int percent = terminal.Step(value);
            if (percent > _shown)
            {
                _shown = percent;
                terminal.Draw(task, percent);
            }
        }
    }
}
