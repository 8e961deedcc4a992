using System.IO.Compression;
using System.Net;
using System.Net.Sockets;

namespace EdgeApnea.Clinic.Tests;

public sealed class StartTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();
    private readonly TestClinic.MovableClock _clock = new();

    private ClinicOptions Options => new(_scratch["home"], Listening.On(HomeServer.SpareUrl)) { Clock = _clock };

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task A_second_start_finds_the_first_and_its_ticket_opens_the_pages_once()
    {
        await using HomeServer first = await HomeServer.OpenAsync(Options);
        await using HomeServer second = await HomeServer.OpenAsync(Options);
        string ticket = second.NewAddressForBrowser();
        using Visitor browser = new(ticket), onlooker = new(ticket);

        Assert.Equal((false, true, first.Address), (first.WasRunning, second.WasRunning, second.Address));
        Assert.DoesNotContain(first.Address.Split('=')[1], ticket);
        Assert.Equal("/", browser.Get(ticket).Location);
        Assert.Contains("See how you breathe", browser.Get("/").Text);
        Assert.Equal(Unauthorized, onlooker.Get(ticket).Status);
        Assert.Contains("Start EdgeApnea again", onlooker.Get("/").Text);
        Assert.Contains("Start EdgeApnea again", onlooker.Post("/quit", new { }).Text);
    }

    [Fact]
    public async Task A_late_or_altered_ticket_opens_nothing_and_an_open_tab_outlasts_the_night()
    {
        await using HomeServer server = await HomeServer.OpenAsync(Options);
        string late = server.NewAddressForBrowser();
        using Visitor stranger = new(late), tab = new(late);
        tab.Get(server.NewAddressForBrowser());
        _clock.Now += TimeSpan.FromHours(10);

        Assert.Equal(Unauthorized, stranger.Get(late).Status);
        Assert.Equal(Unauthorized, stranger.Get(late.Replace("ticket=1", "ticket=2")).Status);
        Assert.Equal(OK, tab.Get("/").Status);
    }

    [Theory]
    [InlineData("1000", "01", false)]
    [InlineData("1000", "05", false)]
    [InlineData("1001", "01", true)]
    [InlineData("1001", "05", true)]
    [InlineData("0", "01", false)]
    [InlineData("0", "06", true)]
    public void A_connection_is_known_to_be_another_user_s(string theirs, string state, bool isAnother)
    {
        string[] sockets =
        [
            "  sl  local_address rem_address   st tx_queue rx_queue tr tm->when retrnsmt   uid  timeout inode",
            "   0: 0100007F:14BF 0100007F:C350 01 00000000:00000000 00:00000000 00000000  1000        0 11",
            $"   1: 0100007F:C350 0100007F:14BF {state} 00000000:00000000 00:00000000 00000000  {theirs}        0 12",
            "   2: 0100007F:C351 0100007F:14BF 01 00000000:00000000 00:00000000 00000000  1002        0 13",
        ];

        Assert.Equal(isAnother, LocalPeer.IsAnotherUser(sockets, ourPort: 5311, theirPort: 50000));
    }

    [Fact]
    public async Task What_a_crash_left_is_not_believed_and_a_taken_port_is_passed_over()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        string taken = $"http://{other.LocalEndpoint}";
        await (await HomeServer.OpenAsync(Options)).DisposeAsync();
        File.WriteAllText(_scratch[$"home/{Presence.FileName}"], $"{taken}/?token=old");
        ClinicOptions usual = Options with { Listening = Listening.On(taken) };

        await Assert.ThrowsAsync<ClinicException>(() => HomeServer.OpenAsync(usual));
        await using HomeServer server = await HomeServer.OpenAsync(usual, spare: Options.Listening);

        Assert.False(server.WasRunning || other.Pending());
        Assert.DoesNotContain($"{taken}/", server.Address);
        Assert.Equal(server.Address, Presence.Find(_scratch["home"]));
    }

    [Fact]
    [Slow]
    public async Task The_command_is_found_from_another_process_until_it_is_killed()
    {
        using var run =
            new Running("home", "--archive", _scratch["home"], "--no-browser", "--urls", HomeServer.SpareUrl);
        string address = run.FirstLine;
        await using HomeServer found = await HomeServer.OpenAsync(Options);
        run.Kill();
        await using HomeServer next = await HomeServer.OpenAsync(Options);

        Assert.Equal((true, address, false), (found.WasRunning, found.Address, next.WasRunning));
    }

    [Fact]
    public async Task Quitting_ends_the_server_and_a_start_meanwhile_waits_for_that()
    {
        HomeServer first = await HomeServer.OpenAsync(Options);
        using var user = new Visitor(first.Address);
        user.Get(first.Address);

        Assert.Contains("EdgeApnea is closed", user.Post("/quit", new { }).Text);
        Task<HomeServer> starting = HomeServer.OpenAsync(Options);
        await first.WaitAsync();
        await first.DisposeAsync();
        await using HomeServer second = await starting;
        Assert.False(second.WasRunning);
    }

    [Fact]
    public async Task A_clinic_s_archive_is_refused_even_with_one_patient_and_while_it_is_served()
    {
        using var clinic = new TestClinic();
        clinic.Owner.AddPatient();

        var served = await Assert.ThrowsAsync<ClinicException>(
            () => HomeServer.OpenAsync(Options with { Archive = clinic.Folder }));
        using (FileStream backup = File.Create(_scratch["b.zip"]))
        {
            ArchiveTasks.Backup(clinic.Folder, backup);
        }

        ArchiveTasks.Restore(_scratch["b.zip"], _scratch["home"]);
        var idle = await Assert.ThrowsAsync<ClinicException>(() => HomeServer.OpenAsync(Options));
        Assert.All([served, idle], refusal => Assert.Contains("this is a clinic’s archive", refusal.Message));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_made_is_named_with_what_to_do()
    {
        File.WriteAllText(_scratch["file"], "");

        var refusal = await Assert.ThrowsAsync<ClinicException>(
            () => HomeServer.OpenAsync(Options with { Archive = _scratch["file/home"] }));

        Assert.StartsWith($"Your nights cannot be kept in {_scratch["file/home"]}.", refusal.Message);
    }

    [Fact]
    public async Task An_older_clinic_s_archive_is_refused_without_being_upgraded()
    {
        string backup = Path.Join(Repository.Root, "tests", "Golden", "version1.backup.zip");
        ZipFile.ExtractToDirectory(backup, Options.Archive);
        byte[] before = File.ReadAllBytes(_scratch["home/archive.db"]);

        var refusal = await Assert.ThrowsAsync<ClinicException>(() => HomeServer.OpenAsync(Options));

        Assert.Contains("this is a clinic’s archive", refusal.Message);
        Assert.Equal(before, File.ReadAllBytes(_scratch["home/archive.db"]));
    }

    [Fact]
    public async Task A_home_that_has_since_been_given_another_patient_is_refused()
    {
        await using (HomeServer home = await HomeServer.OpenAsync(Options))
        {
            home.Own!.Archive.Write(Actor.Owner, change => PatientRecords.Add(change, new(0, "Other", null, null)));
        }

        await Assert.ThrowsAsync<ClinicException>(() => HomeServer.OpenAsync(Options));
    }

    [Fact]
    public void Only_this_computer_is_served_and_none_of_the_clinic_s_pages()
    {
        using TestClinic home = TestHome.Start();
        home.Add(TestHome.Short(20));
        string[] routes =
            ["/patients", "/patients/1", "/import", "/devices", "/audit", "/settings", "/login", "/nights/1/filing"];

        Assert.Contains("Only this computer", HomeServer.FindProblem("http://0.0.0.0:5311"));
        Assert.Contains("Only this computer", HomeServer.FindProblem("https://0.0.0.0:5311"));
        Assert.All(routes, route => Assert.Equal(NotFound, home.Owner.Get(route).Status));
        Assert.Equal(Forbidden, home.Owner.Post("/quit", new { }, ("Sec-Fetch-Site", "cross-site")).Status);
    }
}
