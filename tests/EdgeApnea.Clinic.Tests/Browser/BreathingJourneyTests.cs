using Microsoft.Playwright;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;

namespace EdgeApnea.Clinic.Tests;

/// <summary>A real night with airflow and belts, from its files to its signed report.</summary>
[Slow]
public sealed class BreathingJourneyTests : BrowserTests
{
    private readonly TestClinic _clinic = new();

    [Fact]
    public async Task A_night_with_airflow_is_imported_retyped_and_signed()
    {
        string[] files = Directory.GetFiles(RealData.Find("apnea-ecg/with-spo2"), "a02.*");
        await Visit(_clinic.Address);

        await Import(files);
        await SeeBreathing();
        await Retype();
        string report = await Sign();

        Assert.All(
            ["obstructive apnea, airflow down", "mixed apnea, a reviewer’s", "Central apnea index", "not been checked"],
            words => Assert.Contains(words.Replace(" ", ""), report));
        Assert.Empty(User.Faults);
    }

    private protected override void StopServer() => _clinic.Dispose();

    private async Task Import(string[] files)
    {
        await Page.GotoAsync(new Uri(new(_clinic.Address), $"/import?patient={_clinic.Owner.AddPatient()}").ToString());
        await Page.Locator("input[type=file]").SetInputFilesAsync(files);
        await User.Button("Import").ClickAsync();
        await User.SeeAsync(".outcomes", "a02.hea was added");
        await User.Link("Worklist").ClickAsync();
        await User.SeeAsync("tbody", "Severe");
        await User.Link("Date unknown").ClickAsync();
    }

    private async Task SeeBreathing()
    {
        await Expect(User.Button("5 min")).ToHaveAttributeAsync("aria-pressed", "true");
        await User.SeeAsync("#plot", "Resp nasal");
        await Page.Locator("#events tr", new() { HasText = "Obstructive apnea" }).Nth(20)
            .Locator("button").ClickAsync();
        await User.SeeAccessibleAsync("#event", "airflow down");
        await Expect(Plot.Locator(".textpoint", new() { HasText = "Obstructive" }).First).ToBeVisibleAsync();
    }

    private async Task Retype()
    {
        string ahi = await Page.Locator("#ahi").InnerTextAsync();

        await User.PressAsync("m");

        await User.SeeAsync("#event", "Mixed apnea");
        await User.SeeAsync("[data-region=corrections]", "Event marked: mixed apnea");
        await Expect(Page.Locator("#ahi")).ToHaveTextAsync(ahi);
    }

    /// <returns>The report's text, without spaces.</returns>
    private async Task<string> Sign()
    {
        await User.Field("Interpretation").FillAsync("Severe obstructive sleep apnea.");
        await User.Field("Physician").FillAsync("Test Physician");
        await User.Field("I have reviewed").CheckAsync();
        await User.Button("Sign the report").ClickAsync();
        await User.SeeAsync("#signing", "Version 1 is signed");

        IDownload report = await Page.RunAndWaitForDownloadAsync(
            () => Page.GetByRole(AriaRole.Link, new() { Name = "Report", Exact = true }).ClickAsync());
        using var pdf = PdfDocument.Open(await report.PathAsync());
        return string.Concat(pdf.GetPages().Select(page => page.Text)).Replace(" ", "");
    }
}
