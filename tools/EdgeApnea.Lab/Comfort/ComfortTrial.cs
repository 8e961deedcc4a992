using System.Collections.Concurrent;
using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Lab.Apnea;
using EdgeApnea.Lab.Events;
using EdgeApnea.Methods;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Lab.Comfort;

/// <summary>What became of one severe night. A night that is inconclusive has a headline that says so.</summary>
internal sealed record SpoiltNight(string Name, NightFindings Clean, NightFindings Spoilt)
{
    public Severity Severity => Spoilt.Apnea?.Severity ?? Severity.Inconclusive;

    public bool IsComforted => Severity is Severity.Normal or Severity.Mild;

    public bool LostLowOxygen => Clean.Oximetry?.IsLow == true && Spoilt.Oximetry?.IsLow != true;
}

/// <summary>Spoils hugcdn-oxi's severe nights, and looks for the same faults in every clean night.</summary>
internal sealed class ComfortTrial(Workspace workspace)
{
    private static readonly string[] FaultCodes =
    [
        "signal-flat", "spo2-coarse", "spo2-swapped", "more-than-a-night", "spo2-too-coarse", "spo2-stalls",
        "spo2-drops-out", "rhythm-may-hide-apnea", "beats-of-many-nights",
    ];

    private readonly ApneaSets _sets = new(workspace);
    private readonly ConcurrentDictionary<(string Name, ApneaSignals Signal), NightFindings> _clean = [];

    private (string Name, AugmentedNight Night)[] Severe => field ??= Group("D");

    private AugmentedNight[] Calm => field ??= [.. Group("C").Select(each => each.Night)];

    /// <summary>Of the patients whose clean night shows moderate apnea or worse by that signal.</summary>
    /// <param name="every">2 for every second patient, and so on.</param>
    public SpoiltNight[] Spoil(Spoiling spoiling, int seed, int every = 1)
    {
        AugmentedNight[] calm = [.. Calm.Select(spoiling.Kept)];
        return
        [
            .. AllCores.Select(Severe.Index().Where(each => (each.Index + seed) % every == 0).ToArray(), each =>
            {
                AugmentedNight night = spoiling.Kept(each.Item.Night);
                var dice = new Random(1000 * seed + each.Index);
                NightFindings clean = _clean.GetOrAdd((each.Item.Name, spoiling.Signal), _ => Analyse(night));
                return new SpoiltNight(each.Item.Name, clean, Analyse(spoiling.Apply(night, calm, dice)));
            }).Where(night => night.Clean.Apnea!.Severity >= Severity.Moderate),
        ];
    }

    /// <summary>Each real night, with each choice of its signals, and the faults that it is said to have.</summary>
    public static (LabNight Night, string[] Codes)[] Clean(LabNight[] nights) => AllCores.Select(nights, night =>
    {
        NightFindings found = night.ScreenedBy(Screener.Shipped).Findings;
        IEnumerable<Notice?> notices = [.. found.Notices, found.Apnea?.Inconclusive];
        return (night, notices.OfType<Notice>().Where(IsOfFault).Select(notice => notice.Code).ToArray());
    });

    /// <summary>
    /// How many of a group's nights are said to be swapped. The data has no pulse, so that is made from the beats.
    /// </summary>
    /// <param name="medianBpm">What the pulse is brought to.</param>
    public (int Noticed, int Nights) Swapped(string group, int medianBpm, bool isSwapped)
    {
        bool[] noticed = AllCores.Select(Group(group), each =>
        {
            (double?[] spo2, double?[] pulse) = (each.Night.Spo2Percent, PulseOf(each.Night, medianBpm));
            var night = new AugmentedNight(isSwapped ? pulse : spo2, []) { PulseBpm = isSwapped ? spo2 : pulse };
            return Analyse(night).Oximetry!.IsSwapped;
        });
        return (noticed.Count(each => each), noticed.Length);
    }

    private static bool IsOfFault(Notice notice) => FaultCodes.Contains(notice.Code)
        && notice.Arguments.GetValueOrDefault("signal") is null or "spo2";

    /// <summary>The mean rate of the last eight beats, as an oximeter shows it.</summary>
    private static double?[] PulseOf(AugmentedNight night, int medianBpm)
    {
        double[] beats = night.BeatSeconds;
        double[] rates = Series.Of(night.Spo2Percent.Length, second =>
        {
            int last = Math.Clamp(Math.Abs(Array.BinarySearch(beats, second)) - 2, 8, beats.Length - 1);
            return 8 / (beats[last] - beats[last - 8]);
        });
        double scale = medianBpm / rates.Median();
        return [.. rates.Select(rate => (double?)Math.Round(scale * rate))];
    }

    private static NightFindings Analyse(AugmentedNight night) =>
        NightFindings.Of(night.Summarise(), new RecordingFacts("spoilt", null, RecordingOrigin.Imported));

    private (string Name, AugmentedNight Night)[] Group(string name) =>
    [
        .. from record in RecordRow.ReadAll(workspace.Find($"{ApneaSets.Hugcdn}/records.csv"))
           where record["group"] == name
           select (record.Name, AugmentedNight.Of(_sets.Summarise($"{ApneaSets.Hugcdn}/{record.Name}"))),
    ];
}
