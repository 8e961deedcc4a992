using EdgeApnea.Reports.Tests;

namespace EdgeApnea.Documents.Tests.Pdf;

/// <summary>The names are each language's word for a patient.</summary>
public sealed class BundledFontTests
{
    [Theory]
    [InlineData("Ασθενής")]
    [InlineData("Пациент 23:10")]
    [InlineData("Bệnh nhân")]
    [InlineData("Patient 3x4 -> (A-1) office")]
    public void A_name_reads_back_from_a_small_file_with_no_font_installed(string name)
    {
        Printed report = Printed.Of(Sample.Night, name, fonts: []);

        report.SaysOnEveryPage(name);
        Assert.Empty(report.Warnings);
        Assert.InRange(report.File.Length, 1, 100_000);
    }

    [Fact]
    public void Installed_fonts_do_not_change_a_report() =>
        Assert.Equal(Printed.Of(Sample.Night, fonts: []).File, Printed.Of(Sample.Night).File);

    [Fact]
    public void It_has_a_regular_and_a_bold_weight() => Assert.Equal(
        ["Inter-Bold", "Inter-Regular"],
        Printed.Of(Sample.Night).Pages[0].Letters.Select(letter => letter.FontName!.Split('+')[^1]).Distinct().Order());

    [Fact]
    public void A_character_that_no_font_has_is_named_and_printed_as_its_code()
    {
        Printed report = Printed.Of(Sample.Night, "A 患 B", fonts: []);

        report.SaysOnEveryPage("A [U+60A3] B");
        Assert.StartsWith("No installed font has “患” (U+60A3),", Assert.Single(report.Warnings));
    }
}
