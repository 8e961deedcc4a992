namespace EdgeApnea.Portability;

/// <summary>One kind of code that compiles for nanoFramework and must not run on it.</summary>
internal abstract class Rule
{
    public string Name => GetType().Name;

    /// <summary>What goes wrong, and what to write instead.</summary>
    public abstract string Advice { get; }

    /// <returns>What the site does that is refused, such as "uses Double"; null when it is sound.</returns>
    public abstract string? Find(Site site);
}
