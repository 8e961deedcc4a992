using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Trends;
using static EdgeApnea.Reports.Phrases;
using static EdgeApnea.Reports.Trends.TrendTerms;

namespace EdgeApnea.Reports.Trends;

/// <summary>A study's result in words that the sleeper can act on. Its meaning is in paragraphs.</summary>
internal static class TrendVerdict
{
    private const string ShowToDoctor = "Show this report to a doctor.";
    private const string ShowToCarer = "Show this report to whoever looks after your treatment.";

    /// <summary>Of more, only the worst is.</summary>
    private const int MostTreatmentsTold = 3;

    private const NightMarks MissesEvents = NightMarks.ApneasAlone | NightMarks.CoarseSpo2;

    public static Verdict Of(Trend trend)
    {
        Verdict verdict = trend switch
        {
            { Finding: { } group } => WithWorseNights(OfIndex(trend, group), group),
            { Groups: [] } => Inconclusive(trend),
            _ => OfTreatments(),
        };
        verdict = WithTreatedGroups(WithShift(WithMissingNights(verdict, trend), trend.Shift), trend);
        verdict = MarksToTell(trend).Aggregate(verdict, (soFar, words) => WithMark(soFar, words, trend));
        return verdict with { Headline = verdict.Headline + Reservations(trend) };
    }

    /// <summary>What is left of the next step once a doctor has seen the study: whatever cannot wait.</summary>
    public static string[] Precautions(Trend trend) =>
    [
        .. When(Of(trend).Tone == Tone.Concern, DoNotDrive),
        .. MarksToTell(trend).Select(words => words.Advice).Distinct(),
        .. When(
            trend.Groups.Any(group => group.IsOnTreatment),
            "Keep using your treatment unless your doctor says otherwise."),
    ];

    /// <summary>Frequent falls are marked only where an index misses them, so a high finding says more.</summary>
    private static IEnumerable<SleeperWords> MarksToTell(Trend trend) => MarkWords.OfSleeper
        .Where(words => trend.Marked(words.Mark).Any())
        .Where(words => words.Mark != NightMarks.FrequentFalls || !(trend.Finding?.Severity >= Severity.Moderate));

    /// <summary>What the headline must not be read without: the two gravest things.</summary>
    private static string Reservations(Trend trend)
    {
        int worse = trend.Finding is null ? 0 : WorseNights(trend.Finding).Length;
        string[] clauses =
        [
            .. MarksToTell(trend).Take(1).Select(words => words.Clause),
            .. When(trend.Shift is not null, "the nights changed over time"),
            .. When(worse > 0 && trend.Shift is null, $"{Nights(worse)} {(worse == 1 ? "was" : "were")} much worse"),
            .. When(HaveMostFailed(trend), "most recordings gave no result"),
        ];
        string link = !(trend.Finding?.Severity >= Severity.Mild) ? ", but" : clauses is [_] ? ", and" : ";";
        return clauses is [] ? "" : $"{link} {string.Join(", and ", clauses.Take(2))}";
    }

    /// <summary>Those that lie two classes or more above the mean.</summary>
    private static TrendNight[] WorseNights(NightGroup group) =>
        [.. group.Nights.Where(night => night.Severity - group.Severity >= 2)];

    private static int Failed(Trend trend) =>
        trend.LeftOut.Count(night => night.Count is null) + trend.UnusedFiles.Count(file => file.IsUnreadable);

    private static bool HaveMostFailed(Trend trend) => trend.Groups is not [] && Failed(trend) > trend.Counted.Count();

    private static Verdict Inconclusive(Trend trend) => new(
        trend.Nights.Count == 1 ? "This night is inconclusive" : "These nights are inconclusive",
        ["No night gave a result, for the reasons below. Sleep apnea is neither shown nor ruled out."],
        "Record more whole nights with an oximeter, and check before sleep that it sits firmly. If that fails too, or "
        + "if you are often sleepy by day, ask a doctor about a sleep study.",
        Tone.Undecided);

    private static Verdict OfTreatments() => new(
        "These nights were on different treatments",
        ["They are set side by side below, and have no result in common.", TrendCaveats.Treatment],
        $"Keep using your treatment. {ShowToCarer}",
        Tone.Undecided);

    private static Verdict OfIndex(Trend trend, NightGroup group)
    {
        bool isOne = group.Nights.Count == 1;
        bool isTreatedToo = !group.IsOnTreatment && trend.Groups.Any(each => each.IsOnTreatment);
        string untreated = isTreatedToo ? "untreated " : "";
        string subject = isOne ? $"This {untreated}night" : $"These {group.Nights.Count} {untreated}nights";
        string verb = isOne ? "s" : "";
        bool missesSome = group.Nights.Any(night => (night.Marks & MissesEvents) != 0);
        string floor = missesSome && group.Severity < Severity.Severe ? "at least " : "";
        string suggest = $"suggest{verb} {floor}{group.Severity.InWords()} sleep apnea";
        string treated = $"On treatment, {char.ToLowerInvariant(subject[0])}{subject[1..]}";
        (string headline, string nextStep, Tone tone) = (group.IsOnTreatment, group.Severity) switch
        {
            (true, Severity.Normal) => (
                $"{treated} show{verb} few breathing pauses",
                "Keep using your treatment. If you are still sleepy by day, or it bothers you, tell whoever looks "
                + "after it.",
                Tone.Undecided),
            (true, Severity.Mild) =>
                ($"{treated} still {suggest}", $"Keep using your treatment. {ShowToCarer}", Tone.Caution),
            (true, _) => (
                $"{treated} still {suggest}",
                $"Keep using your treatment. {ShowToCarer} Do so soon. {DoNotDrive}",
                Tone.Concern),
            (false, Severity.Normal) => (
                $"{subject} show{verb} little or no sleep apnea",
                $"Nights at home cannot rule sleep apnea out. {(isTreatedToo ? ShowToCarer : SeeDoctorAnyway)}",
                Tone.Reassuring),
            (false, Severity.Mild) =>
                ($"{subject} {suggest}", isTreatedToo ? ShowToCarer : ShowDoctorIfMild, Tone.Caution),
            (false, _) => (
                $"{subject} {suggest}",
                isTreatedToo ? $"{ShowToCarer} {DoNotDrive}" : SeeDoctorToConfirm,
                Tone.Concern),
        };
        string rate = $"On average, breathing appears to have paused or grown shallow {Often(group.Ahi.Ahi)} an hour.";
        string[] meaning = [$"{rate} {Aim(group.IsOnTreatment)}", string.Join(' ', Certainty(group))];
        return new(headline, meaning, nextStep, tone);
    }

    private static string[] Certainty(NightGroup group)
    {
        (Severity low, Severity high) = (Severities.Of(group.Ahi.Low), Severities.Of(group.Ahi.High));
        (Severity least, Severity most) = (Severities.Of(group.LongRunAhi.Low), Severities.Of(group.LongRunAhi.High));
        Severity byFour = Severities.Of(group.Count4?.PerHour);
        return
        [
            least == most
                ? "More nights like these are unlikely to change the class."
                : "Nights differ, so more of them could still change the class.",
            .. When(
                low != high && !group.IsOnTreatment,
                $"A sleep laboratory might find it {low.InWords()} to {high.InWords()}."),
            .. When(
                byFour != Severity.Inconclusive && byFour < group.Severity,
                $"By the stricter 4 % rule, which some laboratories use, it would be {byFour.InWords()}."),
            .. When(group.IsOnTreatment, TrendCaveats.Treatment),
        ];
    }

    /// <summary>A mean under the limit must not hide the nights that were well over it.</summary>
    private static Verdict WithWorseNights(Verdict verdict, NightGroup group) =>
        WorseNights(group).MaxBy(night => night.Count!.PerHour) is not { } worst ? verdict : new(
            verdict.Headline,
            [.. verdict.Meaning, $"The worst night, {worst.Title()}, had {worst.Count!.Value()} events an hour."],
            verdict.Tone == Tone.Caution ? verdict.NextStep : ShowDoctor(group),
            Tone.Caution);

    /// <summary>The nights that fail may be the worst ones.</summary>
    private static Verdict WithMissingNights(Verdict verdict, Trend trend) =>
        Failed(trend) is not (> 0 and int failed) || trend.Groups is [] ? verdict : verdict.Saying(
            $"{(failed == 1 ? "1 other recording" : $"{failed} other recordings")} gave no result, and may have been "
            + "better or worse.") with
        {
            Tone = HaveMostFailed(trend) && verdict.Tone == Tone.Reassuring ? Tone.Undecided : verdict.Tone,
        };

    private static Verdict WithShift(Verdict verdict, Shift? shift) => shift is null ? verdict : verdict with
    {
        Meaning =
        [
            .. verdict.Meaning,
            $"The nights changed from {shift.From.Title()} on, from {shift.Before.Value()} to {shift.After.Value()} "
            + "events an hour, so the average fits neither part. If a treatment began or ended then, label those "
            + "nights.",
        ],
        NextStep = verdict.Tone == Tone.Reassuring ? ShowToDoctor : verdict.NextStep,
        Tone = Graver(verdict.Tone, Tone.Caution),
    };

    /// <summary>A treatment that does not work must show, though it is no part of the finding.</summary>
    private static Verdict WithTreatedGroups(Verdict verdict, Trend trend)
    {
        NightGroup[] treated = [.. trend.Groups.Where(group => group.IsOnTreatment && group != trend.Finding)];
        if (treated is [])
        {
            return verdict;
        }

        NightGroup[] told = treated.Length <= MostTreatmentsTold ? treated : [treated.MaxBy(group => group.Ahi.Ahi)!];
        Severity worst = treated.Max(group => group.Severity);
        Tone tone = worst >= Severity.Moderate ? Tone.Concern : worst == Severity.Mild ? Tone.Caution : Tone.Undecided;
        return verdict with
        {
            Meaning = [.. verdict.Meaning, .. told.Select(group =>
                $"On “{group.Label!.Text}”, counted apart, there were {group.Ahi.Value()} events an hour over "
                + $"{Nights(group.Nights.Count)}.")],
            NextStep = (trend.Finding is null ? verdict.NextStep : $"Keep using your treatment. {verdict.NextStep}")
                + (tone == Tone.Concern ? " Events remain frequent on treatment, so have it checked soon." : ""),
            Tone = Graver(verdict.Tone, tone),
        };
    }

    private static Verdict WithMark(Verdict verdict, SleeperWords words, Trend trend)
    {
        int count = trend.Marked(words.Mark).Count();
        return new(
            verdict.Headline,
            [.. verdict.Meaning, $"On {Nights(count)}, {words.Clause}."],
            verdict.Tone == Tone.Reassuring ? words.Advice
                : verdict.NextStep.Contains(words.Advice) ? verdict.NextStep
                : $"{verdict.NextStep} {words.Advice}",
            Graver(verdict.Tone, words.Tone));
    }

    private static string ShowDoctor(NightGroup group) =>
        group.IsOnTreatment ? $"Keep using your treatment. {ShowToCarer}" : ShowToDoctor;

    /// <summary>Reassuring only if both are.</summary>
    private static Tone Graver(Tone one, Tone other) =>
        one == Tone.Reassuring ? other : other == Tone.Reassuring ? one : (Tone)Math.Max((int)one, (int)other);
}
