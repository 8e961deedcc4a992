using Microsoft.Playwright;

namespace EdgeApnea.Clinic.Tests;

[Slow]
public sealed class StudyJourneyTests
{
    [Fact]
    public async Task Nights_are_labelled_left_out_and_signed_as_one_study_by_keyboard()
    {
        string chromium = Chromium.Program();
        using var clinic = new TestClinic();
        clinic.Owner.Import(
            clinic.Owner.AddPatient(),
            [.. Enumerable.Range(1, 4).Select(day => Made.Ring($"{day}.csv", day, hasApnea: day < 3))]);
        await using Chromium user = await Chromium.OpenAsync(chromium, clinic.Address);
        ILocator Box(int day) => user.Field($" {day} Mar 2026");

        await user.UseAsync(user.Link("Test Patient"));
        await user.SeeAccessibleAsync("#trend", "Night by night");
        await user.UseAsync(user.Button("Begin a study"));
        await user.UseAsync(Box(3), "Space");
        await user.UseAsync(Box(4), "Space");
        await user.TypeAsync(user.Field("Note, such as"), "on CPAP");
        await user.PressAsync("Enter");
        await user.SeeAsync(".groups", "on CPAP (treatment)");

        await user.UseAsync(Box(1), "Space");
        await user.UseAsync(user.Page.GetByText("Leave out, or count again"));
        await user.TypeAsync(user.Field("Reason"), "Fever");
        await user.PressAsync("Enter");
        await user.SeeAsync(".left-out", "Fever");

        await user.UseAsync(user.Link("Sign"));
        await user.TypeAsync(user.Field("Interpretation"), "Treated well.");
        await user.TypeAsync(user.Field("Physician"), "Test Physician");
        await user.UseAsync(user.Field("I have reviewed"), "Space");
        await user.UseAsync(user.Button("Sign the report"));
        await user.SeeAccessibleAsync("#signing", "Version 1 is signed");
        Assert.Empty(clinic.Owner.Rows("/?show=unsigned"));
        Assert.Empty(user.Faults);
    }
}
