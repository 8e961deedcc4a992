using System.Text.Json;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Lab.Neural;
using MathNet.Numerics;

namespace EdgeApnea.Lab.Apnea;

/// <summary>What a network made of a night that it had not learnt from, when given only some of its signals.</summary>
internal sealed record HeldOutScores(ScoredNight Night, ApneaSignals Signals, MinuteScore[] Scores)
{
    public static IEnumerable<HeldOutScores> Of(ApneaModel model, IEnumerable<ScoredNight> nights) =>
        from night in nights
        from signals in night.SignalChoices
        select new HeldOutScores(night, signals, model.Score(night.Timeline, signals));
}

/// <summary>All that is fitted after the network, and stored with it.</summary>
internal sealed record ApneaConstants(BySignals<Calibration> Calibration, BySignals<AhiFormula> Ahi)
{
    private const double Tolerance = 1e-7;

    public static ApneaConstants Fit(IReadOnlyList<HeldOutScores> heldOut)
    {
        BySignals<Calibration> calibration = ForEach(signals => FitCalibration(
        [
            .. from scores in heldOut
               from minute in scores.Scores.Zip(scores.Night.Minutes)
               where scores.Signals == signals && minute.First.Signals == signals && minute.Second is not null
               select (minute.First.LogOdds, minute.Second!.Value),
        ]));

        // slpdb has no AHI of its own here, and it marks an event again in each epoch that it reaches into.
        BySignals<AhiFormula> ahi = ForEach(signals => FitAhi(
        [
            .. from scores in heldOut
               where scores.Signals == signals && scores.Night.Set != ApneaSets.Slpdb
               select (Tally(scores, calibration), scores.Night.Ahi),
        ]));
        return new ApneaConstants(calibration, ahi);
    }

    /// <summary>The line of greatest likelihood.</summary>
    public static Calibration FitCalibration((double LogOdds, bool IsApnea)[] minutes)
    {
        (double slope, double offset) = FindMinimum.OfFunction(LogLoss, 1, 0, Tolerance);
        return new Calibration(slope, offset);

        double LogLoss(double slope, double offset) => minutes.Average(minute =>
            double.LogP1(Math.Exp((minute.IsApnea ? -1 : 1) * (slope * minute.LogOdds + offset))));
    }

    /// <summary>
    /// Least squares between the roots of the indices, with no weight below zero. The margin is the split-conformal
    /// quantile of what is left, which assumes nothing of the errors' distribution.
    /// </summary>
    public static AhiFormula FitAhi((EventTally[] Tallies, double Ahi)[] nights)
    {
        (double perMinute, double perFall) = FindMinimum.OfFunction(
            (minute, fall) => Errors(Formula(minute, fall)).Average(error => error * error), 1, 0.1, Tolerance);
        AhiFormula formula = Formula(perMinute, perFall);
        int rank = Math.Min((int)Math.Ceiling((nights.Length + 1) * AhiEstimate.Coverage), nights.Length);
        return formula with { Margin = Errors(formula).Select(Math.Abs).Order().ElementAt(rank - 1) };

        AhiFormula Formula(double minute, double fall) => new(
            Math.Abs(minute),
            nights.Any(night => night.Tallies.Any(tally => tally.Desaturations > 0)) ? Math.Abs(fall) : 0,
            Margin: 0);

        IEnumerable<double> Errors(AhiFormula formula) => nights.Select(night =>
            Math.Sqrt(night.Tallies.Sum(formula.Events) / night.Tallies.Sum(tally => tally.Hours))
            - Math.Sqrt(night.Ahi));
    }

    public byte[] StoreIn(byte[] network) => OnnxMetadata.Add(
        network,
        (ApneaModel.CalibrationKey, JsonSerializer.Serialize(Calibration)),
        (ApneaModel.AhiKey, JsonSerializer.Serialize(Ahi)));

    private static EventTally[] Tally(HeldOutScores scores, BySignals<Calibration> calibration) => EventTally.Count(
        scores.Night.Timeline,
        ApneaDetector.Calibrate(scores.Scores, calibration),
        [.. scores.Night.Timeline.Epochs.Select(_ => true)]);

    private static BySignals<T> ForEach<T>(Func<ApneaSignals, T> fit) =>
        new(fit(ApneaSignals.Spo2), fit(ApneaSignals.Beats), fit(ApneaSignals.Both));
}
