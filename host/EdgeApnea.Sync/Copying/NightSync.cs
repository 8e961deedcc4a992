using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Sync;

/// <summary>
/// Brings a folder up to date with a device or a card. A copy in the folder only ever grows, and what was fetched
/// before a break is not fetched again.
/// </summary>
/// <exception cref="IOException">The folder is a file.</exception>
public sealed class NightSync(INightSource source, string folder)
{
    private readonly SyncFolder _folder = new(folder);

    /// <summary>Null for summaries alone.</summary>
    public RawRequest? Raw { get; init; }

    /// <summary>Called on the thread that runs the sync.</summary>
    public IProgress<SyncProgress>? Progress { get; init; }

    /// <summary>Copies every night, oldest first. One that fails does not stop the others.</summary>
    /// <inheritdoc cref="Copy" path="/exception"/>
    public IEnumerable<SyncedNight> CopyAll(CancellationToken cancel = default) =>
        source.ListNights().Select(night => Copy(night, cancel));

    /// <param name="night">As the source has just listed it.</param>
    /// <exception cref="DeviceException">The link is lost, so no other night can come either.</exception>
    /// <exception cref="OperationCanceledException">It was stopped. The next sync goes on from there.</exception>
    public SyncedNight Copy(NightEntry night, CancellationToken cancel = default)
    {
        var warnings = new List<string>();
        try
        {
            if (source.ReadHeader(night, cancel) is not NightHeader header)
            {
                Warn("was skipped: its summary log is empty or damaged.");
                return new SyncedNight(night.Number, null, warnings);
            }

            using PartialNight partial = _folder.OpenPartial(header.Identity);
            var transfer = new NightTransfer(new CardNight(source, night, header, cancel), partial, Warn, Progress);
            string path = transfer.Run(_folder, Raw);
            return new SyncedNight(night.Number, path, warnings) { LacksNeededRaw = transfer.LacksNeededRaw };
        }
        catch (Exception failure) when (ConcernsOneNight(failure))
        {
            return new SyncedNight(
                night.Number, null, warnings, $"night {night.Number} was not copied. {failure.Message}");
        }

        void Warn(string predicate) => warnings.Add($"{source.Name}: night {night.Number} {predicate}");
    }

    /// <summary>A device that refuses is still there to be asked for the next night.</summary>
    internal static bool ConcernsOneNight(Exception failure) =>
        failure is (IOException or UnauthorizedAccessException) and not DeviceException { Refusal: null };
}
