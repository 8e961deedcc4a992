using System.CommandLine;
using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using EdgeApnea.Recordings;
using EdgeApnea.Simulator;
using EdgeApnea.Sync;
using EdgeApnea.Workflow;

namespace EdgeApnea.Cli;

/// <summary><c>edgeapnea demo</c>: a synthetic night along the whole path that a worn one takes.</summary>
internal static class DemoCommand
{
    private const string Name = "demo";

    public static Command Create(Terminal terminal)
    {
        Option<string> output = ReportFolder.Option("The demo writes DIR/demo/report.html and night.json.");
        var command = new Command(Name, "Record a synthetic night on a simulated wearable, and report on it.")
        {
            output,
        };
        command.SetAction(parsed => Run(Path.Combine(parsed.GetRequiredValue(output), Name), terminal));
        return command;
    }

    private static int Run(string folder, Terminal terminal)
    {
        ReportFolder.RequireUsable(folder);
        ILink link = Simulation.RecordSyntheticNight(terminal.Progress("Recording a synthetic night"));
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("edgeapnea-demo-");
        try
        {
            var sync = new NightSync(DeviceClient.Connect(link, "the simulated wearable"), scratch.FullName)
            {
                Progress = new SyncProgressLines(terminal),
            };
            SyncedNight synced = sync.CopyAll().Single();
            string night = Path.Combine(scratch.FullName, Name + NightFile.Ending);
            File.Move(synced.Path ?? throw new IOException(synced.Failure), night);
            NightAnalysis.Report(night, AnalysisRequest.Plain, folder, terminal);
            return ExitStatus.Done;
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
