using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Lab.Cohorts;
using EdgeApnea.Lab.Features;
using EdgeApnea.Lab.Learning;
using EdgeApnea.Lab.Staging;
using EdgeApnea.Recordings;
using MathNet.Numerics.LinearAlgebra;

namespace EdgeApnea.Lab.Studies;

/// <summary>Pan's examples: from raw signals, or as far as they go from the tables of Sleep-EDF.</summary>
internal static class PanEpochs
{
    /// <summary>How many of the features from the tables, from the first on, are of Fpz-Cz.</summary>
    public const int OfFpzCz = 9;

    public const int Seconds = 30;

    private const int MostEpochsForIca = 40;

    private static readonly string[] Stages = ["wake", "light", "slow-wave", "REM"];
    private static readonly string[] Spectral =
        ["rel_delta", "rel_theta", "rel_alpha", "rel_beta", "rel_gamma", "sef95"];

    private static readonly string[] Hjorth =
    [
        .. from channel in (string[])["FpzCz", "PzOz", "EOG"]
           from measure in (string[])["std", "hjorth_mobility", "hjorth_complexity"]
           select $"{channel}_{measure}",
    ];

    /// <summary>From up to two channels of EEG and one of EOG.</summary>
    public static Dataset Of(Cohort cohort, bool isQuick)
    {
        var montage = new Montage(cohort, (SignalRole.Eeg, 2), (SignalRole.Eog, 1));
        Dataset epochs = Dataset.Of(
            cohort, Stages, member => montage.Labels is [] ? [] : Measure(member, montage.Channels(member), isQuick));
        return epochs with { Sources = montage.Labels };
    }

    /// <summary>The paper's 20 young people.</summary>
    public static Dataset OfSleepEdf(Workspace workspace, bool isQuick) => Dataset.Of("sleep-edf", Stages,
    [
        .. from path in Directory.GetFiles(workspace.Find("sleep-edf/time-features"), "SC4*")
               .Where(path => Path.GetFileName(path)[3] is '0' or '1')
               .Order(StringComparer.Ordinal)
               .Take(isQuick ? 8 : 40)
           let name = Path.GetFileName(path)
           from epoch in SleepEdf.Columns(workspace.Find($"sleep-edf/wavelet/{name}"), Spectral).Join(
               SleepEdf.Columns(path, Hjorth),
               spectral => spectral.Number,
               shape => shape.Number,
               (spectral, shape) => (shape.Stage, Values: spectral.Values.Concat(shape.Values)))
           select new Example([.. epoch.Values], ClassOf(epoch.Stage), SleepEdf.Person(name)) { Recording = name },
    ]);

    private static int ClassOf(SleepStage stage) =>
        stage switch { SleepStage.Wake => 0, SleepStage.N1 or SleepStage.N2 => 1, SleepStage.N3 => 2, _ => 3 };

    private static IEnumerable<(double[], int)> Measure(Member member, Channel[] channels, bool isQuick)
    {
        double rateHz = channels.Select(channel => channel.RateHz).Distinct().ToArray() is [>= 70 and var shared]
            ? shared
            : throw new LabException($"{member.Path}: this study needs its EEG and EOG at one rate, of 70 Hz or more.");
        Scored[] staged =
            member.Stretches.Where(epoch => epoch.Stage is not null).ToArray().AtMost(isQuick ? 60 : int.MaxValue);

        // Null for an epoch that lacks signal.
        Matrix<double>? Filtered(Scored epoch) =>
            channels.Select(channel => Excerpts.Samples(channel, epoch.StartSeconds, Seconds)).ToArray() is var rows
            && rows.All(row => row.All(double.IsFinite))
                ? CreateMatrix.DenseOfRowArrays(rows.Select(row => BandPassed.Of(row, rateHz).Samples))
                : null;

        Matrix<double>[] sample = channels.Length == 1
            ? []
            : [.. staged.Shuffled().Select(Filtered).OfType<Matrix<double>>().Take(MostEpochsForIca)];
        Matrix<double> unmixing = sample.Length == 0
            ? CreateMatrix.DenseIdentity<double>(channels.Length)
            : Infomax.Unmixing(sample.Aggregate((before, next) => before.Append(next)))
                ?? throw new LabException($"{member.Path}: one channel is a copy or a mixture of the others.");
        return staged.Select(epoch => (
            Filtered(epoch) is { } mixed
                ? [.. (unmixing * mixed).ToRowArrays().SelectMany(row => EpochFeatures.Of(BandPassed.Of(row, rateHz)))]
                : new[] { double.NaN },
            ClassOf(epoch.Stage!.Value)));
    }
}
