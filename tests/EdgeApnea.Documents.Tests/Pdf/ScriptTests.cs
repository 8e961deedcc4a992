using CsCheck;
using EdgeApnea.Documents.Pdf;
using EdgeApnea.Reports.Tests;
using SkiaSharp;

namespace EdgeApnea.Documents.Tests.Pdf;

/// <summary>The names are each language's words for a patient or a test.</summary>
[Slow]
public sealed class ScriptTests
{
    public ScriptTests() => Prerequisite.Require(
        SKFontManager.Default.FontFamilies.Intersect(["Noto Sans Arabic", "WenQuanYi Micro Hei"]).Count() == 2,
        "Install fonts-noto-core and fonts-wqy-microhei.");

    [Theory]
    [InlineData("测试患者")]
    [InlineData("テストかんじゃ")]
    [InlineData("환자")]
    [InlineData("คนไทย")]
    public void A_name_reads_back_from_a_small_file(string name)
    {
        Printed report = Printed.Of(Sample.Night, name);

        report.SaysOnEveryPage(name);
        Assert.Empty(report.Warnings);
        Assert.InRange(report.File.Length, 1, 100_000);
    }

    [Fact]
    public void Hebrew_is_drawn_from_right_to_left_around_its_digits() =>
        Printed.Of(Sample.Night, "חולה 12 בדיקה").SaysOnEveryPage("הקידב 12 הלוח");

    [Fact]
    public void Arabic_letters_join_and_a_Devanagari_vowel_moves_before_its_consonant()
    {
        using var fonts = new FontStack(SKFontManager.Default.FontFamilies);
        ushort[] Glyphs(string text)
        {
            Letter first = new Speller(fonts).Spell([(text, Look.Body)])[0];
            return [.. first.Font.Shape(text, first.Script, first.Level == 1).Select(glyph => glyph.Id)];
        }

        Assert.Equal(3, Glyphs("ععع").Except(Glyphs("ع")).Count());
        Assert.Equal(Glyphs("क")[0], Glyphs("कि")[1]);
    }

    [Fact]
    public void Controls_and_overrides_do_not_change_how_a_name_reads()
    {
        Printed report = Printed.Of(Sample.Night, "\u0301ab\u202Ecd\0\nef\u200D");

        report.SaysOnEveryPage("abcdef");
        Assert.Empty(report.Warnings);
    }

    [Fact]
    public void No_mix_of_scripts_marks_and_brackets_is_set_wider_than_its_line()
    {
        const string Awkward = "aW 1.%()[]\tעب٣\u0640\u064Eकि\u094Dน\u0E49患。\u200D\u200F\u202E\u0301\uD800\uE123";
        using var fonts = new FontStack(SKFontManager.Default.FontFamilies);
        var type = new Typesetter(new Speller(fonts));
        Gen<string> texts = Gen.String[Gen.Char[Awkward], 0, 60];
        var random = new PCG(stream: 1, seed: 1);

        // A letter at the end of a line may take a wider form than it had inside its word.
        Assert.All(
            Enumerable.Range(0, 300).SelectMany(i => type.Lines(texts.Generate(random, null, out _), Look.Body, 80)),
            line => Assert.InRange(line.Width, 0, 80 + Look.Body.Size));
    }
}
