using EdgeApnea.Lab.Apnea;

namespace EdgeApnea.Lab.Tests.Apnea;

public class RecordRowTests
{
    [Theory]
    [InlineData("", "no record is listed. docs/training.md lists the columns.")]
    [InlineData("record,age\na01,51", "column ahi is missing. docs/training.md lists the columns.")]
    [InlineData("record,ahi\na01", "column ahi is missing. docs/training.md lists the columns.")]
    [InlineData("record,ahi\na02,7", "a01 is not listed. Add it.")]
    [InlineData("record,ahi\na01,high", "ahi of a01 is \"high\". Give a number.")]
    public void A_bad_list_is_explained(string contents, string problem)
    {
        using var scratch = new ScratchFolder();
        string path = scratch["records.csv"];
        File.WriteAllText(path, contents);
        Assert.Equal(
            $"{path}: {problem}", Assert.Throws<LabException>(() => RecordRow.Read(path, "a01").Number("ahi")).Message);
    }
}
