using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace EdgeApnea.Clinic;

/// <summary>The clinic's pages over one archive, from when it is started until it is disposed.</summary>
public sealed class ClinicServer : IAsyncDisposable
{
    /// <summary>The status of a start that failed for its address.</summary>
    internal const int CannotListen = StatusCodes.Status503ServiceUnavailable;

    /// <summary>After an upgrade a small archive is scored within this time. A large one is served meanwhile.</summary>
    private static readonly TimeSpan LongestWaitForScores = TimeSpan.FromSeconds(3);

    private readonly WebApplication _app;

    private ClinicServer(WebApplication app, Archive archive) => (_app, Archive) = (app, archive);

    /// <summary>What to open in a browser. On loopback each holds the token, and so is a secret.</summary>
    public IEnumerable<string> Addresses => _app.Urls.Select(Service<AccessControl>().Entrance);

    internal Archive Archive { get; }

    internal Rescoring Rescoring => Service<Rescoring>();

    internal DailyBackup DailyBackup => Service<DailyBackup>();

    /// <exception cref="IOException">The archive cannot be used, or the address cannot be listened on.</exception>
    public static async Task<ClinicServer> StartAsync(ClinicOptions options)
    {
        var archive = Archive.Claim(options.Archive, options.Clock, options.Log);
        var server = new ClinicServer(Build(options, archive), archive);
        try
        {
            server.Service<Face>().Prepare();
            server.Rescoring.OutdatePages();
            await server._app.StartAsync();
            server.Rescoring.Start();
            FileUpgrade files = server.Service<FileUpgrade>();
            files.Start();
            server.DailyBackup.Start();
            await Task.WhenAny(Task.WhenAll(server.Rescoring.Work, files.Work), Task.Delay(LongestWaitForScores));
            return server;
        }
        catch (Exception failure)
        {
            await server.DisposeAsync();
            if (failure is System.Net.Sockets.SocketException or (IOException and not ClinicException))
            {
                throw new ClinicException(
                    $"{failure.Message.TrimEnd('.')}. Give another address with --urls.", CannotListen);
            }

            throw;
        }
    }

    /// <summary>Ends when the process is told to stop.</summary>
    public Task WaitAsync() => _app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await _app.StopAsync();
        await _app.DisposeAsync();
        Archive.Dispose();
    }

    internal T Service<T>()
        where T : notnull => _app.Services.GetRequiredService<T>();

    /// <summary>
    /// The builder is the empty one, so no environment variable or file of settings can widen where it listens, and
    /// nothing logs a request.
    /// </summary>
    private static WebApplication Build(ClinicOptions options, Archive archive)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration().ConfigureKestrel(options.Listening.ApplyTo);
        builder.Services.AddRoutingCore()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(3))
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .AddSingleton(options)
            .AddSingleton(archive)
            .AddSingleton(new FaultLog(options.Log, options.IsAtHome))
            .AddSingleton(typeof(Face), options.IsAtHome ? typeof(HomeFace) : typeof(ClinicFace))
            .AddSingleton<Sessions>()
            .AddSingleton<AccessControl>()
            .AddSingleton<Jobs>()
            .AddSingleton<Places>()
            .AddSingleton<OpenNights>()
            .AddSingleton<Rescoring>()
            .AddSingleton<FileUpgrade>()
            .AddSingleton<DailyBackup>()
            .AddSingleton<ArchiveWarnings>()
            .AddSingleton<NightRepair>()
            .AddSingleton<Intake>()
            .AddSingleton<FileImport>()
            .AddSingleton<NightCarrier>()
            .AddSingleton<HandoverImport>()
            .AddSingleton<DeviceSync>()
            .AddSingleton<DeviceErase>()
            .AddWearable()
            .AddSingleton<Corrector>()
            .AddSingleton<ScoringImport>()
            .AddSingleton<Signatures>()
            .AddSingleton<StudySignatures>()
            .AddSingleton<Deletion>()
            .AddSingleton<Presence>()
            .AddSingleton<Questions>()
            .AddSingleton<Additions>()
            .AddSingleton<NightAdding>()
            .AddSingleton<LastNight>()
            .AddSingleton<HomeRestore>()
            .AddSingleton<Emptying>();

        WebApplication app = builder.Build();
        app.Use(app.Services.GetRequiredService<FaultLog>().AnswerFailures);
        app.Use(app.Services.GetRequiredService<AccessControl>().Guard);
        Assets.Map(app);
        app.Services.GetRequiredService<Face>().Map(app);
        app.MapFallback("{*path}", IResult () => throw ClinicException.Missing("page"));
        return app;
    }
}
