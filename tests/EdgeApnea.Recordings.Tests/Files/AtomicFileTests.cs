namespace EdgeApnea.Recordings.Tests;

public sealed class AtomicFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file_is_made_with_its_folders_and_then_replaced()
    {
        AtomicFile.WriteText(_folder["a/b/night.json"], "a longer text");
        AtomicFile.WriteText(_folder["a/b/night.json"], "µ");

        Assert.Equal("µ"u8, File.ReadAllBytes(Assert.Single(Directory.GetFiles(_folder["a/b"]))));
    }

    [Fact]
    public void Files_written_together_replace_their_namesakes_and_nothing_else()
    {
        AtomicFile.WriteTogether(_folder["a/night"], ("json", [1]), ("page", [2]));
        File.WriteAllBytes(_folder["a/night/notes"], [3]);

        AtomicFile.WriteTogether(_folder["a/night"], ("json", [4]), ("page", [5]));

        Assert.Equal([4, 3, 5], AllFiles().SelectMany(File.ReadAllBytes));
    }

    [Fact]
    public void Where_one_of_two_files_cannot_be_written_neither_is()
    {
        Directory.CreateDirectory(_folder["old/page"]);

        Assert.ThrowsAny<IOException>(() => AtomicFile.WriteTogether(_folder["old"], ("json", [1]), ("page", [2])));
        Assert.ThrowsAny<IOException>(() => AtomicFile.WriteTogether(_folder["new"], ("json", [1]), ("no/page", [2])));

        Assert.Empty(AllFiles());
        Assert.Equal([_folder["old"]], Directory.GetDirectories(_folder.Root));
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        AtomicFile.WriteText(_folder["night.json"], "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(_folder["night.json"], stream =>
        {
            stream.Write("half"u8);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    private IEnumerable<string> AllFiles() =>
        Directory.GetFiles(_folder.Root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal);
}
