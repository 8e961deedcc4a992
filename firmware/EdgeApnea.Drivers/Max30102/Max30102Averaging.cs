namespace EdgeApnea.Drivers;

/// <summary>The SMP_AVE field: how many samples are averaged into each one of the FIFO.</summary>
public enum Max30102Averaging
{
    None = 0,
    Of2 = 1,
    Of4 = 2,
    Of8 = 3,
    Of16 = 4,
    Of32 = 5,
}
