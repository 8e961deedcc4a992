namespace EdgeApnea.Clinic;

/// <summary>
/// Brings a database to this release's version. Step N is Schema/N.sql, which never changes once it is released.
/// </summary>
internal static class Migrations
{
    /// <summary>"EAar", by which an archive is told from any other SQLite file.</summary>
    private const int ApplicationId = 0x45416172;

    public static IReadOnlyList<string> Steps { get; } =
        [Assets.Text("1.sql"), Assets.Text("2.sql"), Assets.Text("3.sql"), Assets.Text("4.sql")];

    /// <summary>
    /// All steps that are due are taken in one transaction, so a failure leaves the version as it was.
    /// </summary>
    /// <param name="name">What errors call the database.</param>
    public static void Apply(Database database, string name, IReadOnlyList<string> steps)
    {
        if (VersionOf(database, name, steps.Count) < steps.Count)
        {
            database.InTransaction(() =>
            {
                foreach (string step in steps.Skip(VersionOf(database, name, steps.Count)))
                {
                    database.Run(Sql.Verbatim(step));
                }

                return database.Run(
                    Sql.Verbatim($"PRAGMA user_version = {steps.Count}; PRAGMA application_id = {ApplicationId}"));
            });
        }
    }

    private static int VersionOf(Database database, string name, int latest)
    {
        bool isEmpty = database.Number($"SELECT count(*) FROM sqlite_schema") == 0;
        if (!isEmpty && database.Number($"PRAGMA application_id") != ApplicationId)
        {
            throw new ClinicException($"{name}: this database is not an EdgeApnea archive.");
        }

        int version = (int)database.Number($"PRAGMA user_version")!;
        return version <= latest ? version : throw new ClinicException(
            $"{name}: the archive is of version {version}, and this EdgeApnea knows up to {latest}. Update EdgeApnea.");
    }
}
