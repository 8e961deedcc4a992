using MathNet.Numerics;

namespace EdgeApnea.Analysis.Apnea;

/// <summary>Platt scaling: the line that turns the network's log-odds into those seen on people it has not met.</summary>
internal sealed record Calibration(double Slope, double Offset)
{
    public double Probability(double logOdds) => SpecialFunctions.Logistic(Slope * logOdds + Offset);
}
