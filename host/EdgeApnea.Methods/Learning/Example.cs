namespace EdgeApnea.Methods.Learning;

/// <summary>One labelled stretch of one person's recording.</summary>
/// <param name="Features">All finite.</param>
internal sealed record Example(double[] Features, int Class, string Person)
{
    public string Recording { get; init; } = Person;

    /// <summary>A class of people, such as a severity; empty where there is none.</summary>
    public string Group { get; init; } = "";
}
