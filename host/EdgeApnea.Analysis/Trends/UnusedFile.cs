namespace EdgeApnea.Analysis.Trends;

/// <summary>A file that was given for a study, and that gave it no night.</summary>
/// <param name="Name">A user's text.</param>
/// <param name="Reason">Whole sentences.</param>
/// <param name="IsUnreadable">Whether a night may be missing for it.</param>
public sealed record UnusedFile(string Name, string Reason, bool IsUnreadable);
