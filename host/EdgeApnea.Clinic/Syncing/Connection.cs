using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>A device that has answered, or its card. Disposing closes the link.</summary>
/// <param name="Link">Null for a card.</param>
internal sealed record Connection(Place Place, ILink? Link, INightSource Source) : IDisposable
{
    /// <summary>Takes the link over, and closes it if nothing answers.</summary>
    public static Connection Over(Place place, ILink? link)
    {
        try
        {
            INightSource source = link is null ? CardReader.Open(place.Name) : DeviceClient.Connect(link, place.Name);
            return new(place, link, source);
        }
        catch
        {
            (link as IDisposable)?.Dispose();
            throw;
        }
    }

    /// <summary>From now on, stopping the job also ends a wait for a device that is out of range.</summary>
    public void StopWith(Job job) => (Link as BleLink)?.Cancel = job.Cancel;

    public void Dispose() => (Link as IDisposable)?.Dispose();
}
