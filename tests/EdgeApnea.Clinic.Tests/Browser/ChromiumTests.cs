using Xunit.Sdk;

namespace EdgeApnea.Clinic.Tests;

[Slow]
public sealed class ChromiumTests
{
    [Fact]
    public async Task Faint_text_and_a_control_that_Tab_passes_by_fail_a_test()
    {
        await using Chromium user = await Chromium.OpenAsync(Chromium.Program(), "about:blank");
        await user.Page.SetContentAsync("""<p style="color: #ddd">Faint</p> <button tabindex="-1">Passed</button>""");

        Exception faint = await Assert.ThrowsAsync<TrueException>(() => user.SeeAccessibleAsync("p", "Faint"));
        Exception passed = await Assert.ThrowsAsync<TrueException>(() => user.TabToAsync(user.Button("Passed")));

        Assert.Contains("color-contrast: <p", faint.Message);
        Assert.Contains("Tab does not reach", passed.Message);
    }
}
