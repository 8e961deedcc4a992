using EdgeApnea.Benchmarks.Budgets;
using EdgeApnea.Signal;

namespace EdgeApnea.Benchmarks.Tests.Budgets;

public class NanoHeapTests
{
    [Fact]
    public void Arrays_of_numbers_are_packed_and_rounded_up_to_blocks() => Assert.Equal(
        [24, 36, 420, 828],
        new Array[] { new byte[4], new byte[5], new int[100], new long[100] }.Select(a => NanoHeap.BytesHeldBy(a, [])));

    [Fact]
    public void What_is_reached_twice_or_in_a_circle_is_weighed_once()
    {
        byte[] shared = new byte[100];
        object?[] root = [shared, shared, null];
        root[2] = root;

        Assert.Equal(60 + 120, NanoHeap.BytesHeldBy(root, []));
    }

    [Fact]
    public void An_object_takes_a_block_and_one_for_each_field() =>
        Assert.Equal(4 * 12, WithSignal(new Spo2Curve(1, 2, 3)) - WithSignal(0));

    [Fact]
    public void Static_tables_are_weighed() => Assert.True(WithSignal(0) > 129 * sizeof(int));

    [Fact]
    public void A_delegate_holds_its_target() =>
        Assert.Equal((3 + 4) * 12, WithSignal(new Func<int, int>(new Spo2Curve(1, 2, 3).Spo2Tenths)) - WithSignal(0));

    [Fact]
    public void Objects_of_other_assemblies_are_left_out() =>
        Assert.Equal(0, NanoHeap.BytesHeldBy(new SignalSecond(), []));

    private static long WithSignal(object root) => NanoHeap.BytesHeldBy(root, [typeof(Summariser).Assembly]);
}
