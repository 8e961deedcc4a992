using EdgeApnea.Firmware;

namespace EdgeApnea.Esp32.Tests;

public sealed class CardTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly Slot _slot;
    private readonly Card _card;

    public CardTests()
    {
        _slot = new Slot(_folder.Root + Path.DirectorySeparatorChar);
        _card = new Card(_slot);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file_is_read_while_it_grows_and_never_past_its_end()
    {
        using ICardFile file = _card.OpenToAppend("a");
        file.Append([1, 2, 3, 99], 3);
        Assert.Equal([2, 3], Read("a", 1));

        file.Append([4, 5], 2);

        Assert.Equal([3, 4, 5], Read("a", 2));
        Assert.Empty(Read("a", 5));
        Assert.Empty(Read("a", 50));
        Assert.Equal(5, _card.LengthOf("a"));
        Assert.Equal(1, _slot.Mounts);
    }

    [Fact]
    public void A_missing_file_has_no_length_and_deletes_without_fuss()
    {
        File.WriteAllBytes(_folder["a"], [1]);
        File.WriteAllBytes(_folder["b"], [2]);
        Assert.Equal([1], Read("a", 0));

        _card.Delete("a");
        _card.Delete("a");

        Assert.Equal(["b"], _card.List());
        Assert.Equal(0, _card.LengthOf("a"));
        Assert.Equal(1, _slot.Mounts);
        Assert.Throws<IOException>(() => Read("a", 0));
    }

    [Fact]
    public void Measuring_room_leaves_no_file_not_even_that_of_an_attempt_cut_short()
    {
        File.WriteAllBytes(_folder["ROOM.TMP"], [1, 2, 3]);

        Assert.Equal(100_000, _card.MeasureRoom(100_000));
        Assert.Empty(_card.List());
    }

    [Fact]
    public void With_the_card_out_everything_fails_even_where_the_runtime_would_not_say_so()
    {
        using ICardFile file = _card.OpenToAppend("a");
        _slot.HasCard = false;

        Action[] uses =
        [
            () => file.Append([1], 1), () => _card.List(), () => _card.LengthOf("b"), () => _card.OpenToAppend("b"),
            () => Read("a", 0), () => _card.Delete("a"), () => _card.MeasureRoom(1),
        ];

        Assert.All(
            uses, use => Assert.Equal("There is no memory card. Put one in.", Assert.Throws<IOException>(use).Message));
        Assert.Empty(File.ReadAllBytes(_folder["a"]));
    }

    [Fact]
    public void A_card_changed_between_two_writes_gets_nothing_through_the_old_file_and_is_mounted_anew()
    {
        using ICardFile old = _card.OpenToAppend("a");
        old.Append([1], 1);
        _slot.Changes += 2;

        Assert.Throws<IOException>(() => old.Append([2], 1));
        using ICardFile reopened = _card.OpenToAppend("a");
        Assert.Throws<IOException>(() => old.Append([3], 1));
        reopened.Append([4], 1);

        Assert.Equal([1, 4], Read("a", 0));
        Assert.Equal(2, _slot.Mounts);
    }

    [Fact]
    public void A_failure_leaves_open_files_working_and_the_card_is_mounted_anew_once_they_close()
    {
        ICardFile file = _card.OpenToAppend("a");
        Directory.CreateDirectory(_folder["folder"]);

        Assert.Throws<IOException>(() => _card.OpenToAppend("folder"));
        Assert.Equal(0, _card.LengthOf("a"));
        file.Append([1], 1);
        Assert.Equal(1, _slot.Mounts);

        file.Dispose();
        Assert.Equal(1, _card.LengthOf("a"));
        Assert.Equal(2, _slot.Mounts);
    }

    [Fact]
    public void A_mount_that_fails_is_an_IOException_and_is_tried_again()
    {
        _slot.IsUnreadable = true;
        IOException failure = Assert.Throws<IOException>(() => _card.LengthOf("a"));
        _slot.IsUnreadable = false;

        Assert.Equal("The memory card failed. Check that it is formatted as FAT32.", failure.Message);
        Assert.Empty(_card.List());
        Assert.Equal(1, _slot.Mounts);
    }

    private byte[] Read(string name, int position)
    {
        byte[] buffer = new byte[10];
        return buffer[1..(1 + _card.Read(name, position, buffer, 1, 9))];
    }

    private sealed class Slot(string root) : ICardSlot
    {
        public string Root => root;

        public bool HasCard { get; set; } = true;

        public int Changes { get; set; }

        public bool IsUnreadable { get; set; }

        public int Mounts { get; private set; }

        public void Mount() => Mounts += IsUnreadable ? throw new InvalidOperationException() : 1;

        public bool IsMissingFile(IOException failure) => failure is FileNotFoundException;
    }
}
