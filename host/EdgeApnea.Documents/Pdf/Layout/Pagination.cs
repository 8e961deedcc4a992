namespace EdgeApnea.Documents.Pdf;

/// <summary>Fills pages with blocks, in their order.</summary>
internal static class Pagination
{
    public static IEnumerable<Block> Fill(IEnumerable<Block> blocks, float pageHeight)
    {
        List<Block> page = [];
        foreach (Block block in Joined(blocks))
        {
            if (!block.IsSpace && page.Count > 0 && page.Sum(placed => placed.Height) + block.Height > pageHeight)
            {
                yield return Block.Stack(page);
                page = block.RunningHead is { } head ? [head] : [];
            }

            if (!block.IsSpace || page.Count > 0)
            {
                page.Add(block);
            }
        }

        yield return Block.Stack(page);
    }

    private static IEnumerable<Block> Joined(IEnumerable<Block> blocks)
    {
        List<Block> waiting = [];
        foreach (Block block in blocks)
        {
            waiting.Add(block);
            if (!block.KeepsWithNext)
            {
                yield return waiting is [var alone] ? alone
                    : Block.Stack(waiting) with { RunningHead = waiting[0].RunningHead };
                waiting = [];
            }
        }

        if (waiting.Count > 0)
        {
            yield return Block.Stack(waiting);
        }
    }
}
