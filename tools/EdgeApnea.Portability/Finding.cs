namespace EdgeApnea.Portability;

internal sealed record Finding(Rule Rule, string Member, SourceLine? Line, string Construct)
{
    /// <summary>In the compiler's form, which editors and CI link to the source.</summary>
    public override string ToString()
    {
        string place = Line is null ? "" : $"{Line.File}({Line.Number}): ";
        return $"{place}error {Rule.Name}: {Member} {Construct}. {Rule.Advice}";
    }
}
