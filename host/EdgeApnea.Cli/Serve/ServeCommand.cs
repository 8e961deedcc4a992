using System.CommandLine;
using EdgeApnea.Clinic;
using EdgeApnea.Simulator;

namespace EdgeApnea.Cli;

/// <summary><c>edgeapnea serve</c>: the clinic's pages, until the program is stopped.</summary>
internal static class ServeCommand
{
    /// <summary>Not an option, since any user of the computer can read a command line.</summary>
    private const string PasswordVariable = "EDGEAPNEA_CERTIFICATE_PASSWORD";

    public static Command Create(Terminal terminal)
    {
        Option<string> archive = ArchiveFolder.Option("The archive's folder. A new or empty one becomes an archive.");
        var urls = new Option<string>("--urls")
        {
            Description = "Where to listen. Beyond this computer that needs https, --certificate and an account.",
            HelpName = "URL",
            DefaultValueFactory = _ => Listening.DefaultUrl,
        };
        var certificate = new Option<string>("--certificate")
        {
            Description = $"The server's TLS certificate, as PEM or PKCS #12. Any password goes in {PasswordVariable}.",
            HelpName = "FILE",
        };
        var key = new Option<string>("--key")
        {
            Description = "Its key, if that is a PEM file apart.",
            HelpName = "FILE",
        };
        var ports = new Option<string[]>("--port")
        {
            Description = "A serial port to offer besides those that are found, such as a simulator's.",
            HelpName = "PORT",
        };
        var demo = new Option<bool>("--demo") { Description = "Offer a simulated wearable with a synthetic night." };
        var command = new Command("serve", "Serve the clinic's pages: patients, devices, review and signed reports.")
        {
            archive, urls, certificate, key, ports, demo,
        };
        command.Validators.Add(given =>
        {
            if (given.GetResult(urls)?.Tokens is [var url]
                && Listening.FindProblem(url.Value, given.GetResult(certificate) is not null) is { } problem)
            {
                given.AddError(problem);
            }
        });
        command.SetAction(parsed =>
        {
            var listening = Listening.On(
                parsed.GetRequiredValue(urls),
                parsed.GetValue(certificate),
                parsed.GetValue(key),
                Environment.GetEnvironmentVariable(PasswordVariable));
            var simulated = new DemoDevice();
            var options = new ClinicOptions(parsed.GetRequiredValue(archive), listening)
            {
                Ports = parsed.GetValue(ports) ?? [],
                SimulatedDevice = parsed.GetValue(demo) ? () => simulated.Connect() : null,
                Log = terminal.Note,
            };
            return Run(options, terminal).GetAwaiter().GetResult();
        });
        return command;
    }

    private static async Task<int> Run(ClinicOptions options, Terminal terminal)
    {
        ArchiveFolder.KeepNewFilesPrivate();
        await using ClinicServer server = await ClinicServer.StartAsync(options);
        terminal.Note($"The archive is in {Path.GetFullPath(options.Archive)}. Ctrl-C stops the pages.");
        terminal.Note("Open this in a browser:");
        foreach (string address in server.Addresses)
        {
            terminal.Result(address);
        }

        await server.WaitAsync();
        return ExitStatus.Done;
    }
}
