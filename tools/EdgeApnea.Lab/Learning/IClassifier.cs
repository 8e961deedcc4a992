namespace EdgeApnea.Lab.Learning;

/// <summary>Fits a classifier. It is handed the training side alone, so nothing that it chooses can leak.</summary>
internal delegate IClassifier Learner(Example[] training);

internal interface IClassifier
{
    /// <summary>One of the classes that it was trained on.</summary>
    int Classify(double[] features);
}
