using System.Globalization;
using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Chart;

namespace EdgeApnea.Reports.Trends;

/// <summary>The lanes of a study, with a column for each night. Days without a recording take no room.</summary>
internal sealed class TrendChart
{
    /// <summary>Lanes count in seconds, so a column is given this many.</summary>
    private const int Column = 100;

    private const int MostTicks = 7;

    /// <summary>So that a few nights do not get bars as wide as the page.</summary>
    private const int FewestColumns = 7;

    private const int MostGroupRows = 8;

    private static readonly int[] Levels =
        [0, Severities.MildAhi, Severities.ModerateAhi, Severities.SevereAhi, 60, 90, 120];

    private static readonly int[] MinuteSteps = [5, 10, 15, 30, 60, 120];

    private static readonly Colour[] Colours = [Palette.Blue, Palette.Orange, Palette.Teal, Palette.Purple];

    private readonly Trend _trend;
    private readonly TrendNight[] _nights;

    /// <summary>A copy, or a nap beside a counted night, has no column.</summary>
    public TrendChart(Trend trend)
    {
        HashSet<DateOnly?> counted = [.. trend.Counted.Select(night => night.Evening)];
        _trend = trend;
        _nights =
        [
            .. trend.Nights.Where(night => night.LeftOutBecause is null
                || (night.Count is null && (night.Evening is null || counted.Add(night.Evening)))),
        ];
        Axis = new(new(0, Column * Math.Max(_nights.Length, FewestColumns)), Ticks(), Caption());
        Lanes = trend.Groups is [] ? [] : [.. new[] { Labels(), Index(), Spo2(), Under90() }.OfType<Lane>()];
    }

    public TimeAxis Axis { get; }

    /// <summary>None where no night is counted. Their notes may hold users' text.</summary>
    public Lane[] Lanes { get; }

    /// <summary>Too many groups for a row each, so that colour tells only whether a night was treated.</summary>
    private bool IsCrowded => _trend.Groups.Count > MostGroupRows;

    private static TimeRange Bar(int column) => new(Column * (column + 0.12), Column * (column + 0.88));

    private static Scale UpTo(double highest, int least)
    {
        int step = MinuteSteps.FirstOrDefault(each => 4 * each >= Math.Max(highest, least), 240);
        return Scale.OfNumbers(0, step * (int)Math.Ceiling(Math.Max(highest, least) / step), step);
    }

    private Tick[] Ticks()
    {
        int step = Math.Max((_nights.Length + MostTicks - 1) / MostTicks, 1);
        bool isLong = _nights.Max(night => night.Start) - _nights.Min(night => night.Start) > TimeSpan.FromDays(300);
        return
        [
            .. _nights.Index().Where(each => each.Index % step == 0).Select(each => new Tick(
                Column * (each.Index + 0.5),
                each.Item.Evening?.ToString(isLong ? "MMM yyyy" : "d MMM", CultureInfo.InvariantCulture)
                ?? $"no. {each.Index + 1}")),
        ];
    }

    private string Caption() => "A column for each recorded night, by the date of its evening"
        + (_nights.Any(night => night.LeftOutBecause is not null || night.Oxygen is null)
            ? ". Grey marks a night without that figure"
            : "")
        + (IsCrowded && _trend.Groups.Any(group => group.IsOnTreatment) ? ". Orange is on treatment" : "");

    /// <summary>A row for each group, so that none is told by its colour alone.</summary>
    private Lane? Labels()
    {
        if (_trend.Groups.Count < 2 || IsCrowded)
        {
            return null;
        }

        string[] letters = [.. _trend.Groups.Select((_, row) => $"{(char)('A' + row)}")];
        Mark[] marks = [.. ByGroup("label", (_, column, row) => Box.InRow(Bar(column), row, 0.7))];
        return new("Labels", Lane.RowHeight * letters.Length, Scale.OfRows(letters), marks)
        {
            Role = LaneRole.Scoring,
            Note = string.Join(" · ", _trend.Groups.Select((group, row) => $"{letters[row]}: {group.Name(_trend)}")),
        };
    }

    private Lane Index()
    {
        double top = Math.Max(1.05 * _trend.Counted.Max(night => night.Count!.PerHour), Severities.ModerateAhi + 1);
        Tick[] ticks =
        [
            .. Levels.Where(level => level == 0 || (level > top / 14 && level <= top))
                .Select(level => new Tick(level, $"{level}")),
        ];
        var scale = new Scale(0, top, ticks) { IsRuled = true };

        // A night without events still shows.
        Mark[] marks =
        [
            Missing(scale, _ => false),
            .. ByGroup("index", (night, column, _) => new(Bar(column), 0, Math.Max(night.Count!.PerHour, top / 100))),
            new Lines("mean", Palette.Ink, 1.3, [.. _trend.Groups.SelectMany(MeanOf)]) { IsDashed = true },
        ];
        return new("Events an hour", 150, scale, marks)
        {
            Role = LaneRole.Scoring,
            Note = $"mild from {Severities.MildAhi}, moderate from {Severities.ModerateAhi}, severe from "
                + $"{Severities.SevereAhi}; dashed: the {(_trend.Groups.Count > 1 ? "group’s " : "")}average",
        };
    }

    private Lane? Spo2()
    {
        if (_trend.Counted.Min(night => night.Oxygen?.MinimumPercent) is not int lowest)
        {
            return null;
        }

        var scale = Scale.OfNumbers(Math.Min(lowest / 10 * 10, 80), 100, 10);
        Mark[] marks =
        [
            Missing(scale, night => night.Oxygen is null),
            .. ByGroup("spo2", (night, column, _) => night.Oxygen is { } oxygen
                ? new(Bar(column), oxygen.MinimumPercent - 0.2, oxygen.MeanPercent + 0.2)
                : null),
        ];
        return new("Blood oxygen (SpO2)", 80, scale, marks) { Note = "%, from the night’s mean down to its lowest" };
    }

    private Lane? Under90()
    {
        if (_trend.Counted.Max(night => night.Oxygen?.SecondsUnder90) is not int longest)
        {
            return null;
        }

        Scale scale = UpTo(longest / 60.0, least: 10);
        Mark[] marks =
        [
            Missing(scale, night => night.Oxygen is null),
            .. ByGroup("under90", (night, column, _) => night.Oxygen is { } oxygen
                ? new(Bar(column), 0, Math.Max(oxygen.SecondsUnder90 / 60.0, scale.High / 60))
                : null),
        ];
        return new("Time under 90 %", 60, scale, marks) { Note = "minutes" };
    }

    /// <summary>A line over each run of the group's nights. A night that is left out does not break it.</summary>
    private IEnumerable<Point[]> MeanOf(NightGroup group)
    {
        double mean = group.Ahi.Ahi;
        HashSet<TrendNight> own = new(group.Nights, ReferenceEqualityComparer.Instance);
        return Stretch.Where(_nights.Length, i => own.Contains(_nights[i]) || _nights[i].LeftOutBecause is not null)
            .Where(run => _nights[run.Start..run.End].Any(own.Contains))
            .Select(run => new Point[] { new(Column * run.Start, mean), new(Column * run.End, mean) });
    }

    /// <param name="box">Given a night, its column and its group's number; null for none.</param>
    private IEnumerable<Bars> ByGroup(string name, Func<TrendNight, int, int, Box?> box) =>
        _trend.Groups.Select((group, row) => new Bars(
            name,
            Colours[IsCrowded ? (group.IsOnTreatment ? 1 : 0) : row % Colours.Length],
            [.. group.Nights.Select(night => box(night, ColumnOf(night), row)).OfType<Box>()]));

    private int ColumnOf(TrendNight night) => Array.FindIndex(_nights, each => ReferenceEquals(each, night));

    private Gaps Missing(Scale scale, Func<TrendNight, bool> lacksIt) => new(
    [
        .. _nights.Index().Where(each => each.Item.LeftOutBecause is not null || lacksIt(each.Item))
            .Select(each => new Box(Bar(each.Index), scale.Low, scale.High)),
    ]);
}
