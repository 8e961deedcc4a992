using EdgeApnea.Lab.Learning;
using EdgeApnea.Lab.Metrics;

namespace EdgeApnea.Lab.Studies;

/// <param name="PaperPercent">The accuracy that the paper gives under each split in turn, as far as it does.</param>
internal sealed record Method(string Name, Learner Learner, params double[] PaperPercent);

/// <summary>One method under one split, with the test sides of all its folds pooled.</summary>
internal sealed record Run(string Name, string Dataset, string Split, double Accuracy, double Kappa, double? Paper);

/// <summary>Some methods on one dataset under some splits: one table of a study.</summary>
internal sealed record Comparison(string Title, Dataset Data, Splitting[] Splits, Method[] Methods)
{
    /// <summary>What a reader needs so as not to be misled.</summary>
    public string Remark { get; init; } = "";

    /// <summary>
    /// A run for each method and split, and first for a guess. None where there are not two classes, and none for a
    /// split that the people do not allow.
    /// </summary>
    public Run[] Measure() => Data.Examples.ByClass().Length < 2 ? [] :
    [
        .. from split in Splits.Index()
           let folds = split.Item.Divide(Data.Examples)
           where folds.Length > 0
           from method in Methods.Prepend(new Method("The commonest class", Guess.Fit))
           let tested = Test(method.Learner, folds)
           select new Run(
               method.Name,
               Data.Name,
               split.Item.Name,
               tested.Accuracy,
               double.IsFinite(tested.Kappa) ? tested.Kappa : 0,
               split.Index < method.PaperPercent.Length ? method.PaperPercent[split.Index] / 100 : null),
    ];

    private ConfusionMatrix Test(Learner learner, Split<Example>[] folds)
    {
        var tested = new ConfusionMatrix[folds.Length];
        Cores.For(folds.Length, i =>
        {
            IClassifier fitted = learner([.. folds[i].Training]);
            tested[i] = new(
                Data.Classes.Length, folds[i].Test.Select(each => (each.Class, fitted.Classify(each.Features))));
        });
        return ConfusionMatrix.Pool(tested);
    }
}
