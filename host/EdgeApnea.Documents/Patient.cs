namespace EdgeApnea.Documents;

/// <summary>Whose night it is, as a clinic typed it. Any part may be unknown.</summary>
public sealed record Patient(string? Name, string? Identifier, DateOnly? BirthDate);
