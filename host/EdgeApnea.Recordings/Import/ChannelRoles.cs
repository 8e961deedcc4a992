using System.Text.RegularExpressions;

namespace EdgeApnea.Recordings;

/// <summary>Tells from a channel's label and unit what it measures, and which of several leads serves best.</summary>
public static class ChannelRoles
{
    private const string Site = "(FP[12Z]|AF[3478Z]|F[3478Z]|FC[1-6Z]|C[34Z]|CP[1-6Z]|T[3-8]|P[3478Z]|O[12Z])";
    private const string Reference = $"( .*|[AM][12].*|{Site}|REF)?$";
    private const string EegPrefix = "^(EEG ?([0-9] )?)?";

    /// <summary>
    /// The first rule that matches the label's words decides, and within a role an earlier rule is preferred. EEG
    /// comes last because some recorders put "EEG" before every label.
    /// </summary>
    private static readonly (SignalRole? Role, Regex Pattern)[] Rules =
    [
        Rule(null, @"STAT|QUAL|PLETH|PPG|WAVE|TRANSIT|AMPL|PRESS|IMP|EMG|CHIN|RESP|PHOTIC|\b(LEG|RR|RRI|PTT|OFF)\b"),
        Rule(SignalRole.Pulse, @"^(?!.*OX.*S[AP] ?O2)(.*\b)?(PULSE? ?(RATE)?|PR|POULS)\b"),
        Rule(SignalRole.Pulse, @"\b(H ?R|HEART ?RATE|E[CK]G ?RATE)\b"),
        Rule(SignalRole.Spo2, @"S[AP] ?[O0]2|^(O2? ?SAT|SAT( ?O2)?$|(OXYGEN )?SATURATION|OXYGEN LEVEL)"),
        Rule(SignalRole.Ecg, @"^(E[CK]G ?)?(LEAD ?|ML ?|D)?II$"),
        Rule(SignalRole.Ecg, "E[CK]G"),
        Rule(SignalRole.Ecg, "^(LEAD ?|ML ?)?(I|III|AV[RLF]|V[1-6]?|MCL[1-6]?|CM5)$"),
        Rule(SignalRole.Eog, @"EOG ?H|H ?EOG|\b(E1 ?E2|E2 ?E1|LOC ?ROC|ROC ?LOC)\b"),
        Rule(SignalRole.Eog, $"{EegPrefix}(E[12]|[LR]OC){Reference}|^(L|R|LEFT|RIGHT) ?EYE"),
        Rule(SignalRole.Eog, "^(?!.*(EOG ?V|V ?EOG)).*EOG"),
        Rule(SignalRole.Eog, "EOG"),
        Rule(SignalRole.Eeg, $"{EegPrefix}FPZ ?CZ"),
        Rule(SignalRole.Eeg, $"{EegPrefix}C4{Reference}"),
        Rule(SignalRole.Eeg, $"{EegPrefix}C3{Reference}"),
        Rule(SignalRole.Eeg, $"{EegPrefix}(F[34Z]|CZ|FP[12Z]){Reference}"),
        Rule(SignalRole.Eeg, "^EEG ?1?$"),
        Rule(SignalRole.Eeg, $"{EegPrefix}{Site}{Reference}"),
        Rule(SignalRole.Eeg, "EEG(?! ?[AM][12]( REF)?$)"),
    ];

    /// <summary>Null for a channel that analysis has no use for.</summary>
    public static SignalRole? Of(Channel channel) => Match(channel.Label, channel.Unit).Role;

    /// <summary>The channels that could serve a role, best first, and equals in the file's order.</summary>
    internal static IEnumerable<Channel> Candidates(IEnumerable<Channel> channels, SignalRole role) =>
        channels.Where(channel => Of(channel) == role).OrderBy(channel => Match(channel.Label, channel.Unit).Rank);

    internal static (SignalRole? Role, int Rank) Match(string label, string unit)
    {
        string words = Regex.Replace(label.Replace('₂', '2').ToUpperInvariant(), "[^A-Z0-9]+", " ").Trim();
        int rank = Array.FindIndex(Rules, rule => rule.Pattern.IsMatch(words));
        return rank >= 0 && Rules[rank].Role is { } role && Suits(unit, role) ? (role, rank) : (null, 0);
    }

    /// <summary>
    /// "Pulse" in volts is a waveform, and "O2" in percent is no occipital lead. SpO2 may have any unit, since some
    /// exports mark every channel as uV.
    /// </summary>
    private static bool Suits(string unit, SignalRole role) => role switch
    {
        SignalRole.Spo2 => true,
        SignalRole.Pulse => Voltage.Microvolts(unit) is null,
        _ => !Regex.IsMatch(unit.ToUpperInvariant(), "%|BPM|/MIN|MMHG|H2O|OHM|DEG|°"),
    };

    private static (SignalRole?, Regex) Rule(SignalRole? role, string pattern) => (role, new Regex(pattern));
}
