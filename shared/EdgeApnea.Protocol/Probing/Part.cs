namespace EdgeApnea.Protocol;

/// <summary>What can be inspected. The numbers are sent.</summary>
public enum Part
{
    Converter = 0,
    Oximeter = 1,
    Card = 2,
}
