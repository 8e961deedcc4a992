using System.Globalization;
using nietras.SeparatedValues;

namespace EdgeApnea.Lab.Apnea;

/// <summary>One row of a set's records.csv.</summary>
internal sealed class RecordRow(string path, Dictionary<string, string> fields)
{
    private const string Remedy = "docs/training.md lists the columns.";

    public string Name => this["record"];

    public string this[string column] =>
        fields.GetValueOrDefault(column) ?? throw new LabException($"{path}: column {column} is missing. {Remedy}");

    public static List<RecordRow> ReadAll(string path)
    {
        using SepReader csv = Sep.Reader(options => options with { DisableColCountCheck = true }).FromFile(path);
        IReadOnlyList<string> columns = csv.Header.ColNames;
        List<RecordRow> rows =
            [.. csv.Enumerate(row => new RecordRow(path, columns.Zip(row[..].ToStringsArray()).ToDictionary()))];
        return rows.Count > 0 ? rows : throw new LabException($"{path}: no record is listed. {Remedy}");
    }

    public static RecordRow Read(string path, string name) =>
        ReadAll(path).Find(row => row.Name == name) ?? throw new LabException($"{path}: {name} is not listed. Add it.");

    public double Number(string column) => double.TryParse(this[column], CultureInfo.InvariantCulture, out double value)
        ? value
        : throw new LabException($"{path}: {column} of {Name} is \"{this[column]}\". Give a number.");
}
