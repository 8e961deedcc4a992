using MathNet.Numerics;

namespace EdgeApnea.Analysis.Apnea;

/// <summary>Platt scaling: a line from the network's log-odds to those seen in people it has not met.</summary>
internal sealed record Calibration(double Slope, double Offset)
{
    public double Probability(double logOdds) => SpecialFunctions.Logistic(Slope * logOdds + Offset);
}
