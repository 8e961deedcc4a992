using EdgeApnea.Lab.Neural;

namespace EdgeApnea.Lab.Tests.Neural;

public class PythonTests
{
    [Fact]
    public void A_missing_interpreter_is_explained() => Assert.Equal(
        "Training needs Python with numpy, onnx and torch, and no-such-python is not that. "
        + "Install them, or set EDGEAPNEA_PYTHON to an interpreter that has them.",
        Assert.Throws<LabException>(() => Python.FirstOf("no-such-python")).Message);
}
