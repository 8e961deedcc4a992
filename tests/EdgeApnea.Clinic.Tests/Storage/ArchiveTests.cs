using System.IO.Compression;
using System.Text.Json.Nodes;
using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Sleep;
using Microsoft.Data.Sqlite;

namespace EdgeApnea.Clinic.Tests;

public sealed class ArchiveTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void An_archive_of_version_1_opens_whole()
    {
        ArchiveTasks.Restore(Path.Join(Repository.Root, "tests", "Golden", "version1.backup.zip"), _scratch["a"]);
        using var clinic = new TestClinic(options => options with { Archive = _scratch["a"] });
        using Visitor doctor = clinic.LogIn("doctor");

        Assert.All(doctor.Rows("/"), row => Assert.StartsWith("Test Patient ID A-1 · born 3 February 1970", row));
        Assert.EndsWith("In review, version 2", doctor.Rows("/")[1]);
        Corrections draft = clinic.Archive.Read(database => ReportVersions.Get(database, 1, 2)).Corrections;
        Assert.Equal([new(4, SleepStage.Rem), new(5, null)], draft.Stages);
        Assert.Equal([new(7, 2)], draft.Events);
        Assert.Equal([630], draft.StruckFalls);
        Assert.Equal([2, 3], draft.Excluded);
        Assert.Equal("Finger", (string?)doctor.Findings(1, version: 2)["recording"]!["channels"]!["spo2"]);
        Assert.Equal("synthetic", (string?)doctor.Findings(2)["recording"]!["origin"]);
        Assert.Contains("First reading.", doctor.Get("/nights/1/versions/1/fhir.json").Text);
        Assert.Contains("S-1", doctor.Get("/sheets/1").Text);
    }

    [Fact]
    public void An_archive_of_version_2_opens_whole_and_exports_as_it_did()
    {
        string golden = Path.Join(Repository.Root, "tests", "Golden");
        ArchiveTasks.Restore(Path.Join(golden, "version2.backup.zip"), _scratch["a"]);
        using var clinic = new TestClinic(options => options with { Archive = _scratch["a"] });
        using Visitor doctor = clinic.LogIn("doctor");

        Corrections signed = clinic.Archive.Read(database => ReportVersions.Get(database, 1, 2)).Corrections;
        using var export = new ZipArchive(new MemoryStream(doctor.Get("/patients/1/export").Succeeded().Bytes));

        Assert.Equal([new(new(1200, 1222.5), EventType.Central)], signed.ScoredEvents);
        Assert.Equal([new(1793, 1813)], signed.DeletedEvents);
        Assert.Contains("60.0 corrected REI, 3 % rule Severe Short night", doctor.Rows("/")[1]);

        AssertKeeps("version2.patient.json", export);
    }

    [Fact]
    public void An_archive_of_version_3_opens_whole_and_exports_as_it_did()
    {
        ArchiveTasks.Restore(Path.Join(Repository.Root, "tests", "Golden", "version3.backup.zip"), _scratch["a"]);
        using var clinic = new TestClinic(options => options with { Archive = _scratch["a"] });
        using Visitor doctor = clinic.LogIn("doctor");

        using var export = new ZipArchive(new MemoryStream(doctor.Get("/patients/1/export").Succeeded().Bytes));

        AssertKeeps("version3.patient.json", export);
        Assert.Equal("Test Clinic", clinic.Archive.Read(ClinicDetails.Of).Name);
        Assert.True(clinic.Archive.Read(database => Handouts.Get(database, 1)).IsCancelled);
        Assert.Contains("G47.33", doctor.Get("/nights/1/versions/1/fhir.json").Text);
    }

    [Fact]
    public void An_archive_of_version_4_opens_whole_and_exports_as_it_did()
    {
        ArchiveTasks.Restore(Path.Join(Repository.Root, "tests", "Golden", "version4.backup.zip"), _scratch["a"]);
        using var clinic = new TestClinic(options => options with { Archive = _scratch["a"] });
        using Visitor doctor = clinic.LogIn("doctor");

        using var export = new ZipArchive(new MemoryStream(doctor.Get("/patients/1/export").Succeeded().Bytes));

        AssertKeeps("version4.patient.json", export);
        Assert.Empty(clinic.Archive.Read(database => Study.Get(database, 1)).Changes);
        Assert.Empty(doctor.Rows("/?show=unsigned"));
        Assert.Contains("G47.33", doctor.Get("/studies/1/versions/1/fhir.json").Text);
    }

    [Fact]
    public void A_night_that_version_1_stored_is_known_again_in_a_file_with_other_bytes()
    {
        ArchiveTasks.Restore(Path.Join(Repository.Root, "tests", "Golden", "version1.backup.zip"), _scratch["a"]);
        byte[] samples = File.ReadAllBytes(Directory.GetFiles(_scratch["a"], "r1.dat", SearchOption.AllDirectories)[0]);
        using var clinic = new TestClinic(options => options with { Archive = _scratch["a"] });
        using Visitor doctor = clinic.LogIn("doctor");
        string Import(byte[] signal) => doctor.Import(
            null, ("x.hea", "x 1 1 3600\nx.dat 16 1/% 16 0 98 0 0 SpO2\n"u8.ToArray()), ("x.dat", signal)).Single();

        Assert.Contains("x.hea is in the archive already, under Test Patient", Import(samples));
        samples[2000]--;
        Assert.StartsWith("Done: x.hea was added", Import(samples));
    }

    [Fact]
    public void Only_the_steps_that_are_due_are_taken_and_a_failure_takes_none()
    {
        using var database = new Database(_scratch["a.db"]);
        string[] steps =
            ["CREATE TABLE t (a); INSERT INTO t VALUES (1)", "UPDATE t SET a = a + 1", "UPDATE t SET a = a * 10"];
        Migrations.Apply(database, "a", steps[..1]);

        Assert.Throws<SqliteException>(() => Migrations.Apply(database, "a", [.. steps, "nonsense"]));
        Assert.Equal((1, 1), (database.Number($"PRAGMA user_version"), database.Number($"SELECT a FROM t")));

        Migrations.Apply(database, "a", steps);
        Migrations.Apply(database, "a", steps);
        Assert.Equal((3, 20), (database.Number($"PRAGMA user_version"), database.Number($"SELECT a FROM t")));
    }

    [Theory]
    [InlineData("later", "Update EdgeApnea")]
    [InlineData("foreign", "not an EdgeApnea archive")]
    [InlineData("damaged", "restore a backup")]
    [InlineData("other things", "a folder of other things")]
    public void A_folder_that_cannot_be_served_is_refused_and_left_as_it_is(string kind, string why)
    {
        string path = _scratch[kind == "other things" ? "letter.txt" : Archive.DatabaseName];
        if (kind is "later" or "foreign")
        {
            using var database = new Database(path);
            Migrations.Apply(database, "", kind == "later" ? [.. Migrations.Steps, ""] : []);
            database.Run($"CREATE TABLE other (a)");
        }
        else
        {
            File.WriteAllText(path, new string('x', 5000));
        }

        byte[] before = File.ReadAllBytes(path);

        Assert.Contains(why, Assert.Throws<ClinicException>(() => Archive.Claim(_scratch.Root)).Message);
        Assert.Equal(before, File.ReadAllBytes(Directory.GetFiles(_scratch.Root).Single()));
    }

    [Fact]
    public void An_archive_has_one_server_and_its_start_removes_only_what_is_known_to_be_loose()
    {
        using (var archive = Archive.Claim(_scratch.Root))
        {
            Assert.Contains("already", Assert.Throws<ClinicException>(() => Archive.Claim(_scratch.Root)).Message);
            Directory.CreateDirectory(archive.FolderOf("loose").Recording);
            Directory.CreateDirectory(archive.FolderOf("unknown").Recording);
            archive.Write(Actor.Owner, change => change.Database.Run($"INSERT INTO loose_folders VALUES ('loose')"));
        }

        Archive.Claim(_scratch.Root).Dispose();

        Assert.Equal([_scratch[Path.Join("nights", "unknown")]], Directory.GetDirectories(_scratch["nights"]));
    }

    [Fact]
    public void The_audit_trail_cannot_be_shortened_or_put_on_somebody_else()
    {
        using var archive = Archive.Claim(_scratch.Root);
        archive.Write(Actor.Owner, change => change.Audit("Something"));
        using Database database = archive.Connect();

        Assert.Throws<SqliteException>(() => database.Run($"DELETE FROM audit"));
        Assert.Throws<SqliteException>(() => database.Run($"UPDATE audit SET who = 'other'"));
    }

    /// <summary>A later export may have more fields, and another version number.</summary>
    private static void AssertKeeps(string golden, ZipArchive export)
    {
        var earlier = JsonNode.Parse(File.ReadAllText(Path.Join(Repository.Root, "tests", "Golden", golden)))!;
        earlier.AsObject().Remove("schemaVersion");
        Compare(earlier, JsonNode.Parse(export.GetEntry("patient.json")!.Open()));

        static JsonNode? FieldOf(JsonNode? node, string name) =>
            Assert.Single(node!.AsObject(), field => field.Key == name).Value;

        static void Compare(JsonNode? then, JsonNode? now)
        {
            switch (then)
            {
                case JsonObject fields:
                    Assert.All(fields, field => Compare(field.Value, FieldOf(now, field.Key)));
                    break;
                case JsonArray items:
                    Assert.Equal(items.Count, now!.AsArray().Count);
                    Assert.All(items, (item, index) => Compare(item, now[index]));
                    break;
                default:
                    Assert.Equal(then?.ToJsonString(), now?.ToJsonString());
                    break;
            }
        }
    }
}
