using System.Text;

namespace EdgeApnea.Fuzz;

/// <summary>An oximeter's export, or a table of SpO2 or of RR intervals.</summary>
internal sealed class CsvTarget() : SignalFileTarget("csv")
{
    public override IEnumerable<byte[]> Seeds() =>
    [
        Table("Time,Oxygen Level,Pulse Rate", "{0:HH:mm:ss dd/MM/yyyy},9{1},--"),
        Table("Time,SpO2(%),Pulse Rate(bpm),", "\"{0:hh:mm:sstt MMM d, yyyy}\",6{1},255,"),
        Table("Date,Time,SpO2(%),PR(bpm)", "{0:M/d/yy,h:mm tt},9{1},61", step: 30),
        Table("sep=;\nDATE;TIME;SPO2", "{0:dd.MM.yyyy;HH.mm.ss};9{1},5 %", Encoding.Unicode),
        Table("\"timestamp,sao2\"", "\"{0:yyyy-MM-ddTHH:mm:ss.fff}+01:00,0.9{1}\""),
        Table("Time,SpO2", "46056.9237{1},96"),
        Table("t (ms),SpO2", "177016319{1}000,96"),
        Table("Time,RR", "{0:mm:ss.f},1.00{1}", step: 1),
        Table("# Strap", "{1},00{1};99{1}"),
        Table("IBI", "0,8{1}"),
    ];

    protected override string Write(byte[] bytes, ScratchFolder folder)
    {
        File.WriteAllBytes(folder["fuzzed.csv"], bytes);
        return folder["fuzzed.csv"];
    }

    /// <summary>Eight rows that cross midnight on a night when clocks change.</summary>
    private static byte[] Table(string header, string row, Encoding? encoding = null, int step = 4)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 8)
            .Select(i => string.Format(null, row, new DateTime(2026, 3, 8).AddSeconds(step * (i - 3)), i));
        return (encoding ?? Encoding.UTF8).GetBytes(string.Join("\r\n", rows.Prepend(header)));
    }
}
