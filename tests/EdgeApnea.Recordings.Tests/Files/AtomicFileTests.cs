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
}
