using EdgeApnea.Analysis.Trends;
using Microsoft.Data.Sqlite;

namespace EdgeApnea.Clinic;

/// <summary>
/// The one patient of an archive at home, whose nights all of them are. The first line of its audit trail tells such an
/// archive from a clinic's, since that line can never change and is in every backup.
/// </summary>
internal static class Person
{
    /// <summary>Stands for the name until they give one.</summary>
    public const string Unnamed = "Unnamed, at home";

    private const string Beginning = "Began an archive at home";

    public static PatientRecord Of(Archive archive) =>
        archive.Read(database => PatientRecords.Get(database, IdIn(database) ?? 0));

    /// <summary>Null where they have given none.</summary>
    public static string? GivenName(this PatientRecord person) => person.Name == Unnamed ? null : person.Name;

    /// <summary>Every label makes a group, since none is a clinic's remark.</summary>
    /// <param name="nights">All of theirs.</param>
    public static Trend TrendOf(Database database, long person, List<NightRecord> nights) => new(
        PatientTrend.NightsOf(database, person, nights).Zip(nights, (one, its) => one with { Label = its.Label() }));

    /// <summary>Whether it was begun at home, and has held nobody else's nights or login since.</summary>
    public static bool Owns(Database database) => IdIn(database) is long id
        && database.Number($"""
            SELECT (SELECT count(*) FROM patients) = 1 AND NOT EXISTS (SELECT * FROM accounts)
                AND NOT EXISTS (SELECT * FROM nights WHERE patient IS NOT {id})
            """) == 1;

    /// <summary>Makes an archive theirs if nobody has ever used it.</summary>
    /// <exception cref="ClinicException">It is a clinic's.</exception>
    public static void MoveInto(Archive archive)
    {
        using Database database = archive.Connect();
        Require(database, archive.Root);
        if (IsUnused(database))
        {
            archive.Write(Actor.Owner, Begin);
        }
    }

    /// <summary>Opening an older archive upgrades it, after which its clinic's release could not open it.</summary>
    /// <exception cref="ClinicException">The folder holds a clinic's archive.</exception>
    public static void RequireBeforeOpening(string root)
    {
        try
        {
            using var database = new Database(Path.Join(root, Archive.DatabaseName), SqliteOpenMode.ReadWrite);
            Require(database, Path.GetFullPath(root));
        }
        catch (SqliteException)
        {
            // There is none yet, or opening it says what is wrong.
        }
    }

    /// <summary>In a database whose audit trail is empty.</summary>
    public static void Begin(Change change) => change.Audit(
        Beginning, change.Database.Insert($"INSERT INTO patients (name, search) VALUES ({Unnamed}, '')"));

    private static void Require(Database database, string root)
    {
        if (!IsUnused(database) && !Owns(database))
        {
            throw new ClinicException(
                $"{root}: this is a clinic’s archive, and not one person’s nights. Open it with edgeapnea serve, or "
                + "give a new folder.");
        }
    }

    private static bool IsUnused(Database database) => database.Number($"SELECT count(*) FROM audit") == 0;

    private static long? IdIn(Database database) => database.Number($"""
        SELECT p.id FROM audit JOIN patients p ON p.id = audit.patient WHERE audit.id = 1 AND action = {Beginning}
        """);
}
