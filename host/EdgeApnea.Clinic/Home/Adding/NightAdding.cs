using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>
/// Takes in whatever somebody at home has dropped, which may be a whole folder. The pieces of a night are always
/// joined, and a file that cannot be read for sure waits for their answer to a question.
/// </summary>
internal sealed class NightAdding(Archive archive, FileImport import, Questions questions, Additions additions)
{
    private static readonly string[] OtherTypes =
        ["image/", "audio/", "video/", "application/pdf", "application/json", "text/html", "text/markdown"];

    /// <param name="files">In one folder.</param>
    /// <param name="held">Owns them, and is disposed when they have been read.</param>
    public Job Start(Actor actor, IReadOnlyList<string> files, ReadOptions reading, IDisposable held) =>
        additions.Start("Adding your nights", actor, held, job => Run(job, files, reading));

    private static bool IsOther(string path) =>
        OtherTypes.Any(type => Reply.TypeOf(path).StartsWith(type, StringComparison.Ordinal));

    /// <summary>Of a backup or a file for a clinic, which some browsers unpack unasked.</summary>
    private static bool IsListOfLabels(string path) =>
        Path.GetFileName(path) is Archive.DatabaseName or Handover.ListName or Handover.DigestName;

    private void Run(Job job, IReadOnlyList<string> files, ReadOptions reading)
    {
        job.Progress = ("Reading the files", null);
        questions.Withdraw(files);
        if (files.Any(IsListOfLabels))
        {
            job.Tell(Outcome.Warning, UnreadWords.Unpacked);
        }

        string[] others = [.. files.Where(path => IsOther(path) || IsListOfLabels(path))];
        List<(string Path, Question Question)> doubtful = [];

        // So that a folder which is dropped every week is not asked about every week.
        void Doubt(string path, Question question)
        {
            if (NightHolding(path) is { } night)
            {
                job.Tell(new Intaken(night, Taking.Known).Line(Path.GetFileName(path)));
            }
            else
            {
                doubtful.Add((path, question));
            }
        }

        List<string> sure = [];
        foreach (string path in files.Except(others))
        {
            job.Cancel.ThrowIfCancellationRequested();
            if (DateQuestion.Of(path, reading) is not { } question)
            {
                sure.Add(path);
            }
            else
            {
                Doubt(path, question);
            }
        }

        List<UnreadFile> unread = [];
        import.Run(job, new ImportBatch(sure, reading, Person.Of(archive).Id)
        {
            Splits = true,
            Joins = true,
            JoinsStored = true,
            Unread = unread.Add,
        });
        foreach (UnreadFile file in unread.ToArray())
        {
            if (ColumnQuestion.Of(file, reading) is { } question)
            {
                Doubt(file.Path, question);
                unread.Remove(file);
            }
        }

        questions.Ask(doubtful);
        foreach (JobLine line in UnreadWords.Lines(unread, others, isAllThereWas: others.Length == files.Count))
        {
            job.Tell(line);
        }
    }

    private NightRecord? NightHolding(string path) =>
        archive.Read(database => Fingerprints.Find(database, identity: null, [Fingerprints.OfBytes([path])]))
            is { IsDamaged: false } night
            ? night
            : null;
}
