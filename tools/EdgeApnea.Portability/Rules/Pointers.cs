namespace EdgeApnea.Portability;

/// <summary>Unsafe code: pointers, the instructions that the interpreter lacks, and sizeof, which is wrong.</summary>
internal sealed class Pointers : Rule
{
    public override string Advice =>
        "The metadata processor or the interpreter fails on unsafe code: use an array and an index.";

    public override string? Find(Site site) => site.Operation switch
    {
        "localloc" => "uses stackalloc",
        "calli" => "calls a function pointer",
        "sizeof" or "cpblk" or "initblk" or "arglist" or "mkrefany" or "refanytype" or "refanyval" =>
            $"uses {site.Operation}",
        _ when site.Declared is MethodDefinition { Body: { } body } && body.Variables.Any(local => local.IsPinned) =>
            "uses fixed",
        _ => site.Uses(type => type.IsPointer || type.IsFunctionPointer),
    };
}
