using System.Text;

namespace EdgeApnea.Recordings.Tests;

/// <summary>Opens text as a CSV file. In the text, "¶" stands for a line end.</summary>
public abstract class CsvTest : IDisposable
{
    private protected ScratchFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>A channel's samples, with "-" for no reading.</summary>
    protected static string Samples(SignalFile file, int channel = 0) =>
        string.Join(' ', file.Channels[channel].All(3).Select(value => double.IsNaN(value) ? "-" : $"{value}"));

    protected static string Start(SignalFile file) => file.Start is { } start ? $"{start:yyyy-MM-dd HH:mm:ss}" : "";

    protected static string Table(string header, int count, Func<int, string> row) =>
        string.Join('¶', Enumerable.Range(0, count).Select(row).Prepend(header)) + "¶";

    protected SignalFile Open(string text, ReadOptions? options = null, string name = "night.csv") =>
        Open(Encoding.UTF8.GetBytes(text.Replace('¶', '\n')), options, name);

    protected SignalFile Open(byte[] bytes, ReadOptions? options = null, string name = "night.csv")
    {
        File.WriteAllBytes(Folder[name], bytes);
        return SignalFile.Open(Folder[name], options);
    }

    protected string Refusal(string text, ReadOptions? options = null) =>
        Assert.Throws<RecordingException>(() => Open(text, options)).Problem;
}
