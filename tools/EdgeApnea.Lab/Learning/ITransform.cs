namespace EdgeApnea.Lab.Learning;

/// <summary>Fits a scaling, a selection or a projection to the training side.</summary>
internal delegate ITransform Step(Example[] training);

internal interface ITransform
{
    double[] Apply(double[] features);
}
