using EdgeApnea.Analysis.Inference;
using EdgeApnea.Methods.Learning;
using EdgeApnea.Methods.Measures;

namespace EdgeApnea.Lab.Neural;

/// <summary>Trains tools/neural/mahmud on the features of an <see cref="EegFrame"/>.</summary>
internal static class FrameTrainer
{
    private const int Samples = EegFrame.Seconds * EegFrame.RateHz;

    /// <summary>Nothing is cached, since the frames may be patients'.</summary>
    public static Learner Of(int steps, TextWriter log) => training =>
    {
        int modes = training[0].Features.Length / Samples;
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("edgeapnea-");
        try
        {
            var workspace = new Workspace(Data: "", scratch.FullName, Workspace.FindCheckout(), log);
            var trainer = new Trainer(workspace, "mahmud", Network.FormatVersion, credits: "");
            Example[] recordings =
            [
                .. training.GroupBy(each => each.Recording).Select((frames, i) => trainer.WriteExample(
                    $"{i}",
                    ("frames", TensorOf(frames.SelectMany(each => each.Features), frames.Count(), modes, Samples)),
                    ("labels", TensorOf(frames.Select(each => (double)each.Class), frames.Count())))),
            ];
            return new Network(modes, File.ReadAllBytes(trainer.Train("network", recordings, "--steps", $"{steps}")));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    };

    private static Tensor TensorOf(IEnumerable<double> values, params int[] shape) =>
        new([.. values.Select(value => (float)value)], shape);
}
