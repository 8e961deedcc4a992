"""A convolutional network for each mode, two BiLSTM layers over all of them, and a dense head.

The networks of the modes share no weights. They run side by side as the groups of one convolution.
"""

import torch
from torch import Tensor, nn

FILTERS = 4
DILATIONS = (1, 2, 4)
KERNELS = (1, 3, 5)
POOLINGS = ((8, 8), (4, 8), (4, 16))  # Each block's stride, and its filters for each mode.
MEMORY = (128, 256)
DENSE = (64, 16)
SLOPE = 0.2


def convolution(modes: int, inputs: int, outputs: int, kernel: int, dilation: int = 1) -> nn.Sequential:
    """Causal: each output sees its own time and earlier ones."""
    return nn.Sequential(
        nn.ConstantPad1d(((kernel - 1) * dilation, 0), 0),
        nn.Conv1d(modes * inputs, modes * outputs, kernel, dilation=dilation, groups=modes),
        nn.LeakyReLU(SLOPE),
        nn.BatchNorm1d(modes * outputs),
    )


class CausalDilation(nn.Module):
    """Equations 8 and 9: each block adds to what the next one reads, and the result is the sum of the additions."""

    def __init__(self, modes: int) -> None:
        super().__init__()
        self.blocks = nn.ModuleList(
            nn.Sequential(*(convolution(modes, FILTERS, FILTERS, 3, dilation) for _ in range(2)))
            for dilation in DILATIONS
        )

    def forward(self, modes: Tensor) -> Tensor:
        first = residual = modes.repeat_interleave(FILTERS, dim=1)
        for block in self.blocks:
            residual = residual + block(residual)
        return residual - first


class MultiKernel(nn.Module):
    """Equation 10: pooling, kernels of three widths side by side, and a convolution that joins them."""

    def __init__(self, modes: int, inputs: int, outputs: int, stride: int) -> None:
        super().__init__()
        self.modes = modes
        self.pool = nn.AvgPool1d(stride)
        self.branches = nn.ModuleList(convolution(modes, inputs, outputs, kernel) for kernel in KERNELS)
        self.join = convolution(modes, len(KERNELS) * outputs, outputs, 1)

    def forward(self, maps: Tensor) -> Tensor:
        pooled = self.pool(maps)
        by_mode = [branch(pooled).reshape(maps.shape[0], self.modes, -1, pooled.shape[2]) for branch in self.branches]
        joined: Tensor = self.join(torch.cat(by_mode, dim=2).flatten(1, 2))
        return joined


class FrameNetwork(nn.Module):
    """From frames, modes and samples to each frame's log odds of apnea."""

    def __init__(self, modes: int) -> None:
        super().__init__()
        widths = [FILTERS, *(filters for _, filters in POOLINGS)]
        self.convolutions = nn.Sequential(
            CausalDilation(modes),
            *(MultiKernel(modes, inputs, outputs, stride) for inputs, (stride, outputs) in zip(widths, POOLINGS)),
        )
        self.first = nn.LSTM(modes * widths[-1], MEMORY[0], bidirectional=True)  # type: ignore[no-untyped-call]
        self.second = nn.LSTM(2 * MEMORY[0], MEMORY[1], bidirectional=True)  # type: ignore[no-untyped-call]
        self.head = nn.Sequential(
            nn.Linear(2 * MEMORY[1], DENSE[0]), nn.ReLU(), nn.Linear(*DENSE), nn.ReLU(), nn.Linear(DENSE[1], 1)
        )

    def forward(self, frames: Tensor) -> Tensor:
        steps, _ = self.first(self.convolutions(frames).permute(2, 0, 1))
        steps, _ = self.second(steps)
        log_odds: Tensor = self.head(steps.sum(dim=0))
        return log_odds[:, 0]
