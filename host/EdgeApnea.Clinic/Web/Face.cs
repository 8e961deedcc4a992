namespace EdgeApnea.Clinic;

/// <summary>Whom the server is for: a clinic, or one person at home. All else is common to both.</summary>
internal abstract class Face
{
    /// <summary>The tabs over every page. A page belongs to the one whose text is its title.</summary>
    public abstract IReadOnlyList<Link> Sections { get; }

    /// <summary>The style sheets and modules of every page, besides the common ones.</summary>
    public virtual IReadOnlyList<string> Assets => [];

    /// <summary>After which a browser is no longer known.</summary>
    public abstract TimeSpan LongestIdle { get; }

    /// <summary>Before the first request.</summary>
    /// <exception cref="ClinicException">The archive is not one that this face can serve.</exception>
    public abstract void Prepare();

    public abstract void Map(WebApplication app);

    /// <summary>The form beside the tabs.</summary>
    public abstract Html WayOut(Actor actor);

    /// <summary>What stands over a page's content.</summary>
    public abstract Html? Warnings(HttpContext context);

    /// <summary>The answer to a request from nobody known.</summary>
    public abstract IResult Demand(HttpContext context);

    /// <summary>The answer to a request that needs a night whose files are damaged.</summary>
    public abstract IResult Damage(long night, HttpContext context, int status);
}
