namespace EdgeApnea.Portability;

internal static class Rulebook
{
    public static IReadOnlyList<Rule> Rules { get; } =
    [
        new Generics(),
        new RectangularArrays(),
        new Pointers(),
        new InterfaceBodies(),
        new HiddenMethods(),
        new MutableStructs(),
        new UnsignedIntegers(),
        new UnsignedWidening(),
        new InitialiserOrder(),
        new CheckedArithmetic(),
        new EnumNames(),
        new FloatingPoint(),
    ];

    /// <summary>In the order of the source, and once for each rule and line.</summary>
    public static IEnumerable<Finding> Check(IEnumerable<Site> sites) =>
        (from site in sites
         from rule in Rules
         let construct = rule.Find(site)
         where construct is not null
         select new Finding(rule, site.Member.Path(), site.Line, construct))
        .DistinctBy(finding => (finding.Rule, finding.Member, finding.Line))
        .OrderBy(finding => finding.Line?.File, StringComparer.Ordinal)
        .ThenBy(finding => finding.Line?.Number);
}
