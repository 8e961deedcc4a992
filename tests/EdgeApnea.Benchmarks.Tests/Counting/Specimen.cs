namespace EdgeApnea.Benchmarks.Tests.Counting;

/// <summary>Code whose IL is plain to see.</summary>
internal static class Specimen
{
    /// <summary>Seven instructions to enter and leave, and seven a turn.</summary>
    public static void Loop(int turns)
    {
        for (int i = 0; i < turns; i++)
        {
        }
    }

    public static int Branch(int choice)
    {
        int result = 0;
        try
        {
            switch (choice)
            {
                case 0:
                    result = 10;
                    break;
                case 1:
                    result = 20;
                    break;
                case 2:
                    result = 1 / (choice - 2);
                    break;
            }
        }
        catch (DivideByZeroException) when (choice == 2)
        {
            result = 30;
        }
        finally
        {
            result++;
        }

        return result;
    }

    public static object NewObject() => new();

    public static int[] NewArray(int length) => new int[length];

    public static object Box(int value) => value;

    public static string Join(string text) => text + text;

    public static long LocalStruct(long ticks)
    {
        TimeSpan span = default;
        return span.Ticks + ticks;
    }

    public static int Copy(int[] values)
    {
        Array.Copy(values, 0, values, 1, 1);
        return values.Length;
    }
}
