namespace EdgeApnea.Protocol;

/// <summary>The numbers are stored in logs. Readers pass over kinds that they do not know.</summary>
public enum RecordKind
{
    Header = 1,
    Epoch = 2,
    RawSecond = 3,
    End = 4,
}
