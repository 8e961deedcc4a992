namespace EdgeApnea.Fuzz;

/// <summary>A WFDB signal file, whose first four bytes choose its format, rate, frame, skew and length.</summary>
internal sealed class WfdbSignalTarget() : SignalFileTarget("wfdb-signal")
{
    private static readonly int[] Formats = [8, 16, 24, 32, 61, 80, 160, 212, 310, 311];

    public override IEnumerable<byte[]> Seeds() => Enumerable.Range(0, Formats.Length).Select(format =>
        (byte[])[(byte)format, 0, (byte)(7 * format), 0, .. Enumerable.Range(0, 900).Select(i => (byte)(i * i / 7))]);

    protected override string Write(byte[] bytes, ScratchFolder folder)
    {
        int Choice(int at) => bytes.ElementAtOrDefault(at);

        int format = Formats[Choice(0) % Formats.Length];
        File.WriteAllBytes(folder["r.dat"], bytes);
        File.WriteAllText(folder["r.hea"], $"""
            r 3 {50 + Choice(1)} {8 * Choice(3)}
            r.dat {format}x{1 + Choice(2) % 4}:{Choice(2) / 4}+4 200/mV 0 0 0 0 0 ECG
            r.dat {format} 1/uV 0 0 0 0 0 EEG
            r.dat {format} 1/% 0 0 0 0 0 SpO2
            """);
        return folder["r.hea"];
    }
}
