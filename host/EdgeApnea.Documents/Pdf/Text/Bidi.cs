using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using HarfBuzzSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>
/// The implicit part of Unicode's bidirectional algorithm (UAX #9), whose rule numbers the comments give. Embeddings
/// and isolates are not followed, and a character's class is derived from its script, since .NET does not tell it.
/// </summary>
/// <remarks>
/// A paragraph is a string with one class for each letter: L, R, A (Arabic letter), E and N (European and Arabic
/// number), + (sign), a comma (separator), % (unit), the brackets, and _ (any other neutral).
/// </remarks>
internal static partial class Bidi
{
    /// <summary>Whether the first letter with a direction runs from right to left.</summary>
    public static bool IsRightToLeft(IEnumerable<Rune> letters) =>
        letters.Select(ClassOf).FirstOrDefault(kind => kind is 'L' or 'R' or 'A') is 'R' or 'A';

    /// <summary>A level for each letter. Odd levels run from right to left.</summary>
    public static int[] Levels(IReadOnlyList<Rune> letters)
    {
        char own = IsRightToLeft(letters) ? 'R' : 'L';

        // The paragraph's own direction stands before its first letter and after its last.
        char[] classes = [.. ResolveNumbers($"{own}{string.Concat(letters.Select(ClassOf))}{own}")];
        ResolveBrackets(classes, own);
        string resolved = Neutrals().Replace(new string(classes), run => new string(
            Side(classes[run.Index - 1]) is var side && side == Side(classes[run.Index + run.Length]) ? side : own,
            run.Length));
        return [.. resolved[1..^1].Select(kind => kind == 'R' ? 1 : kind == 'L' && own == 'L' ? 0 : 2)];
    }

    /// <summary>L2: puts the runs of one line in order from left to right.</summary>
    public static void Reorder<T>(List<T> runs, Func<T, int> levelOf)
    {
        for (int level = 2; level > 0; level--)
        {
            foreach ((int start, int end) in Analysis.Stretch.Where(runs.Count, i => levelOf(runs[i]) >= level))
            {
                runs.Reverse(start, end - start);
            }
        }
    }

    private static char ClassOf(Rune letter) => letter.Value switch
    {
        0x200E => 'L',
        0x200F => 'R',
        (>= '0' and <= '9') or (>= 0x6F0 and <= 0x6F9) => 'E',
        (>= 0x660 and <= 0x669) or 0x66B or 0x66C => 'N',
        '+' or '-' or '−' => '+',
        ',' or '.' or '/' or ':' or 0xA0 or 0x60C => ',',
        '%' or '#' or '°' or '±' or '$' or '€' or '£' or '₪' or 0x66A => '%',
        '(' or '[' or '{' => '(',
        ')' or ']' or '}' => ')',
        _ => UnicodeFunctions.Default.GetScript(letter.Value) switch
        {
            var script when script == Script.Arabic || script == Script.Syriac || script == Script.Thaana => 'A',
            var script when script == Script.Common || script == Script.Inherited => '_',
            var script when script.HorizontalDirection == Direction.RightToLeft => 'R',
            _ => Rune.GetUnicodeCategory(letter) == UnicodeCategory.SpaceSeparator ? '_' : 'L',
        },
    };

    /// <summary>W2 to W7.</summary>
    private static string ResolveNumbers(string classes)
    {
        classes = AfterArabic().Replace(classes, run => run.Value.Replace('E', 'N')).Replace('A', 'R');
        classes = SeparatorInNumber().Replace(classes, run => $"{run.Value[0]}{run.Value[0]}");
        classes = NumberWithUnits().Replace(classes, run => new string('E', run.Length));
        return AfterLeftToRight().Replace(classes, run => run.Value.Replace('E', 'L'));
    }

    /// <summary>N0: the two brackets of a pair go the same way.</summary>
    private static void ResolveBrackets(char[] classes, char own)
    {
        foreach ((int open, int close) in Pairs(classes).Order())
        {
            char[] inside = [.. classes[open..close].Select(Side).Where(side => side != '_')];
            if (inside.Length > 0)
            {
                classes[open] = classes[close] =
                    inside.Contains(own) ? own : Side(classes[..open].Last(kind => Side(kind) != '_'));
            }
        }
    }

    private static IEnumerable<(int Open, int Close)> Pairs(char[] classes)
    {
        Stack<int> opened = [];
        for (int i = 0; i < classes.Length; i++)
        {
            if (classes[i] == '(')
            {
                opened.Push(i);
            }
            else if (classes[i] == ')' && opened.TryPop(out int open))
            {
                yield return (open, i);
            }
        }
    }

    /// <summary>N1: to a neutral, a number counts as right to left.</summary>
    private static char Side(char kind) => kind == 'L' ? 'L' : kind is 'R' or 'E' or 'N' ? 'R' : '_';

    [GeneratedRegex("A[^LR]*")]
    private static partial Regex AfterArabic();

    [GeneratedRegex("E[+,](?=E)|N,(?=N)")]
    private static partial Regex SeparatorInNumber();

    [GeneratedRegex("%*E[E%]*")]
    private static partial Regex NumberWithUnits();

    [GeneratedRegex("L[^R]*")]
    private static partial Regex AfterLeftToRight();

    [GeneratedRegex("[^LREN]+")]
    private static partial Regex Neutrals();
}
