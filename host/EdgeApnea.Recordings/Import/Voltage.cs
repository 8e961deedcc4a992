namespace EdgeApnea.Recordings;

internal static class Voltage
{
    /// <summary>How many microvolts a unit stands for; null if it is no voltage.</summary>
    public static double? Microvolts(string unit)
    {
        string name = unit.Trim(' ', '[', ']', '(', ')').ToLowerInvariant().Replace("volts", "v").Replace("volt", "v");
        return name switch
        {
            "v" => 1e6,
            "mv" or "milliv" => 1e3,

            // The micro sign and Greek mu; then the micro sign's bytes in UTF-8, Shift JIS and DOS, read as Latin-1.
            "uv" or "microv" or "\u00B5v" or "\u03BCv" or "â\u00B5v" or "ƒêv" or "æv" => 1,
            "nv" => 1e-3,
            _ => null,
        };
    }
}
