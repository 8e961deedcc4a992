using System.Text;

namespace EdgeApnea.Recordings.Tests;

public sealed class NumberTableTests : CsvTest
{
    private string Path => Folder["table.csv"];

    [Theory]
    [InlineData("ratio,spo2¶0.512,97¶1.012,80.5¶", 2, 3)]
    [InlineData("SpO2 (%);Note;RATIO¶97 %;warm, still;0,512¶80,5%;;1,012", 2, 3)]
    [InlineData("Finger test, 5 May¶¶Ratio\tSpO₂ %¶0,512\t97¶\t¶1,012\t80,5¶\t¶", 4, 6)]
    [InlineData("sep=;¶Ratio;%SpO2¶0.512;97¶1.012;80.5¶", 3, 4)]
    [InlineData("Ratio; then SpO2,,¶ratio,spo2,¶\"0,512\",97,¶,,¶\"1,012\",\"80,5\",¶", 3, 5)]
    [InlineData("\"ratio,spo2\";;¶\"0.512,97\";;¶\"1.012,80.5\";;¶", 2, 3)]
    public void A_table_is_read_however_it_was_saved(string text, int firstLine, int secondLine)
    {
        IReadOnlyList<(int Line, double[] Values)> rows = Read(text, "ratio", "spo2");

        Assert.Equal([firstLine, secondLine], rows.Select(row => row.Line));
        Assert.Equal([0.512, 97, 1.012, 80.5], rows.SelectMany(row => row.Values));
    }

    [Fact]
    public void The_commas_of_a_single_column_are_decimal_marks() =>
        Assert.Equal([0.5, -2], Read("Ratio¶0,5¶-2¶", "ratio").SelectMany(row => row.Values));

    [Fact]
    public void Headings_alone_give_no_rows() => Assert.Empty(Read("ratio,spo2¶", "ratio", "spo2"));

    [Theory]
    [InlineData("a,b¶1,2¶1,high", "line 3 has \"high\" under \"b\". Put a number there, or delete the line.")]
    [InlineData("a,b¶¶,2", "line 3 has nothing under \"a\". Put a number there, or delete the line.")]
    [InlineData("a,b¶1", "line 2 has nothing under \"b\". Put a number there, or delete the line.")]
    [InlineData("a,b¶5 ms,1", "line 2 has \"5 ms\" under \"a\". Put a number there, or delete the line.")]
    [InlineData("a,b¶1e999,1", "line 2 has \"1e999\" under \"a\". Put a number there, or delete the line.")]
    [InlineData(
        "a,b¶0,5,97",
        "line 2 has \"97\" under no heading. Write decimals with a point, or part the cells with semicolons.")]
    [InlineData("a,b,A¶1,2,3", "line 1 has the heading \"a\" more than once. Keep one.")]
    [InlineData("Title¶a;c¶1;2", "line 2 lacks \"b\". Put \"a\", \"b\" in one row above the numbers.")]
    [InlineData("1,2¶3,4", "no line has the headings. Put \"a\", \"b\" in one row above the numbers.")]
    [InlineData("a,b¶1,\0\02", "this is not text. Check the name.")]
    [InlineData("", "the file is empty. Copy or export it again.")]
    public void Anything_else_is_refused(string text, string problem) =>
        Assert.Equal(problem, Assert.Throws<RecordingException>(() => Read(text, "a", "b")).Problem);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("latin1", false)]
    public void Any_encoding_is_read(string name, bool hasMark)
    {
        const string Text = "Noise (µV)\r\n0,14\r\n";
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(Path, [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text)]);

        Assert.Equal(Text, NumberTable.ReadText(Path));
        Assert.Equal([0.14], Assert.Single(NumberTable.Read(Path, "noise_µv")).Values);
    }

    [Fact]
    public void A_missing_file_or_a_folder_or_a_large_file_is_refused()
    {
        Assert.StartsWith("there is no such file.", Problem(Path));
        Assert.Equal("this is a folder. Give a file in it.", Problem(Folder[""]));
        File.WriteAllBytes(Path, new byte[10_000_001]);
        Assert.Equal("it has 11 MB, and at most 10 can be read. Check the name.", Problem(Path));

        static string Problem(string path) =>
            Assert.Throws<RecordingException>(() => NumberTable.ReadText(path)).Problem;
    }

    private IReadOnlyList<(int Line, double[] Values)> Read(string text, params string[] columns)
    {
        File.WriteAllText(Path, text.Replace("¶", "\r\n"));
        return NumberTable.Read(Path, columns);
    }
}
