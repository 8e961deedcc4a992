using EdgeApnea.Protocol;

namespace EdgeApnea.Fuzz.Tests;

public class FrameRepairTests
{
    private const int KindAt = 2;
    private const int SequenceAt = 7;

    [Fact]
    public void A_changed_frame_is_lost_until_it_is_repaired()
    {
        byte[] bytes = [.. Done(1), .. Done(2)];
        bytes[Done(1).Length + KindAt] = (byte)MessageKind.Digest;
        bytes[Done(1).Length + SequenceAt] = 9;

        Assert.Equal([(MessageKind.Done, 1)], Read(bytes));
        Assert.Equal([(MessageKind.Done, 1), (MessageKind.Digest, 9)], Read(FrameRepair.Apply(bytes)));
    }

    [Fact]
    public void Damage_after_a_stray_byte_or_in_a_cut_frame_stays()
    {
        byte[] changed = Done(1);
        changed[SequenceAt]++;

        Assert.Equal([0, .. changed], FrameRepair.Apply([0, .. changed]));
        Assert.Equal(changed[..^1], FrameRepair.Apply(changed[..^1]));
    }

    private static byte[] Done(int sequence) => ScriptedLink.Messages(device => device.Done(sequence));

    private static IEnumerable<(MessageKind, int)> Read(byte[] bytes) =>
        ScriptedLink.Replies(bytes).Select(reply => (reply.Kind, reply.Sequence));
}
