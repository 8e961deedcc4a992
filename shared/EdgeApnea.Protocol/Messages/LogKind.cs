namespace EdgeApnea.Protocol;

/// <summary>The two logs of a night. The numbers are sent.</summary>
public enum LogKind
{
    Summary = 0,
    Raw = 1,
}
