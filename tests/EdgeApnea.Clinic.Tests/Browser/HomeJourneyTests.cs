using Microsoft.Playwright;
using UglyToad.PdfPig;

namespace EdgeApnea.Clinic.Tests;

/// <summary>A new user with a ring, on a screen as narrow as a phone's.</summary>
[Slow]
public sealed class HomeJourneyTests : BrowserTests
{
    private readonly TestClinic _home = TestHome.Start();
    private int _clicks;

    [Fact]
    public async Task A_month_of_exports_becomes_one_pdf_in_three_clicks_and_the_rest_works_by_keyboard()
    {
        await Visit(_home.Address);
        await Page.SetViewportSizeAsync(390, 800);
        await SeeFitting("h1", "See how you breathe at night");

        await MakeThePdf();
        Assert.Equal(3, _clicks);

        await LabelTwoWeeks();
        await AnswerAQuestion();
        await DeleteEverything();
        Assert.Empty(User.Faults);
    }

    private protected override void StopServer() => _home.Dispose();

    private async Task MakeThePdf()
    {
        string folder = Directory.CreateDirectory(_home.Scratch["exports/March"]).FullName;
        foreach (int day in Enumerable.Range(1, 30))
        {
            File.WriteAllBytes(Path.Join(folder, $"{day}.csv"), Made.Ring("", day, day <= 16, hours: 4.1).Bytes);
        }

        File.WriteAllText(_home.Scratch["exports/.DS_Store"], "");
        IFileChooser chooser = await Page.RunAndWaitForFileChooserAsync(() => Click(Page.GetByText("Choose a folder")));
        await chooser.SetFilesAsync(_home.Scratch["exports"]);
        await SeeFitting(".news", "30 nights were added.");
        await Click(User.Link("Report for my doctor"));
        await SeeFitting(".lead", "30 nights");
        IDownload report = await Page.RunAndWaitForDownloadAsync(() => Click(User.Button("Download the PDF")));

        using var pdf = PdfDocument.Open(await report.PathAsync());
        Assert.Contains(pdf.GetPages(), page => page.Text.Contains("30 nights"));
        Assert.DoesNotContain(pdf.GetPages(), page => page.Text.Contains(Person.Unnamed));
    }

    private async Task LabelTwoWeeks()
    {
        await User.UseAsync(User.Link("label them"));
        await User.UseAsync(User.Field("Mon 30 Mar 2026"), "Space");
        await User.UseAsync(User.Field("Tue 17 Mar 2026"), "Space");
        await User.UseAsync(User.Button("Also tick the 12 nights between"));
        await User.PressAsync("Enter");
        await SeeFitting("h1", "Label 14 nights");
        await User.TypeAsync(User.Field("What was different?"), "CPAP");
        await User.PressAsync("Enter");
        await User.SeeAsync(".together", "16 untreated nights");
        await User.UseAsync(User.Link("See the full report"));
        await SeeFitting(".report", "on treatment");
    }

    private async Task AnswerAQuestion()
    {
        await User.UseAsync(User.Link("Add nights"));
        byte[] table = [.. Enumerable.Repeat("91;96\n92;96\n"u8.ToArray(), 150).SelectMany(rows => rows)];
        await User.Field("Choose files")
            .SetInputFilesAsync(new FilePayload { Name = "x.csv", MimeType = "text/csv", Buffer = table });
        await SeeFitting(".question", "Which column is your blood oxygen?");
        await User.UseAsync(User.Button("Leave this file out"));
        await Assertions.Expect(Page.Locator(".question")).ToHaveCountAsync(0);
    }

    private async Task DeleteEverything()
    {
        await User.UseAsync(User.Link("My data"));
        await SeeFitting("h1", "My data");
        await User.UseAsync(User.Field("I understand"), "Space");
        await User.UseAsync(User.Button("Delete everything"));
        await User.SeeAsync("h1", "See how you breathe at night");
    }

    private Task Click(ILocator control)
    {
        _clicks++;
        return control.ClickAsync();
    }

    private async Task SeeFitting(string selector, string text)
    {
        await User.SeeAccessibleAsync(selector, text);
        Assert.Equal(390, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }
}
