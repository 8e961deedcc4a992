namespace EdgeApnea.Recordings.Tests;

public sealed class ChannelRolesTests
{
    [Theory]
    [InlineData(SignalRole.Eeg, "EEG Fpz-Cz;FpzCz;C4:M1;C3A2;EEG C3-A2;EEG (C4-A1);F4_M1;O2-M1;Cz;EEG;EEG(sec);EEG1")]
    [InlineData(SignalRole.Eog, "EOG horizontal;E1-M2;E2:M1;LOC;ROC-A1;EOG(L);LEOG;EEG EOG1;EEG E1-M2;Lefteye;EOG V")]
    [InlineData(SignalRole.Ecg, "EKG;ECG II;MLII;II;V5;aVR;ECG1-ECG2;EEG EKG1-REF;ECG lead II;MCL1;ECG L;ECG LL-RA")]
    [InlineData(SignalRole.Spo2, "SaO2;SpO2;SpO₂;Osat;OSAT;Sp02;SAO2 finger;Pulse Ox SpO2;O2 Sat;Saturation")]
    [InlineData(SignalRole.Pulse, "Pulse;PULSE;PR;Pulse Rate;PulseRate;HR;H.R.;Heart Rate;SpO2 Pulse;ECG HR")]
    [InlineData(SignalRole.Spo2, "SpO 2;SO2;OxSat;Oxygen Sat;Sat %;spo2,")]
    [InlineData(SignalRole.Eog, "Eye L;EOG LOC-M2;eog-r")]
    [InlineData(null, "SpO2 Desat;SpO2 Alarm;FiO2")]
    [InlineData(null, "Pleth;EMG Chin;Resp oro-nasal;Flow;ABP;CO2;EtCO2;OX stat;SpO2 Status;Pulse Wave;Resp Rate")]
    [InlineData(null, "Position;Snore;Left Leg;M1;EEG A2-Ref;Light;Temp;Volume;Status;Process;Clock;Breath Rate;")]
    public void Labels_that_sleep_labs_use_give_the_role(SignalRole? role, string labels) =>
        Assert.All(labels.Split(';'), label => Assert.Equal(role, ChannelRoles.Match(label, unit: "").Role));

    [Theory]
    [InlineData("O2", "%")]
    [InlineData("Pulse", "mV")]
    [InlineData("V", "l/min")]
    public void A_unit_can_rule_a_role_out(string label, string unit) =>
        Assert.Null(ChannelRoles.Match(label, unit).Role);

    [Theory]
    [InlineData("EEG Fpz-Cz;C4-M1;EEG C3-A2;F4-M1;EEG;EEG Pz-Oz;EEG(sec)")]
    [InlineData("MLII;ECG;V1")]
    [InlineData("ECG II;ECG III")]
    [InlineData("EOG horizontal;E1-M2;EOG vertical")]
    [InlineData("Pulse;HR")]
    public void Leads_are_preferred_in_this_order(string labels) =>
        Assert.Equal(
            labels.Split(';'), labels.Split(';').Reverse().OrderBy(label => ChannelRoles.Match(label, "").Rank));
}
