namespace EdgeApnea.Esp32.Tests;

public sealed class FlashStoreTests
{
    /// <summary>Each row is what a power cut leaves at one step of a save of "after" over "before".</summary>
    [Theory]
    [InlineData(null, null, null, "")]
    [InlineData(null, "aft", null, "")]
    [InlineData("before", "aft", null, "before")]
    [InlineData("before", "after", null, "before")]
    [InlineData(null, "after", "before", "before")]
    [InlineData(null, "aft", "before", "before")]
    [InlineData("after", null, "before", "after")]
    [InlineData("after", null, null, "after")]
    public void After_a_power_cut_it_loads_whole_bytes_and_saves_again(
        string? current, string? draft, string? previous, string expected)
    {
        using var folder = new ScratchFolder();
        foreach ((string name, string? text) in new[] { ("s", current), ("s.new", draft), ("s.old", previous) })
        {
            if (text != null)
            {
                File.WriteAllText(folder[name], text);
            }
        }

        var store = new FlashStore(folder["s"]);
        Assert.Equal(expected, System.Text.Encoding.ASCII.GetString(store.Load()));
        store.Save([7]);
        Assert.Equal([7], store.Load());
        Assert.Equal([folder["s"]], Directory.GetFiles(folder.Root));
    }

    [Theory]
    [InlineData("s.new")]
    [InlineData("s.old")]
    public void A_save_that_fails_is_an_IOException_and_keeps_the_old_bytes(string blocked)
    {
        using var folder = new ScratchFolder();
        var store = new FlashStore(folder["s"]);
        store.Save([1]);
        Directory.CreateDirectory(folder[blocked]);

        Assert.Throws<IOException>(() => store.Save([2]));
        Assert.Equal([1], store.Load());
    }

    [Fact]
    public void A_serial_number_is_drawn_once_for_each_board_and_a_failed_flash_does_not_stop_the_start()
    {
        using var folder = new ScratchFolder();
        string first = SerialNumber.From(new FlashStore(folder["a"]));

        Assert.Matches("^[0-9A-F]{12}$", first);
        Assert.Equal(first, SerialNumber.From(new FlashStore(folder["a"])));
        Assert.NotEqual(first, SerialNumber.From(new FlashStore(folder["b"])));
        Assert.Matches("^[0-9A-F]{12}$", SerialNumber.From(new FlashStore(folder["missing/c"])));
    }
}
