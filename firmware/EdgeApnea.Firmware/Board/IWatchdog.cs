namespace EdgeApnea.Firmware;

/// <summary>Restarts a board whose firmware has hung, so that the night goes on.</summary>
public interface IWatchdog
{
    /// <summary>Called at each poll. On a slow board the longest poll takes several seconds: allow 30.</summary>
    void Feed();
}
