using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>The nights on a card: 00000001.SUM with 00000001.RAW, and so on. Other files are left alone.</summary>
internal sealed class NightFolder(ICard card)
{
    private const int Digits = 8;

    public static string NameOf(int night, LogKind log) =>
        night.ToString("D8") + (log == LogKind.Summary ? ".SUM" : ".RAW");

    /// <summary>One more than any in use, so that a new night never adds to what is left of an old one.</summary>
    public int NextNumber()
    {
        int highest = 0;
        foreach (string name in card.List())
        {
            int number = NumberOf(name);
            highest = number > highest ? number : highest;
        }

        return highest + 1;
    }

    /// <summary>The first nights after that one, in order, up to the limit.</summary>
    public NightEntry[] ListAfter(int night, int limit)
    {
        string[] names = card.List();
        int[] numbers = new int[limit];
        int count = 0;
        for (night = Following(names, night); night > 0 && count < limit; night = Following(names, night))
        {
            numbers[count++] = night;
        }

        var entries = new NightEntry[count];
        for (int i = 0; i < count; i++)
        {
            entries[i] = new NightEntry(
                numbers[i],
                card.LengthOf(NameOf(numbers[i], LogKind.Summary)),
                card.LengthOf(NameOf(numbers[i], LogKind.Raw)));
        }

        return entries;
    }

    /// <summary>0 when no night follows.</summary>
    private static int Following(string[] names, int night)
    {
        int following = 0;
        foreach (string name in names)
        {
            int number = NumberOf(name);
            if (number > 0 && number > night && (following == 0 || number < following))
            {
                following = number;
            }
        }

        return following;
    }

    /// <summary>0 for a file that is no log.</summary>
    private static int NumberOf(string name)
    {
        int number = 0;
        for (int i = 0; i < Digits; i++)
        {
            if (i >= name.Length || name[i] is < '0' or > '9')
            {
                return 0;
            }

            number = number * 10 + (name[i] - '0');
        }

        return name.Substring(Digits) is ".SUM" or ".RAW" ? number : 0;
    }
}
