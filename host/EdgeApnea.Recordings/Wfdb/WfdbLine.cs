namespace EdgeApnea.Recordings;

/// <summary>One line of a WFDB header, as fields between blanks.</summary>
internal sealed class WfdbLine(string path, int number, string text)
{
    /// <summary>The ninth field is a signal's description, which may hold blanks.</summary>
    private readonly string[] _fields =
        text.Split((char[]?)null, 9, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>Empty where the line ends sooner.</summary>
    public string this[int index] => index < _fields.Length ? _fields[index] : "";

    /// <param name="absent">The value of a field that may be left out.</param>
    public long Integer(string field, string value, long lowest, long highest, long? absent = null) =>
        value == "" && absent is { } usual ? usual
        : HeaderText.Integer(value) is { } parsed && parsed >= lowest && parsed <= highest ? parsed
        : throw Damaged(field, value);

    public RecordingException Damaged(string field, string value) =>
        new(path, $"line {number} gives {HeaderText.Quote(value)} as the {field}, which cannot be. Correct that line.");
}
