namespace EdgeApnea.Protocol;

/// <summary>The range of a Bluetooth passkey: six digits, the first of them not 0.</summary>
public static class Passkey
{
    public const int Least = 100_000;
    public const int Most = 999_999;
}
