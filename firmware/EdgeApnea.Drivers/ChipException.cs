using System.IO;

namespace EdgeApnea.Drivers;

/// <summary>A chip does not behave as its datasheet says. The message is one line, and says what to check.</summary>
public sealed class ChipException(ChipFault fault, string message) : IOException(message)
{
    public ChipFault Fault { get; } = fault;

    internal static string Hex(int value) => "0x" + value.ToString("X2");
}
