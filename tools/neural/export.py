"""Networks to ONNX files. The Lab adds the metadata."""

from pathlib import Path

import onnx
import torch

OPSET = 17


def export(network: torch.nn.Module, inputs: dict[str, torch.Tensor], time_axis: int | None, path: Path) -> None:
    """Writes a network that takes `inputs`, in that order, at any length along any `time_axis`, and has one output."""
    torch.onnx.export(
        network.eval(),
        tuple(inputs.values()),
        str(path),
        input_names=list(inputs),
        output_names=["output"],
        dynamic_axes={name: {time_axis: f"{name}_time"} for name in inputs if time_axis is not None},
        opset_version=OPSET,
    )
    model = onnx.load(str(path))
    # The exporter records the length of the sample input as the output's, and notes the paths of this source.
    for axis, size in enumerate(model.graph.output[0].type.tensor_type.shape.dim):
        size.dim_param = f"output_{axis}"
    for node in model.graph.node:
        node.ClearField("doc_string")
    onnx.save(model, str(path))
