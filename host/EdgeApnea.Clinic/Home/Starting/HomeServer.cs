using Microsoft.AspNetCore.WebUtilities;

namespace EdgeApnea.Clinic;

/// <summary>One person's own nights, served by this process or by one that was running already.</summary>
public sealed class HomeServer : IAsyncDisposable
{
    /// <summary>Beside the clinic's, so that both can run.</summary>
    public const string UsualUrl = "http://127.0.0.1:5311";

    /// <summary>Any port that is free.</summary>
    public const string SpareUrl = "http://127.0.0.1:0";

    /// <summary>For another start to finish, or for one that was told to quit to end.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(15);

    private readonly TimeProvider _clock;

    private HomeServer(string address, ClinicServer? own, TimeProvider clock) =>
        (Address, Own, _clock) = (address, own, clock);

    /// <summary>It holds the token, and so is a secret.</summary>
    public string Address { get; }

    public bool WasRunning => Own is null;

    internal ClinicServer? Own { get; }

    /// <summary>A sentence on why those addresses cannot be used at home; null when they can.</summary>
    public static string? FindProblem(string urls) => Listening.FindProblem(urls, hasCertificate: false) is null
        ? null
        : $"--urls cannot be '{urls}'. Only this computer is served: give an address such as {UsualUrl}.";

    /// <summary>Finds the server of that archive, or starts it.</summary>
    /// <param name="spare">Where to listen if the options' address is taken; null to fail then.</param>
    /// <exception cref="IOException">The archive cannot be used or is a clinic's, or the address cannot.</exception>
    public static async Task<HomeServer> OpenAsync(ClinicOptions options, Listening? spare = null)
    {
        if (options.Listening.IsWide || spare?.IsWide == true)
        {
            throw new ClinicException("One person’s nights are served only to this computer.");
        }

        long began = TimeProvider.System.GetTimestamp();
        while (true)
        {
            if (Presence.Find(options.Archive) is { } address)
            {
                return new(address, own: null, options.Clock);
            }

            Person.RequireBeforeOpening(options.Archive);
            try
            {
                return await StartAsync(options, spare);
            }
            catch (ClinicException busy) when (busy.Status == StatusCodes.Status409Conflict)
            {
                if (TimeProvider.System.GetElapsedTime(began) > LongestWait)
                {
                    throw;
                }

                await Task.Delay(TimeSpan.FromMilliseconds(200));
            }
        }
    }

    /// <summary>One that may stand on a command line: it opens the pages once, within two minutes.</summary>
    public string NewAddressForBrowser()
    {
        var address = new Uri(Address);
        var tickets = new Tickets($"{QueryHelpers.ParseQuery(address.Query)["token"]}", _clock);
        return $"{address.GetLeftPart(UriPartial.Path)}?ticket={tickets.Issue()}";
    }

    /// <summary>Ends when the user quits or the process is told to stop, and at once if another serves them.</summary>
    public Task WaitAsync() => Own?.WaitAsync() ?? Task.CompletedTask;

    public ValueTask DisposeAsync() => Own?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static async Task<HomeServer> StartAsync(ClinicOptions options, Listening? spare)
    {
        try
        {
            ClinicServer server = await ClinicServer.StartAsync(options with { IsAtHome = true });
            string address = server.Addresses.First();
            server.Service<Presence>().Announce(address);
            return new(address, server, options.Clock);
        }
        catch (ClinicException taken) when (spare is not null && taken.Status == ClinicServer.CannotListen)
        {
            return await StartAsync(options with { Listening = spare }, spare: null);
        }
        catch (ClinicException damage) when (damage.Status == StatusCodes.Status500InternalServerError)
        {
            throw new ClinicException(
                $"{damage.Message} To do so, give the folder another name, start EdgeApnea again, and choose "
                + "“Restore a backup”. Without a backup, add your ring’s files again.");
        }
        catch (Exception failure) when (failure is UnauthorizedAccessException or (IOException and not ClinicException))
        {
            throw new ClinicException(
                $"Your nights cannot be kept in {options.Archive}. {failure.Message} Check that this is a folder which "
                + "you may change, on a disk that is not full, and start EdgeApnea again.");
        }
    }
}
