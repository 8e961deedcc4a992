using static EdgeApnea.Recordings.Tests.WfdbMaker;

namespace EdgeApnea.Fuzz;

/// <summary>A WFDB annotation file, as the beats of a record that has nothing else.</summary>
internal sealed class WfdbBeatsTarget() : SignalFileTarget("wfdb-beats")
{
    public override IEnumerable<byte[]> Seeds() =>
    [
        [.. Enumerable.Range(0, 80).SelectMany(beat => Mark(beat == 9 ? Artefact : Normal, 90 + beat % 7)), .. End],
        [
            .. Mark(Comment, 0), .. Note("## time resolution: 1000"), .. Skip(-1), .. Mark(0, 1), .. Mark(Normal, 900),
            .. Mark(60, 3), .. Mark(61, 4), .. Mark(62, 2), .. Note("(AFIB"), .. Skip(1500), .. Mark(Normal, 0), .. End,
        ],
    ];

    protected override string Write(byte[] bytes, ScratchFolder folder)
    {
        File.WriteAllBytes(folder["r.qrs"], bytes);
        File.WriteAllText(folder["r.hea"], "r 0 100");
        return folder["r.hea"];
    }
}
