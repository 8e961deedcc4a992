using System.Text.Json.Serialization;

namespace EdgeApnea.Methods.Learning;

/// <summary>Fits a scaling, a selection or a projection to the training side.</summary>
internal delegate ITransform Step(Example[] training);

/// <inheritdoc cref="IClassifier"/>
[JsonDerivedType(typeof(BoxCox), "boxCox")]
[JsonDerivedType(typeof(PrincipalComponents), "principalComponents")]
[JsonDerivedType(typeof(Scaling), "scaling")]
[JsonDerivedType(typeof(Selection), "selection")]
internal interface ITransform
{
    double[] Apply(double[] features);
}
