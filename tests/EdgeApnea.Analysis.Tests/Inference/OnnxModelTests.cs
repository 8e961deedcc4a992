using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Inference;

namespace EdgeApnea.Analysis.Tests.Inference;

public class OnnxModelTests
{
    private const string Remedy = "Train it again with this version of the Lab.";

    [Fact]
    public void A_model_of_another_format_is_refused() => Assert.Equal(
        $"apnea.onnx: format_version is 1, not 0. {Remedy}",
        Assert.Throws<ModelException>(() => OnnxModel.Embedded(ApneaModel.FileName, formatVersion: 0)).Message);

    [Fact]
    public void A_model_that_the_build_lacks_is_named() => Assert.Equal(
        "snoring.onnx: this build has no such model. Train it with the Lab.",
        Assert.Throws<ModelException>(() => OnnxModel.Embedded("snoring.onnx", formatVersion: 1)).Message);

    [Fact]
    public void Missing_metadata_is_named()
    {
        using var model = OnnxModel.Embedded(ApneaModel.FileName, ApneaModel.FormatVersion);
        Assert.Equal(
            $"apnea.onnx: colour is missing. {Remedy}",
            Assert.Throws<ModelException>(() => model.Metadata("colour")).Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Not a model.")]
    public void A_file_of_another_kind_is_refused(string contents)
    {
        using var scratch = new ScratchFolder();
        File.WriteAllText(scratch["fold.onnx"], contents);
        Assert.Equal(
            $"{scratch["fold.onnx"]}: this is not an ONNX model that can be run. {Remedy}",
            Assert.Throws<ModelException>(() => OnnxModel.FromFile(scratch["fold.onnx"], formatVersion: 1)).Message);
    }
}
