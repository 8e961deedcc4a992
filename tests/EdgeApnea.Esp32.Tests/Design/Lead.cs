namespace EdgeApnea.Esp32.Tests;

/// <summary>The way from a pin of the electrodes' header to the ADS1299. Any other part on it fails the test.</summary>
internal sealed class Lead
{
    public Lead(string number)
    {
        Circuit board = Circuit.Wearable;
        Part header = board["J601"];
        First = Assert.Single(board.On(header[number]), part => part != header);

        Net middle = First.Beyond(header[number]);
        Part[] parts = [.. board.On(middle).Where(part => part != First).OrderBy(part => part.Reference)];
        Assert.Equal("CDR", string.Concat(parts.Select(part => part.Reference[0])));
        (Shunt, Clamp, Second) = (parts[0], parts[1], parts[2]);
        End = Second.Beyond(middle);
    }

    public Part First { get; }

    public Part Shunt { get; }

    public Part Clamp { get; }

    public Part Second { get; }

    public Net End { get; }
}
