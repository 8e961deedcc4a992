using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using EdgeApnea.Recordings;
using static EdgeApnea.Clinic.Tests.TestHome;

namespace EdgeApnea.Clinic.Tests;

/// <summary>
/// The golden file is Test Sleeper's, born 23 April 1968. Its nights are a wearable's, one on CPAP in two pieces, one
/// "on my side" that was read with its month first, and a WFDB record.
/// </summary>
public sealed class HandoverTests : IDisposable
{
    private static readonly string GoldenPath = Path.Join(Repository.Root, "tests", "Golden", "version1.nights.zip");

    private readonly TestClinic _clinic = new();

    public static TheoryData<string, string> Spoilings => new()
    {
        { "cut", "is damaged" },
        { "altered recording", "b.csv is not as it was written" },
        { "lost recording", "b.csv is missing" },
        { "altered list", "nights.json is not as it was written" },
        { "no word of treatment", "isTreatment" },
        { "treatment without label", "A treatment has no label" },
        { "path", "not a plain one" },
        { "longer than declared", "is too long" },
        { "vast", "far more than nights do" },
        { "null night", "A night has no file" },
        { "options", "options cannot be read" },
        { "label", "not a line of text" },
        { "later", "Update EdgeApnea" },
    };

    private static byte[] Golden => File.ReadAllBytes(GoldenPath);

    public void Dispose() => _clinic.Dispose();

    [Fact]
    public void What_a_home_writes_arrives_whole()
    {
        using TestClinic home = Start();
        var pieces = new MadePieces(home.Scratch);
        (string, byte[]) Piece(string name, int from) => (name, File.ReadAllBytes(pieces.Ring(name, from, 600)));
        byte[] monthFirst = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(Short(4).Bytes)
            .Replace("2026-03-04", "03/04/2026"));
        home.Add(Piece("a.csv", 0), Piece("b.csv", 3600));
        home.NewsAfter(home.Owner.Upload("/add", [("c.csv", monthFirst)], ("date-order", "mdy")));
        home.Add(Made.Record("r1"));
        home.Add(Made.Night(Made.Worn(7, "", start: new(2026, 1, 1, 23, 0, 0)), withRaw: false));
        home.Label("1", "CPAP");
        home.Label("2", "on my side");
        home.Owner.Post("/doctor", new { name = "Test Sleeper", born = "1968-04-23" }).Succeeded();

        byte[] file = home.Owner.Get("/doctor/nights.zip").Succeeded().Bytes;
        _clinic.Owner.Import(null, ("nights.zip", file));

        Assert.Equal(home.Nights().Select(night => Facts(home, night)), _clinic.Nights().Select(night =>
            Facts(_clinic, night)));
        Assert.Equal(4, _clinic.Nights().Count);
    }

    [Fact]
    public void The_first_version_opens_and_a_second_import_changes_nothing()
    {
        string[] first = _clinic.Owner.Import(null, ("any name", Golden));
        long? lines = AuditLines();
        string[] second = _clinic.Owner.Import(null, ("again.zip", Golden));

        Assert.Equal("Done: Test Sleeper, born 23 April 1968 was added as a patient.", first[0]);
        Assert.Equal(
            [("r1.hea", "", false), ("worn.night", "", false), ("a.csv", "CPAP", true), ("c.csv", "on my side", false)],
            _clinic.Nights().Select(night => (night.File, night.Note, night.Assessment.IsOnTreatment)));
        Assert.Equal(["b.csv"], _clinic.Nights()[2].Joined);
        Assert.Equal(DateOrder.MonthFirst, _clinic.Nights()[3].Reading.DateOrder);
        Assert.All(_clinic.Nights(), night => Assert.Equal((1, NightStatus.New), (night.Patient!.Id, night.Status)));
        Assert.Equal(Enumerable.Repeat("Unchanged", 4), second.Select(line => line.Split(':')[0]));
        Assert.Equal(lines, AuditLines());
    }

    [Fact]
    public void A_namesake_gets_the_nights_only_from_their_own_page_and_not_with_another_birthday()
    {
        long namesake = _clinic.Owner.AddPatient("Test Sleeper");
        _clinic.Owner.Post("/patients", new { name = "Other", born = "1970-01-01", answered = "on" }).Succeeded();

        Assert.Contains("none was imported", _clinic.Owner.Import(namesake + 1, ("n.zip", Golden)).Single());
        Assert.Contains("may be in the archive already", _clinic.Owner.Import(null, ("n.zip", Golden))[0]);
        Assert.Equal([null, null, null, null], _clinic.Nights().Select(night => night.Patient));

        _clinic.Owner.Import(namesake, ("n.zip", Golden));
        Assert.All(_clinic.Nights(), night => Assert.Equal(namesake, night.Patient?.Id));
        Assert.True(_clinic.Nights()[2].Assessment.IsOnTreatment);
    }

    [Theory]
    [InlineData("")]
    [InlineData("first night")]
    public void A_night_that_was_here_as_untreated_becomes_treated_and_keeps_its_note(string note)
    {
        long patient = _clinic.Owner.AddPatient("Test Sleeper");
        _clinic.Owner.Import(patient, ("n.zip", Rewritten(list =>
            list["nights"]!.AsArray().ToList().ForEach(night =>
                (night!["label"], night["isTreatment"]) = (note == "" ? null : note, false)))));

        Assert.Contains(
            "Warning: a.csv was here as untreated, and is now on “CPAP”.",
            _clinic.Owner.Import(patient, ("n.zip", Golden)));
        NightRecord night = _clinic.Nights()[2];
        Assert.Equal((true, note == "" ? "CPAP" : note), (night.Assessment.IsOnTreatment, night.Note));
    }

    [Fact]
    public void A_damaged_or_hostile_file_imports_nothing_and_leaves_nothing() => Assert.All(Spoilings, row =>
    {
        (string how, string words) = row.Data;
        string line = _clinic.Owner.Import(null, ("n.zip", Spoilt(how))).Single();

        Assert.StartsWith("Failed: n.zip: ", line);
        Assert.Contains(words, line);
        Assert.Empty(_clinic.Archive.Read(PatientRecords.All));
        Assert.All(_clinic.Files, path => Assert.Equal(_clinic.Folder, Path.GetDirectoryName(path)));
        Assert.Empty(_clinic.Log);
    });

    private static string Facts(TestClinic server, NightRecord night) =>
        $"{night.Start:O} {night.Seconds} {night.Patient!.InWords} {night.Label()} {night.Identity} {night.Current} "
        + StoredJson.Write(night.Reading, night.Joined)
        + string.Concat(night.PathsIn(server.Archive).Select(path => $"{Path.GetFileName(path)} {Digest.Of(path)}"));

    private static byte[] Spoilt(string how) => how switch
    {
        "cut" => Golden[..^200],
        "altered recording" => Changed(entries => entries["nights/2/b.csv"][40] ^= 1),
        "lost recording" => Changed(entries => entries.Remove("nights/2/b.csv")),
        "altered list" => Changed(entries => entries[Handover.ListName] =
            Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(entries[Handover.ListName]).Replace("true", "false"))),
        "no word of treatment" => Rewritten(list => list["nights"]![1]!.AsObject().Remove("isTreatment")),
        "treatment without label" => Rewritten(list => list["nights"]![1]!["label"] = null),
        "path" => Rewritten(list => list["nights"]![1]!["files"]![0]!["name"] = "../a.csv"),
        "longer than declared" => Rewritten(list => list["nights"]![1]!["files"]![0]!["length"] = 10),
        "vast" => Rewritten(list => list["nights"]![1]!["files"]![0]!["length"] = 1L << 40),
        "null night" => Rewritten(list => list["nights"]![1] = null),
        "options" => Rewritten(list => list["nights"]![1]!["reading"]!["rowSeconds"] = 0),
        "label" => Rewritten(list => list["nights"]![1]!["label"] = "a\0b"),
        _ => Rewritten(list => (list["version"], list["nights"]) = (Handover.LatestVersion + 1, "otherwise")),
    };

    /// <summary>With a digest that fits, as somebody who means it would give.</summary>
    private static byte[] Rewritten(Action<JsonNode> change) => Changed(entries =>
    {
        JsonNode list = JsonNode.Parse(entries[Handover.ListName])!;
        change(list);
        entries[Handover.ListName] = Encoding.UTF8.GetBytes(list.ToJsonString());
        entries[Handover.DigestName] = Encoding.ASCII.GetBytes(Digest.Of(entries[Handover.ListName]).Sha256);
    });

    private static byte[] Changed(Action<Dictionary<string, byte[]>> change)
    {
        using ZipArchive golden = ZipFile.OpenRead(GoldenPath);
        Dictionary<string, byte[]> entries = golden.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var reader = new BinaryReader(entry.Open());
            return reader.ReadBytes((int)entry.Length);
        });
        change(entries);
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in entries)
            {
                using Stream entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private long? AuditLines() => _clinic.Archive.Read(database => database.Number($"SELECT count(*) FROM audit"));
}
