using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Inference;
using EdgeApnea.Lab.Neural;

namespace EdgeApnea.Lab.Tests.Neural;

public class OnnxMetadataTests
{
    [Fact]
    public void ONNX_Runtime_reads_back_what_was_added()
    {
        using var scratch = new ScratchFolder();
        string longText = new('é', 300);
        byte[] shipped = File.ReadAllBytes(Path.Combine(Repository.Root, "host/EdgeApnea.Analysis/Apnea/apnea.onnx"));
        File.WriteAllBytes(scratch["model.onnx"], OnnxMetadata.Add(shipped, ("short", "1"), ("long", longText)));

        using var model = OnnxModel.FromFile(scratch["model.onnx"], ApneaModel.FormatVersion);
        Assert.Equal(("1", longText), (model.Metadata("short"), model.Metadata("long")));
    }
}
