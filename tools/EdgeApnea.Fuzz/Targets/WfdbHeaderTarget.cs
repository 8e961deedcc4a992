using System.Text;
using static EdgeApnea.Recordings.Tests.WfdbMaker;

namespace EdgeApnea.Fuzz;

/// <summary>A WFDB header, beside a sound signal file, segment and beat file.</summary>
internal sealed class WfdbHeaderTarget() : SignalFileTarget("wfdb-header")
{
    private static readonly string[] Headers =
    [
        "r 2 50/1(2) 150 1:2:3.5 4/5/2006\nr.dat 212x2:1+3 200(5)/mV 12 0 0 0 0 II\nr.dat 212 9/% 0 0 0 0 0 SpO2,",
        "# note\r\nr 2 100\r\nr.dat 8 2,5/uV 10 4 9 0 0 EEG\r\n~ 0 NaN EOG\r\n",
        "r/4 1 100 650 05-Jan-2026 10:30:00 PM\ns 0\ns 300\n~ 50\nS 300\n",
        "r 0 250 0",
    ];

    public override IEnumerable<byte[]> Seeds() => Headers.Select(Encoding.ASCII.GetBytes);

    protected override string Write(byte[] bytes, ScratchFolder folder)
    {
        File.WriteAllBytes(folder["r.dat"], [.. Enumerable.Range(0, 700).Select(i => (byte)(i * i))]);
        File.WriteAllText(folder["s.hea"], "s 1 100 300\nr.dat 16 200 12 0 0 0 0 ECG");
        File.WriteAllBytes(folder["r.qrs"], [.. Mark(Normal, 50), .. Mark(Normal, 90), .. End]);
        File.WriteAllBytes(folder["r.hea"], bytes);
        return folder["r.hea"];
    }
}
