using EdgeApnea.Benchmarks.Counting;

namespace EdgeApnea.Benchmarks.Tests.Counting;

public class CountingContextTests
{
    private static readonly CountingContext Context = new([typeof(Specimen).Assembly]);

    [Theory]
    [InlineData(0, 7)]
    [InlineData(1, 14)]
    [InlineData(1_000, 7_007)]
    public void Every_instruction_is_counted_once(int turns, long instructions) =>
        Assert.Equal(instructions, Context.Call<long>(CountLoop, turns, false));

    [Fact]
    public void Nothing_is_counted_in_a_pause() => Assert.Equal(0, Context.Call<long>(CountLoop, 1_000, true));

    [Theory]
    [InlineData(0, 11)]
    [InlineData(1, 21)]
    [InlineData(2, 31)]
    [InlineData(3, 1)]
    public void Switches_and_handlers_work_as_before(int choice, int result) =>
        Assert.Equal(result, Context.Call<int>(Specimen.Branch, choice));

    [Fact]
    public void What_allocates_on_the_interpreter_is_counted() =>
        Assert.Equal([1, 1, 1, 1, 1, 0], Context.Call<long[]>(CountAllocations));

    [Fact]
    public void The_longest_absence_of_a_class_is_found() =>
        Assert.InRange(Context.Call<long>(AbsenceAround, 1_000), 7_007, 7_020);

    private static long CountLoop(int turns, bool paused)
    {
        Tally.Restart(nameof(Specimen));
        Tally.IsPaused = paused;
        Specimen.Loop(turns);
        Tally.IsPaused = false;
        return Tally.InstructionsByClass().GetValueOrDefault(nameof(Specimen));
    }

    private static long[] CountAllocations()
    {
        Action[] acts =
        [
            () => Specimen.NewObject(), () => Specimen.NewArray(3), () => Specimen.Box(1), () => Specimen.Join("a"),
            () => Specimen.LocalStruct(1), () => Specimen.Copy([1, 2]),
        ];
        return Array.ConvertAll(acts, act =>
        {
            Tally.Restart(nameof(Specimen));
            act();
            return Tally.AllocationsByClass().GetValueOrDefault(nameof(Specimen));
        });
    }

    private static long AbsenceAround(int turns)
    {
        Tally.Restart(watchedClass: nameof(CountingContextTests));
        Specimen.Loop(turns / 2);
        Specimen.Loop(turns);
        Specimen.Loop(turns / 2);
        return Tally.LongestAbsence;
    }
}
