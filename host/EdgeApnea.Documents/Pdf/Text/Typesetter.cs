namespace EdgeApnea.Documents.Pdf;

/// <summary>Sets text of any script as lines.</summary>
internal sealed class Typesetter(Speller speller)
{
    /// <summary>One line, as wide as its text.</summary>
    public Block Label(string text, TextStyle style) => Line(speller.Spell([(text, style)]), style);

    /// <summary>Lines that keep to the left, whichever way they read.</summary>
    public List<Block> Lines(string text, TextStyle style, float width) => Lines([(text, style)], width);

    /// <summary>The first span's style sets the distance between lines.</summary>
    public List<Block> Lines((string Text, TextStyle Style)[] spans, float width) =>
        [.. Wrap(speller.Spell(spans), width).Select(line => Line(line, spans[0].Style))];

    /// <summary>No more than so many lines, with an ellipsis where the text was cut.</summary>
    public Block Shortened((string Text, TextStyle Style)[] spans, float width, int mostLines)
    {
        TextStyle style = spans[0].Style;
        Letter[] letters = speller.Spell(spans);
        List<Letter[]> lines = [.. Wrap(letters, width)];
        if (lines.Count > mostLines)
        {
            lines = [.. Wrap(letters, width - style.Size).Take(mostLines)];
            lines[^1] = [.. lines[^1], .. speller.Spell([("…", style)])];
        }

        return Block.Stack(lines.Select(line => Line(line, style)));
    }

    /// <summary>What somebody typed: its line breaks are kept, and each paragraph starts at its own side.</summary>
    public IEnumerable<Block> Paragraphs(string text, TextStyle style, float width) =>
        text.Trim().ReplaceLineEndings("\n").Split('\n').SelectMany(paragraph =>
        {
            List<Block> lines = Lines(paragraph, style, width);
            return lines.Count == 0 ? [Block.Space(style.LineHeight / 2)]
                : Bidi.IsRightToLeft(paragraph.EnumerateRunes()) ? lines.Select(line => line.At(width - line.Width))
                : lines;
        });

    /// <summary>Breaks between words, and inside one only where it is longer than a line.</summary>
    private static IEnumerable<Letter[]> Wrap(Letter[] letters, float width)
    {
        float[] widths = [.. GlyphRun.Shape(letters).SelectMany(run => run.LetterWidths())];
        for (int start = 0, end; start < letters.Length; start = end)
        {
            int lastBreak = start;
            float used = widths[start];
            for (end = start + 1; end < letters.Length; end++)
            {
                lastBreak = letters[end].MayStartLine(letters[end - 1]) ? end : lastBreak;
                used += widths[end];
                if (used > width && !letters[end].IsSpace)
                {
                    end = lastBreak > start ? lastBreak : end;
                    break;
                }
            }

            Letter[] line = letters[start..end];
            yield return line[..(Array.FindLastIndex(line, letter => !letter.IsSpace) + 1)];
        }
    }

    private static Block Line(Letter[] letters, TextStyle style)
    {
        List<GlyphRun> runs = GlyphRun.Shape(letters);
        Bidi.Reorder(runs, run => run.Level);
        return new Block(runs.Sum(run => run.Width), style.LineHeight, canvas =>
        {
            float left = 0;
            foreach (GlyphRun run in runs)
            {
                run.Draw(canvas, left, style.Baseline);
                left += run.Width;
            }
        });
    }
}
