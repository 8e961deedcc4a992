namespace EdgeApnea.Cli;

internal static class ExitStatus
{
    /// <summary>An inconclusive night is done too.</summary>
    public const int Done = 0;

    /// <summary>An input, a device or a check failed.</summary>
    public const int Failed = 1;

    public const int WrongUsage = 2;
}
