using System.Collections.Concurrent;
using EdgeApnea.Devices;
using EdgeApnea.Recordings.Tests;
using EdgeApnea.Simulator;
using EdgeApnea.Sync;
using EdgeApnea.Workflow.Export;

[assembly: AssemblyFixture(typeof(EdgeApnea.Workflow.Tests.Export.Nights))]

namespace EdgeApnea.Workflow.Tests.Export;

/// <summary>Recordings to export, each made once, and a place for what is made of them.</summary>
public sealed class Nights : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly Lazy<(AnalysedNight Plain, AnalysedNight Raw)> _synthetic;
    private readonly ConcurrentDictionary<string, Lazy<string>> _exports = [];

    public Nights() => _synthetic = new(RecordSynthetic);

    /// <summary>The demo's night, synced without raw samples.</summary>
    public AnalysedNight Synthetic => _synthetic.Value.Plain;

    public AnalysedNight SyntheticRaw => _synthetic.Value.Raw;

    public static AnalysedNight Analyse(string path) => AnalysedNight.Of(path, AnalysisRequest.Plain);

    public void Dispose() => _folder.Dispose();

    public string NewPath(string name) =>
        Path.Combine(Directory.CreateDirectory(_folder[Path.GetRandomFileName()]).FullName, name);

    /// <summary>The path of a recording's plain export, which all tests share.</summary>
    public string AsEdf(string path) =>
        _exports.GetOrAdd(path, new Lazy<string>(() => Export(Analyse(path), "edf"))).Value;

    /// <returns>The path of the new file.</returns>
    public string Export(AnalysedNight night, string format)
    {
        string path = NewPath($"exported.{format}");
        using FileStream stream = File.Create(path);
        ExportFormat.All.Single(known => known.Name == format).Write(night, stream);
        return path;
    }

    /// <summary>EDF+D: five minutes of EEG and SpO2, of which the third is missing.</summary>
    /// <param name="annotation">The text of one from 5 s to 35 s.</param>
    public string Interrupted(string annotation = "Arousal", string name = "gap.edf")
    {
        IEnumerable<int> onsets = Enumerable.Range(0, 300).Where(second => second / 60 != 2);
        var maker = new EdfMaker(
            MadeSignal.Wave("EEG C4-M1", 100, 240, time => 30 * Math.Sin(11 * time) + 10 * Math.Sin(70 * time)),
            MadeSignal.Wave("SpO2", 1, 240, time => time % 60 < 40 ? 96 : 91) with { Unit = "%" },
            MadeSignal.Annotations(
                [.. onsets.Select(second => $"+{second}||;" + (second == 5 ? $"+5~30|{annotation}|;" : ""))]))
        {
            Reserved = "EDF+D",
        };
        string path = NewPath(name);
        File.WriteAllBytes(path, maker.ToBytes());
        return path;
    }

    private (AnalysedNight, AnalysedNight) RecordSynthetic()
    {
        DeviceClient device = DeviceClient.Connect(Simulation.RecordSyntheticNight(), "the simulated wearable");
        return (Sync(raw: null), Sync(RawRequest.Whole));

        AnalysedNight Sync(RawRequest? raw) =>
            Analyse(new NightSync(device, NewPath("nights")) { Raw = raw }.CopyAll().Single().Path!);
    }
}
