using EdgeApnea.Recordings.Tests;

namespace EdgeApnea.Fuzz;

/// <summary>An EDF or BDF file.</summary>
internal sealed class EdfTarget() : SignalFileTarget("edf")
{
    public override IEnumerable<byte[]> Seeds()
    {
        MadeSignal eeg = MadeSignal.Wave("EEG C4-M1", 50, 3, time => 30 * Math.Sin(20 * time));
        var spo2 = new MadeSignal("SpO2", 1, 96, 95, 94) { Unit = "%", Range = ("0", "100"), Physical = ("0", "100") };
        MadeSignal times = MadeSignal.Annotations("+0.25||;+1~2.5|Apnea|", "+1.25||", "+14||+15|A|B|");
        EdfMaker[] files =
        [
            new(spo2, spo2 with { Label = "Pulse", Unit = "bpm" }) { RecordSeconds = "4" },
            new(eeg with { Unit = "\u00C2\u00B5V", Range = ("-2,048", "2,047") }) { Date = "01/25/26" },
            new(eeg, times) { Reserved = "EDF+D", Recording = "Startdate 05-JAN-2026 X X X" },
            new(eeg with { Label = "ECG", Physical = ("-3,2", "3,2"), Unit = "mV" }) { IsBdf = true },
            new(times, spo2, times) { Reserved = "EDF+C", RecordCount = "-1" },
            new(times) { Reserved = "EDF+C", RecordSeconds = "0" },
        ];
        return files.Select(file => file.ToBytes());
    }

    protected override string Write(byte[] bytes, ScratchFolder folder)
    {
        File.WriteAllBytes(folder["fuzzed.edf"], bytes);
        return folder["fuzzed.edf"];
    }
}
