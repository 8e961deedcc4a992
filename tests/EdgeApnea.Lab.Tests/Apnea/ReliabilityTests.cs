using EdgeApnea.Lab.Apnea;

namespace EdgeApnea.Lab.Tests.Apnea;

public class ReliabilityTests
{
    [Fact]
    public void Probabilities_that_come_true_as_often_as_stated_have_no_error() =>
        Assert.Equal(0, Error((0.25, true), (0.25, false), (0.25, false), (0.25, false), (1, true)), 12);

    [Fact]
    public void Errors_in_opposite_directions_do_not_cancel() =>
        Assert.Equal(0.75, Error((0.25, true), (0.75, false)), 12);

    private static double Error(params (double, bool)[] minutes) => Reliability.ExpectedError(Reliability.Bin(minutes));
}
