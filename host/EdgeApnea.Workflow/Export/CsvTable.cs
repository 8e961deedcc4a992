using System.Text;

namespace EdgeApnea.Workflow.Export;

/// <summary>A rectangular table as RFC 4180 has it: a header, then a line for each row.</summary>
public sealed class CsvTable<TRow>
{
    private readonly List<(CsvCell Name, Func<TRow, CsvCell> Cell)> _columns = [];

    public CsvTable<TRow> Text(string name, Func<TRow, string?> text) => Add(name, row => CsvCell.Text(text(row)));

    /// <inheritdoc cref="CsvCell.Number"/>
    public CsvTable<TRow> Number(string name, Func<TRow, double?> number, int decimals = 0) =>
        Add(name, row => CsvCell.Number(number(row), decimals));

    public CsvTable<TRow> Time(string name, Func<TRow, DateTime?> time) => Add(name, row => CsvCell.Time(time(row)));

    /// <summary>Writes UTF-8 behind a byte-order mark, without which Excel takes it for a local code page.</summary>
    /// <param name="stream">Is left open.</param>
    public void Write(Stream stream, IEnumerable<TRow> rows)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true, encoding: new UTF8Encoding()) { NewLine = "\r\n" };
        writer.Write('\uFEFF');
        writer.WriteLine(string.Join(',', _columns.Select(column => column.Name)));
        foreach (TRow row in rows)
        {
            writer.WriteLine(string.Join(',', _columns.Select(column => column.Cell(row))));
        }
    }

    private CsvTable<TRow> Add(string name, Func<TRow, CsvCell> cell)
    {
        _columns.Add((CsvCell.Text(name), cell));
        return this;
    }
}
