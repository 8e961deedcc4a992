namespace EdgeApnea.Downloads;

/// <summary>Something in a download that others made.</summary>
/// <param name="Title">Its name and version.</param>
/// <param name="Licences">The SPDX identifiers of all that apply, each the name of a file in Licences.</param>
/// <param name="Credit">Its copyright and its address, a line each.</param>
internal sealed record Component(string Title, IReadOnlyList<string> Licences, string Credit)
{
    /// <summary>The texts that its makers ship with it.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];
}
