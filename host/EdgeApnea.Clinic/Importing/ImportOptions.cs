using System.Globalization;
using EdgeApnea.Recordings;
using EdgeApnea.Workflow;

namespace EdgeApnea.Clinic;

/// <summary>The import page's controls for how a file is read, and what a message about a file calls them.</summary>
internal static class ImportOptions
{
    private const string SplitKey = "split";

    private static readonly SignalKind[] Signals =
    [
        SignalKind.Eeg, SignalKind.Eog, SignalKind.Ecg, SignalKind.Spo2, SignalKind.Pulse,
        .. SignalKinds.BreathingSensors, SignalKind.Position,
    ];

    private static readonly Control NoBreathing = new(InputSetting.NoBreathing, "Leave out airflow and effort");

    private static readonly Control Join = new(InputSetting.Join, "Join the files of one night");

    private static readonly Control Dates = new(InputSetting.DateOrder, "Order of dates");

    private static readonly (string Value, string Text, DateOrder Order)[] DateOrders =
    [
        ("dmy", "Day first", DateOrder.DayFirst),
        ("mdy", "Month first", DateOrder.MonthFirst),
        ("ymd", "Year first", DateOrder.YearFirst),
    ];

    private static readonly Control[] Inputs =
    [
        new(InputSetting.Interval, "Seconds from row to row"),
        new(InputSetting.TimeColumn, "Column of times"),
        new(InputSetting.RrColumn, "Column of RR intervals"),
        .. Signals.Select(signal => new Control(InputSetting.Channel(signal), $"{signal.Abbreviation()} channel")),
        new(InputSetting.PositionCodes, "Position codes"),
    ];

    /// <summary>What stands in a sentence for a setting that the page has no control for.</summary>
    private static readonly Control[] Elsewhere =
    [
        new(InputSetting.Inspect, "a viewer for such files"),
        new(InputSetting.Sync, "a wearable’s sync"),
        new(InputSetting.ExportFormat, "the export as"),
        new(InputSetting.From, "the time of lights off"),
        new(InputSetting.To, "the time of lights on"),
    ];

    /// <param name="joins">Whether that is ticked at first.</param>
    public static Html Fields(bool joins) => $"""
        <div><label class="tick"><input type="checkbox" name="{Join.Setting.Key}" {Html.If(joins, $"checked")}>
        {Join.Label}</label>
        <p class="soft">For one sleeper’s files that follow one another, or hold different signals of the same time.
        Tick it before you drop them.</p></div>
        {Controls.Tick(SplitKey, "Split a file of several days into nights")}
        {Reading()}
        """;

    public static Html Reading() => $"""
        <details><summary>Options, for a file that is not read rightly without them</summary>
        <div class="grid">
        {Controls.Choice(
            Dates.Label,
            Dates.Setting.Key,
            [("", "As the file shows"), .. DateOrders.Select(order => (order.Value, order.Text))])}
        {Html.Each(Inputs, input => Controls.Input(input.Label, input.Setting.Key))}
        </div>
        <p class="soft">“{ReadOptions.NoChannel}” leaves out a channel of breathing or position. Position codes are
        written as {PositionCodes.Example}, and the supine one is enough.</p>
        {Controls.Tick(NoBreathing.Setting.Key, NoBreathing.Label)}
        </details>
        """;

    public static bool Joins(Form form) => form.IsTicked(Join.Setting.Key);

    public static bool Splits(Form form) => form.IsTicked(SplitKey);

    public static ReadOptions Read(Form form) =>
        form.IsTicked(NoBreathing.Setting.Key) ? Typed(form).WithoutBreathing() : Typed(form);

    /// <summary>For an analysis whose notices name these controls.</summary>
    public static AnalysisRequest Request(ReadOptions reading) => new() { Reading = reading, SettingNames = NameOf };

    public static string NameOf(InputSetting setting)
    {
        string? value = setting.Key == Dates.Setting.Key
            ? Array.Find(DateOrders, order => order.Value == setting.Value).Text
            : setting.Value?.Trim('"');
        if (Inputs.Append(Dates).Append(Join).FirstOrDefault(Fits) is { } control)
        {
            return $"the import option “{control.Label}{(value is null ? "" : $": {value}")}”";
        }

        string name = Array.Find(Elsewhere, Fits)?.Label ?? $"the setting “{setting.Key.Replace('-', ' ')}”";
        return value is null ? name : $"{name} {value}";

        bool Fits(Control each) => each.Setting.Key == setting.Key;
    }

    private static ReadOptions Typed(Form form) => new()
    {
        Channels = Signals
            .Select(signal => (Signal: signal, Label: form.Optional(InputSetting.Channel(signal).Key, "the label")))
            .Where(given => given.Label is not null)
            .ToDictionary(given => given.Signal, given => given.Label!),
        RrColumn = form.Optional(InputSetting.RrColumn.Key, "the column"),
        TimeColumn = form.Optional(InputSetting.TimeColumn.Key, "the column"),
        RowSeconds = form.Optional(InputSetting.Interval.Key, "the interval")?.Replace(',', '.') switch
        {
            null => null,
            var text when double.TryParse(text, CultureInfo.InvariantCulture, out double seconds)
                && seconds is >= 0.001 and <= 10 => seconds,
            _ => throw new ClinicException("Give the seconds from row to row, from 0.001 to 10."),
        },
        DateOrder = DateOrders.Where(order => order.Value == form.Optional(Dates.Setting.Key, "the order"))
            .Select(order => (DateOrder?)order.Order)
            .FirstOrDefault(),
        PositionCodes = form.Optional(InputSetting.PositionCodes.Key, "the position codes") is { } codes
            ? PositionCodes.Parse(codes)
                ?? throw new ClinicException($"The position codes cannot be read. {PositionCodes.Advice}")
            : null,
    };

    private sealed record Control(InputSetting Setting, string Label);
}
