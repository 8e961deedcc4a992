namespace EdgeApnea.Firmware;

public interface IClock
{
    /// <summary>From any origin. It never goes back, and setting the wall clock does not move it.</summary>
    long Microseconds { get; }

    /// <summary>Local time as <see cref="System.DateTime.Ticks"/>; 0 until it is set, and once it is lost.</summary>
    long WallTicks { get; set; }
}
