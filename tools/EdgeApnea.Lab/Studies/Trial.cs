using EdgeApnea.Lab.Learning;
using EdgeApnea.Lab.Metrics;
using EdgeApnea.Methods.Learning;

namespace EdgeApnea.Lab.Studies;

/// <param name="Posterior">For every class of the dataset.</param>
internal sealed record Prediction(Example Example, double[] Posterior);

/// <summary>One method under one split, with the test sides of all its folds pooled.</summary>
/// <param name="Paper">The paper's accuracy.</param>
internal sealed record Trial(Method Method, Splitting Split, Prediction[] Predictions, double? Paper)
{
    public ConfusionMatrix Confusion { get; } = new(
        Predictions[0].Posterior.Length,
        Predictions.Select(each => (each.Example.Class, Posteriors.Likeliest(each.Posterior))));

    public bool IsByPerson => Split.Name == Splitting.ByPersonName;

    public double Kappa => double.IsFinite(Confusion.Kappa) ? Confusion.Kappa : 0;

    /// <summary>The second of two classes, or else each that was tested, against the rest.</summary>
    public int[] Positives =>
        Confusion.Classes == 2 ? [1] : [.. Predictions.Select(each => each.Example.Class).Distinct().Order()];

    public Roc RocOf(int positive) =>
        new(Predictions.Select(each => (each.Posterior[positive], each.Example.Class == positive)));

    public Run Summarise(string name, Dataset data) => new(
        name,
        data.Name,
        Split.Name,
        Confusion.Accuracy,
        Kappa,
        Paper,
        data.Classes is [_, var second] ? second : null,
        Mean(Confusion.Recall),
        Mean(Confusion.Specificity),
        Mean(Confusion.Precision),
        Mean(Confusion.F1),
        Mean(positive => RocOf(positive).Area));

    private double? Mean(Func<int, double> ofClass) =>
        Positives.Average(ofClass) is var mean && double.IsFinite(mean) ? mean : null;
}

/// <summary>A trial as results.json has it. The last five are means over its positives, and null for 0 / 0.</summary>
internal sealed record Run(
    string Name,
    string Dataset,
    string Split,
    double Accuracy,
    double Kappa,
    double? Paper,
    string? Positive,
    double? Sensitivity,
    double? Specificity,
    double? Precision,
    double? F1,
    double? Auc);
