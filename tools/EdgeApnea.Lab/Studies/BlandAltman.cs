using EdgeApnea.Lab.Metrics;

namespace EdgeApnea.Lab.Studies;

/// <summary>Two measurements of each of some things, which ought to agree.</summary>
internal sealed record BlandAltman(string Title, string Unit, (double Ours, double Reference)[] Pairs)
{
    public Estimate Limits => Estimate.OfAgreement(Pairs.Select(pair => pair.Ours - pair.Reference));
}
