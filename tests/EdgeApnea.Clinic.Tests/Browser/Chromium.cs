using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace EdgeApnea.Clinic.Tests;

/// <summary>A page in the Chromium that is installed. It notes whatever a user should never meet.</summary>
internal sealed class Chromium(IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    private static readonly string[] Offline =
        ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    public IPage Page => page;

    /// <summary>Errors of scripts, breaches of the pages' policy, and requests to anywhere but the server.</summary>
    public List<string> Faults { get; } = [];

    public static string Program()
    {
        string? found = Environment.GetEnvironmentVariable("EDGEAPNEA_CHROMIUM")
            ?? Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator)
                .Select(folder => Path.Join(folder, "chromium"))
                .FirstOrDefault(File.Exists);
        Prerequisite.Require(
            found is not null, "Chromium is absent; put it on PATH, or name it in EDGEAPNEA_CHROMIUM.");
        return found!;
    }

    public static async Task<Chromium> OpenAsync(string program, string address)
    {
        IPlaywright playwright = await Playwright.CreateAsync();
        IBrowser browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = program, Args = Offline });
        IPage page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 1000 } });
        page.SetDefaultTimeout(60_000);
        Assertions.SetDefaultExpectTimeout(60_000);
        var chromium = new Chromium(playwright, browser, page);
        string server = new Uri(address).GetLeftPart(UriPartial.Authority);
        page.PageError += (_, error) => chromium.Faults.Add(error);
        page.Console += (_, line) => chromium.NoteIf(line.Text.Contains("Content Security Policy"), line.Text);
        page.Request += (_, sent) => chromium.NoteIf(!sent.Url.StartsWith(server, StringComparison.Ordinal), sent.Url);
        await page.GotoAsync(address);
        return chromium;
    }

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => page.GetByRole(AriaRole.Link, new() { Name = name }).First;

    public ILocator Field(string label) => page.GetByLabel(label).First;

    /// <summary>Presses Tab until the control has the focus, as somebody without a mouse must.</summary>
    public async Task TabToAsync(ILocator control)
    {
        // Playwright's own wait for the load can miss the event on a busy machine.
        while (!await control.EvaluateAsync<bool>("it => it.ownerDocument.readyState === 'complete'"))
        {
            await Task.Delay(20);
        }

        // Finding the control takes longer than a key press, so that is not done again for each one.
        int presses = 0;
        while (!await control.EvaluateAsync<bool>("it => it === document.activeElement"))
        {
            IElementHandle found = await control.ElementHandleAsync();
            do
            {
                Assert.True(presses++ < 100, $"Tab does not reach {control}.");
                await page.Keyboard.PressAsync("Tab");
            }
            while (await AwaitsFocusAsync(found));
        }
    }

    public async Task UseAsync(ILocator control, string key = "Enter")
    {
        await TabToAsync(control);
        await page.Keyboard.PressAsync(key);
    }

    public async Task TypeAsync(ILocator field, string text)
    {
        await TabToAsync(field);
        await page.Keyboard.InsertTextAsync(text);
    }

    public async Task PressAsync(params string[] keys)
    {
        foreach (string key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }

    public Task SeeAsync(string selector, string text) =>
        Assertions.Expect(page.Locator(selector).First).ToContainTextAsync(text);

    /// <summary>Waits for the words, then holds the page to axe-core's rules, contrast and names among them.</summary>
    public async Task SeeAccessibleAsync(string selector, string text)
    {
        await SeeAsync(selector, text);

        // In the page itself. Deque's package for Playwright would open a second window each time, which takes seconds.
        await page.EvaluateAsync(Axe);
        string[] broken = await page.EvaluateAsync<string[]>(
            "async () => (await axe.run()).violations.map(rule => `${rule.id}: ${rule.nodes[0].html}`)");
        Assert.True(broken.Length == 0, $"{page.Url}\n{string.Join('\n', broken)}");
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    /// <summary>False also once the element has been replaced, or its page has been left.</summary>
    private static async Task<bool> AwaitsFocusAsync(IElementHandle element)
    {
        try
        {
            return await element.EvaluateAsync<bool>("it => it.isConnected && it !== document.activeElement");
        }
        catch (PlaywrightException)
        {
            return false;
        }
    }

    private void NoteIf(bool isFault, string what)
    {
        if (isFault)
        {
            Faults.Add(what);
        }
    }
}
