using System.Globalization;
using System.Text.RegularExpressions;

namespace EdgeApnea.Sync;

/// <summary>A moment in a night, as a person names it.</summary>
/// <param name="Value">The time on the clock, which a night with no date takes as the time since its start.</param>
/// <param name="IsFromStart">Whether it is the time since the start for any night.</param>
public readonly partial record struct NightTime(TimeSpan Value, bool IsFromStart)
{
    /// <summary>02:10 or 02:10:30 on a 24-hour clock, or +3:40 from the start. Null for any other text.</summary>
    public static NightTime? Parse(string text)
    {
        if (Form().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var time = new NightTime(new TimeSpan(Number("h"), Number("m"), Number("s")), parts["plus"].Success);
        return time.IsFromStart || time.Value <= TimeSpan.FromDays(1) ? time : null;

        int Number(string part) => int.Parse($"0{parts[part].Value}", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"^(?<plus>\+)?(?<h>[0-9]{1,2}):(?<m>[0-5][0-9])(:(?<s>[0-5][0-9]))?\z")]
    private static partial Regex Form();
}
