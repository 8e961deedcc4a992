namespace EdgeApnea.Recordings;

/// <summary>Reads a table of SpO2 or of RR intervals, whoever exported it and however it was saved again.</summary>
internal static class CsvReader
{
    public const string Ending = ".csv";

    public static SignalFile Read(string path, ReadOptions options)
    {
        var source = new CsvSource(path, options);
        var search = new LayoutSearch(source);
        CsvLayout layout = search.Find() ?? throw source.Refusal(search.Failure);
        List<CsvRow> rows = new RowReader(source, layout).Read();
        return layout.Kind == ColumnKind.Rr
            ? new RrIntervals(source, layout, rows).Read()
            : new OximeterRows(source, layout, rows).Read();
    }

    /// <summary>False for a file that is damaged or cannot be opened, which may be a recording and must fail.</summary>
    public static bool IsOtherTable(string path, ReadOptions options)
    {
        try
        {
            return FileBytes.Length(path) > 0 && new LayoutSearch(new CsvSource(path, options)).Find() is null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
