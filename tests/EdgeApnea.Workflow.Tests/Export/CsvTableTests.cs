using System.Text;
using EdgeApnea.Workflow.Export;

namespace EdgeApnea.Workflow.Tests.Export;

public class CsvTableTests
{
    [Theory]
    [InlineData("night 3", "night 3")]
    [InlineData("Fpz-Cz", "Fpz-Cz")]
    [InlineData(null, "")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("＝1", "'＝1")]
    [InlineData("  =1", "'  =1")]
    [InlineData("\tx", "\"'\tx\"")]
    [InlineData("\rx", "\"'\rx\"")]
    [InlineData("a;=1", "\"a;'=1\"")]
    [InlineData("a\n=1", "\"a\n'=1\"")]
    [InlineData("a, \"b\"", "\"a, \"\"b\"\"\"")]
    public void TextStaysText(string? text, string written) => Assert.Equal(written, CsvCell.Text(text).ToString());

    [Theory]
    [InlineData(-2.5, 2, "-2.5")]
    [InlineData(-0.001, 2, "0")]
    [InlineData(0.00001234, 7, "0.0000123")]
    [InlineData(1234567.5, 0, "1234568")]
    [InlineData(double.NaN, 1, "")]
    [InlineData(double.PositiveInfinity, 1, "")]
    [InlineData(null, 1, "")]
    public void NumbersStayNumbers(double? value, int decimals, string written) =>
        Assert.Equal(written, CsvCell.Number(value, decimals).ToString());

    [Fact]
    public void EveryRowHasEveryColumnInUtf8ThatExcelRecognises()
    {
        using var stream = new MemoryStream();

        new CsvTable<(string Name, double? Ahi, DateTime? Start)>()
            .Text("name", row => row.Name)
            .Number("ahi", row => row.Ahi, decimals: 1)
            .Time("start", row => row.Start)
            .Write(stream, [("Müller", 23.14, new DateTime(2026, 1, 5, 22, 30, 0)), ("b", null, null)]);

        Assert.Equal(
            "\uFEFFname,ahi,start\r\nMüller,23.1,2026-01-05 22:30:00\r\nb,,\r\n",
            Encoding.UTF8.GetString(stream.ToArray()));
    }
}
