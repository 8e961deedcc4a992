using System.CommandLine;
using EdgeApnea.Clinic;
using EdgeApnea.Simulator;

namespace EdgeApnea.Cli;

/// <summary><c>edgeapnea home</c>: one person's own nights in the browser, until they quit.</summary>
internal static class HomeCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<string> archive = ArchiveFolder.Option("The folder that your nights are kept in.", name: "home");
        var demo = new Option<bool>("--demo") { Description = "Offer a simulated wearable with a synthetic night." };
        var ports = new Option<string[]>("--port")
        {
            Description = "A serial port to offer besides those that are found, such as a simulator's.",
            HelpName = "PORT",
        };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the address." };
        var urls = new Option<string>("--urls")
        {
            Description = $"Where to listen, on this computer. Without it, {HomeServer.UsualUrl} or any free port.",
            HelpName = "URL",
        };
        var command = new Command("home", "Open your own nights in the browser.")
        {
            archive, demo, ports, noBrowser, urls,
        };
        command.Validators.Add(given =>
        {
            if (given.GetResult(urls)?.Tokens is [var url] && HomeServer.FindProblem(url.Value) is { } problem)
            {
                given.AddError(problem);
            }
        });
        command.SetAction(parsed =>
        {
            string? url = parsed.GetValue(urls);
            var simulated = new DemoDevice();
            var options = new ClinicOptions(parsed.GetRequiredValue(archive), Listening.On(url ?? HomeServer.UsualUrl))
            {
                Ports = parsed.GetValue(ports) ?? [],
                SimulatedDevice = parsed.GetValue(demo) ? () => simulated.Connect() : null,
                Log = terminal.Note,
            };
            Listening? spare = url is null ? Listening.On(HomeServer.SpareUrl) : null;
            return Run(options, spare, opensBrowser: !parsed.GetValue(noBrowser), terminal).GetAwaiter().GetResult();
        });
        return command;
    }

    private static async Task<int> Run(ClinicOptions options, Listening? spare, bool opensBrowser, Terminal terminal)
    {
        ArchiveFolder.KeepNewFilesPrivate();
        await using HomeServer server = await HomeServer.OpenAsync(options, spare);
        terminal.Note(server.WasRunning
            ? "EdgeApnea is running already."
            : $"Your nights are kept in {Path.GetFullPath(options.Archive)}. Leave this window open while you use "
              + "EdgeApnea, and choose Quit on its pages to stop.");
        terminal.Note(opensBrowser && Browser.TryOpen(server.NewAddressForBrowser())
            ? "If no browser opens, copy this address into one:"
            : "Open this in a browser:");
        terminal.Result(server.Address);
        await server.WaitAsync();
        return ExitStatus.Done;
    }
}
