using EdgeApnea.Analysis.Trends;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>A night that comes from another archive, with all that was said of it there.</summary>
/// <param name="Files">In one folder: its recordings in order, and the parts that they are read from.</param>
internal sealed record CarriedNight(IReadOnlyList<string> Files, ReadOptions Reading, NightLabel? Label)
{
    public static CarriedNight Of(Archive archive, NightRecord night) =>
        new(night.PathsIn(archive), night.Reading, night.Label());

    /// <exception cref="ClinicException">Each file is a part of another.</exception>
    public Arrival ToArrival()
    {
        Dictionary<string, IReadOnlyList<string>> recordings = FileImport.Recordings(Files);
        return recordings.Count > 0
            ? new(new Sitting(Files.Where(recordings.ContainsKey)), path => recordings[path]) { Label = Label }
            : throw new ClinicException("none of its files is a recording.");
    }
}
