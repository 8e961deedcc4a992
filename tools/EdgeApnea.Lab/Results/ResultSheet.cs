using System.Text.Json;
using System.Text.Json.Serialization;
using EdgeApnea.Recordings;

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
        string json = JsonSerializer.Serialize(new { SchemaVersion, job, tables = _tables }, Json);
        AtomicFile.WriteText(Path.Combine(folder, $"{job}.json"), json);
        AtomicFile.WriteText(Path.Combine(folder, $"{job}.md"), ToMarkdown());
        foreach ((string fileName, byte[] contents) in _plots)
        {
            AtomicFile.Write(Path.Combine(folder, fileName), file => file.Write(contents));
        }
    }
}
