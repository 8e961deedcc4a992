using System.Numerics;

namespace EdgeApnea.Protocol.Tests;

public class ChecksumTests
{
    [Fact]
    public void It_is_the_polynomial_that_the_manual_gives()
    {
        var random = new Random(1);
        for (int length = 0; length < 200; length++)
        {
            byte[] bytes = new byte[length];
            random.NextBytes(bytes);
            IEnumerable<int> terms = bytes.Chunk(4)
                .SelectMany(chunk => chunk.Length == 4 ? [BitConverter.ToInt32(chunk)] : chunk.Select(b => (int)b));
            BigInteger sum = terms.Append(0).Aggregate((BigInteger)length, (total, term) => total * 663_608_943 + term);
            const long Prime = 4_294_967_291;

            Assert.Equal((uint)((sum % Prime + Prime) % Prime), (uint)Checksum.Of(bytes, 0, length));
        }
    }

    [Fact]
    public void No_one_or_two_flipped_bits_go_unseen()
    {
        byte[] bytes = new byte[63];
        new Random(2).NextBytes(bytes);
        int intact = Checksum.Of(bytes, 0, bytes.Length);
        for (int first = 0; first < bytes.Length * 8; first++)
        {
            for (int second = first; second < bytes.Length * 8; second++)
            {
                byte[] damaged = [.. bytes];
                damaged[first / 8] ^= (byte)(1 << first % 8);
                damaged[second / 8] ^= (byte)(second == first ? 0 : 1 << second % 8);
                Assert.NotEqual(intact, Checksum.Of(damaged, 0, damaged.Length));
            }
        }
    }

    [Fact]
    public void An_erased_sector_does_not_match_its_own_bytes()
    {
        Assert.NotEqual(0, Checksum.Of(new byte[508], 0, 508));
        Assert.NotEqual(-1, Checksum.Of([.. Enumerable.Repeat((byte)0xFF, 508)], 0, 508));
    }
}
