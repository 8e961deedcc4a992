namespace EdgeApnea.Clinic;

/// <summary>The files that wait for an answer. They go when the server stops.</summary>
internal sealed class Questions(Archive archive) : IDisposable
{
    private readonly List<Waiting> _waiting = [];

    public IReadOnlyList<Waiting> All
    {
        get
        {
            lock (_waiting)
            {
                return [.. _waiting];
            }
        }
    }

    /// <summary>Moves the files into its own keeping.</summary>
    public void Ask(IEnumerable<(string Path, Question Question)> files)
    {
        foreach (var alike in files.GroupBy(file => file.Question.Topic))
        {
            Scratch folder = archive.NewScratch();
            List<string> kept = [];
            foreach ((string path, _) in alike)
            {
                kept.Add(folder.PathOf(Path.GetFileName(path)));
                File.Move(path, kept[^1]);
            }

            lock (_waiting)
            {
                _waiting.Add(new(Guid.NewGuid(), alike.First().Question, kept, folder));
            }
        }
    }

    /// <summary>The caller disposes its folder.</summary>
    public Waiting Take(Guid id)
    {
        lock (_waiting)
        {
            Waiting found = _waiting.Find(each => each.Id == id) ?? throw ClinicException.Conflict(
                "This question has been answered already, or its files are no longer waiting. Load the page again.");
            _waiting.Remove(found);
            return found;
        }
    }

    /// <summary>Lets go of those that have come again as one of these, so that none waits twice.</summary>
    public void Withdraw(IEnumerable<string> files)
    {
        HashSet<Digest> again = All is [] ? [] : [.. files.Select(path => Digest.Of(path))];
        lock (_waiting)
        {
            foreach (Waiting each in _waiting.ToArray())
            {
                _waiting.Remove(each);
                if (each.Files.Where(path => !again.Contains(Digest.Of(path))).ToArray() is [_, ..] left)
                {
                    _waiting.Add(each with { Files = left });
                }
                else
                {
                    each.Folder.Dispose();
                }
            }
        }
    }

    public void Clear()
    {
        lock (_waiting)
        {
            _waiting.ForEach(each => each.Folder.Dispose());
            _waiting.Clear();
        }
    }

    public void Dispose() => Clear();

    internal sealed record Waiting(Guid Id, Question Question, IReadOnlyList<string> Files, Scratch Folder);
}
