using CsCheck;

namespace EdgeApnea.Testing;

internal static class Seeded
{
    /// <summary>
    /// Tries the same cases on every run, which CsCheck's own seed does for the first case only. A case that fails is
    /// handed to CsCheck to shrink and print.
    /// </summary>
    public static void Holds<T>(this Gen<T> inputs, Action<T> property, int cases = 300)
    {
        for (int number = 0; number < cases; number++)
        {
            var random = new PCG(stream: 1, seed: (ulong)number);
            string seed = random.ToString();
            try
            {
                property(inputs.Generate(random, null, out _));
            }
            catch
            {
                inputs.Sample(property, seed: seed, iter: 1_000, threads: 1);
                throw;
            }
        }
    }
}
