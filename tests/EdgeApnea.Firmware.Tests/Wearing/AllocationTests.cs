namespace EdgeApnea.Firmware.Tests;

[Collection(nameof(RunsAlone))]
public class AllocationTests
{
    [Fact]
    public void A_night_allocates_nothing_through_presses_loose_sensors_and_changes_of_led_current()
    {
        var bed = new Bedside(passkey: 123_456);
        bed.Board.Card.ReservedBytes = 1_000_000;
        bed.BeginNight();

        long before = GC.GetAllocatedBytesForCurrentThread();
        bed.Run(40);
        bed.TakeOff();
        bed.Press();
        bed.Run(280);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
