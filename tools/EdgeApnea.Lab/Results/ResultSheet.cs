using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace EdgeApnea.Lab.Results;

/// <summary>All that one job measured, saved as JOB.md for readers, JOB.json for scripts, and its plots.</summary>
internal sealed class ResultSheet(string job)
{
    private const int SchemaVersion = 1;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    private readonly List<Table> _tables = [];
    private readonly List<(string FileName, byte[] Contents)> _plots = [];

    /// <summary>Gives the table back, so that rows can still be added.</summary>
    public Table Add(Table table)
    {
        _tables.Add(table);
        return table;
    }

    public void AddPlot(string fileName, byte[] contents) => _plots.Add((fileName, contents));

    public string ToMarkdown() => string.Join('\n', [
        $"# Results: {job}\n",
        .. _tables.Select(table => table.ToMarkdown()),
        .. _plots.Select(plot => $"![{Path.GetFileNameWithoutExtension(plot.FileName)}]({plot.FileName})\n"),
    ]);

    public void Save(string folder)
    {
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(new { SchemaVersion, job, tables = _tables }, Json);
        WholeFile.Write(Path.Combine(folder, $"{job}.json"), json);
        WholeFile.Write(Path.Combine(folder, $"{job}.md"), Encoding.UTF8.GetBytes(ToMarkdown()));
        _plots.ForEach(plot => WholeFile.Write(Path.Combine(folder, plot.FileName), plot.Contents));
    }
}
