using Microsoft.Data.Sqlite;

namespace EdgeApnea.Clinic;

/// <summary>Deletes everything at home. Not even the audit trail stays, since it tells of each night.</summary>
internal sealed class Emptying(Archive archive, Deletion deletion, Questions questions, Jobs jobs)
{
    public void Run(Actor actor)
    {
        jobs.StopAll();
        questions.Clear();
        deletion.Delete(() => ReplaceDatabase(actor));
    }

    /// <summary>
    /// In one step, by a new one that names every folder as loose, so that a kill leaves all or finishes at the next
    /// start. Nights are numbered on, so that an old tab cannot act on a new night. Returns those that went.
    /// </summary>
    private long[] ReplaceDatabase(Actor actor)
    {
        using Database live = archive.Connect();
        long[] nights = [.. live.All($"SELECT id FROM nights", row => row.Number(0))];
        long lastNight = live.Number($"SELECT seq FROM sqlite_sequence WHERE name = 'nights'") ?? 0;

        using var fresh = new Database($"{Guid.NewGuid():N}", SqliteOpenMode.Memory);
        Migrations.Apply(fresh, archive.Root, Migrations.Steps);
        Person.Begin(new Change(fresh, actor, archive.Clock.GetLocalNow()));
        fresh.Run($"INSERT INTO sqlite_sequence VALUES ('nights', {lastNight})");
        string root = Path.Join(archive.Root, Archive.NightsName);
        foreach (string folder in Directory.Exists(root) ? Directory.GetDirectories(root) : [])
        {
            fresh.Run($"INSERT INTO loose_folders VALUES ({Path.GetFileName(folder)})");
        }

        fresh.CopyTo(live);
        return nights;
    }
}
