namespace EdgeApnea.Clinic;

internal enum Taking
{
    Added,

    /// <summary>It was there already, and now has a patient.</summary>
    Filed,
    Known,

    /// <summary>It was there, but damaged.</summary>
    Repaired,
}

/// <summary>What became of a night that was offered to the archive.</summary>
internal sealed record Intaken(NightRecord Night, Taking How)
{
    /// <param name="name">Of the file or the night, to begin the sentence.</param>
    /// <param name="meantFor">The patient that it was offered for, if any.</param>
    public JobLine Line(string name, long? meantFor = null)
    {
        string whose = Night.Patient is { } patient ? $"under {patient.InSentence()}" : "with no patient yet";
        bool isMisfiled = meantFor is not null && meantFor != Night.Patient?.Id;
        (Outcome outcome, string text) = How switch
        {
            Taking.Added => (Outcome.Done, $"{name} was added{(Night.Patient is null ? "," : "")} {whose}."),
            Taking.Filed => (Outcome.Done, $"{name} was in the archive already, and is now filed {whose}."),
            _ => (isMisfiled ? Outcome.Warning : Outcome.Unchanged, $"{name} is in the archive already, {whose}."),
        };
        return How == Taking.Added && Night.Current?.FileWarning is { } warning
            ? new(Outcome.Warning, $"{text} {warning}", Link.ToNight(Night.Id))
            {
                Caveat = $"{(Night.Joined is [] ? $"{name}: " : "")}{warning} Try exporting it again.",
            }
            : new(outcome, text, Link.ToNight(Night.Id));
    }
}
