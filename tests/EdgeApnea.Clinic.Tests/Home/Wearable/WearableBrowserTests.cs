using EdgeApnea.Protocol;
using EdgeApnea.Simulator;
using Microsoft.Playwright;

namespace EdgeApnea.Clinic.Tests;

[Slow]
public sealed class WearableBrowserTests : BrowserTests
{
    private readonly Bedroom _room = new() { Speed = 2 };

    [Fact]
    public async Task By_keyboard_on_a_phone_they_pair_see_their_sensors_and_try_the_simulation()
    {
        await Visit(_room.Address);
        await Page.SetViewportSizeAsync(390, 800);
        await User.UseAsync(User.Link("Before bed"));
        await User.SeeAccessibleAsync("#live", "Check your sensors");
        _room.Add(loose: SensorReport.Finger);
        await User.UseAsync(User.Button("Show my sensors"));
        await User.SeeAccessibleAsync("#live", "Which is yours?");
        await User.UseAsync(User.Button("EdgeApnea-0001 is mine"));
        await User.SeeAccessibleAsync("#live", "The passkey of");
        await Assertions.Expect(User.Field("Passkey")).ToBeFocusedAsync();
        await Page.Keyboard.InsertTextAsync($"{WornDevice.Passkey}");
        await User.PressAsync("Enter");

        await User.SeeAccessibleAsync("#announcement", "Put right: Finger clip.");
        Assert.True(await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));

        await Page.RouteAsync("**/state", route => route.AbortAsync());
        await Page.EvaluateAsync("() => { const now = Date.now; Date.now = () => now() + 3000; }");
        await Assertions.Expect(Page.Locator("#unanswered")).ToBeVisibleAsync();
        await Assertions.Expect(Page.Locator("li.good").First).ToBeHiddenAsync();
        await Page.UnrouteAllAsync();

        await Page.GotoAsync(new Uri(new Uri(_room.Address), "/wearable/trial").ToString());
        await User.UseAsync(User.Button("Try a simulated wearable"));
        await User.UseAsync(User.Button("Loosen: Heart pads"));
        await User.SeeAccessibleAsync("#live", "Heart pads: not good");
        await Assertions.Expect(User.Button("Refit: Heart pads")).ToBeFocusedAsync();
        Assert.Empty(User.Faults);
    }

    private protected override void StopServer() => _room.Dispose();
}
