using EdgeApnea.Lab.Metrics;
using EdgeApnea.Lab.Results;

namespace EdgeApnea.Lab.Signals;

/// <summary>Measures what is found by rule and not by a model: beats, the pulse and the breathing rate.</summary>
internal sealed class SignalJob : IJob
{
    public string Name => "signals";

    public void Train(Workspace workspace) => workspace.Log.WriteLine("Beats, pulse and breathing need no training.");

    public void Evaluate(Workspace workspace, ResultSheet results)
    {
        LabelledEcg[] clean = [.. Headers(workspace, "mitdb", "*.hea").Select(header => new LabelledEcg(header))];
        LabelledEcg[] noisy = [.. Headers(workspace, "nstdb", "*.hea").Select(header => new LabelledEcg(header))];
        BedsideRecord[] bedside =
            [.. Headers(workspace, "bidmc", "bidmc??.hea").Select(header => new BedsideRecord(header))];

        results.Add(Beats(clean));
        results.Add(BeatsInNoise(noisy));
        Table rates = results.Add(new Table(
            "Rates on bidmc, a minute", "Rate", "Reference values", "Given", "Mean error", "Within 2", "Within 5"));
        AddRates(rates, "Pulse from light, each second", bedside, record => record.Pulse());
        AddRates(rates, "Breathing from ECG, each minute", bedside, record => record.Breathing());
    }

    private static IEnumerable<string> Headers(Workspace workspace, string folder, string pattern) =>
        Directory.GetFiles(workspace.Find(folder), pattern).Order(StringComparer.Ordinal);

    private static Table Beats(LabelledEcg[] records)
    {
        (string Name, BeatScore Score)[] scores = [.. records.Select(record => (record.Name, record.Score()))];
        Cell Share(Func<BeatScore, double> of) => Hundredths(Bootstrap.ByPerson(
            scores, record => record.Name, drawn => 100 * of(BeatScore.Sum(drawn.Select(record => record.Score)))));

        Table table = BeatTable("Beats on mitdb", "Record");
        BeatScore all = BeatScore.Sum(scores.Select(record => record.Score));
        table.Add("All", all.Labelled, all.Missed, all.False, Share(s => s.Sensitivity), Share(s => s.Predictivity));
        foreach ((string name, BeatScore score) in scores.OrderBy(record => -record.Score.Missed - record.Score.False))
        {
            AddScore(table, name, score);
        }

        return table;
    }

    /// <summary>After five clean minutes, two minutes with noise and two without take turns.</summary>
    private static Table BeatsInNoise(LabelledEcg[] records)
    {
        static bool IsNoisy(double seconds) => seconds >= 300 && (seconds - 300) % 240 < 120;

        Table table = BeatTable("Beats in the noisy minutes of nstdb", "Signal to noise");
        foreach (IGrouping<string, LabelledEcg> level in records.GroupBy(record => record.Name[^2..]).Reverse())
        {
            AddScore(
                table, $"{level.Key.TrimStart('0')} dB", BeatScore.Sum(level.Select(record => record.Score(IsNoisy))));
        }

        return table;
    }

    private static Table BeatTable(string title, string firstColumn) =>
        new(title, firstColumn, "Beats", "Missed", "False", "Sensitivity, %", "Predictivity, %");

    private static void AddScore(Table table, string name, BeatScore score) => table.Add(
        name,
        score.Labelled,
        score.Missed,
        score.False,
        Hundredths(100 * score.Sensitivity),
        Hundredths(100 * score.Predictivity));

    private static void AddRates(
        Table table, string name, BedsideRecord[] records, Func<BedsideRecord, IReadOnlyList<RatePair>> measure)
    {
        (string Name, IReadOnlyList<RatePair> Pairs)[] people =
            [.. records.Select(record => (record.Name, measure(record)))];
        Estimate Mean(Func<RatePair, double?> of) => Bootstrap.ByPerson(
            people, person => person.Name, drawn => drawn.SelectMany(person => person.Pairs).Average(of) ?? double.NaN);
        Cell Within(double limit) =>
            Cell.Percent(Mean(pair => pair.Error is { } error ? (error <= limit ? 1 : 0) : null));

        table.Add(
            name,
            people.Sum(person => person.Pairs.Count),
            Cell.Percent(Mean(pair => pair.Found is null ? 0 : 1)),
            Cell.Tenths(Mean(pair => pair.Error)),
            Within(2),
            Within(5));
    }

    private static Cell Hundredths(double value) => new($"{value:0.00}", value);

    private static Cell Hundredths(Estimate estimate) => new(estimate.Format("0.00"), estimate);
}
