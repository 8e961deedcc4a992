"""A dilated convolutional network over epochs, with the scaling by night inside it."""

import numpy as np
import numpy.typing as npt
import torch
from torch import Tensor, nn

from neural.staging.nights import STAGE_COUNT, Rows

WIDTH = 64
DILATIONS = (1, 2, 4, 8, 16, 32)  # Together they reach 63 epochs either way.
DROPOUT = 0.1
LIMIT = 5.0


def column(values: npt.ArrayLike) -> Tensor:
    return torch.tensor(np.asarray(values), dtype=torch.float32)[:, None]


class NightScaling(nn.Module):
    """
    Shows each feature three ways, none of which depends on the signal's scale: as it is, against the night's median
    and spread, and against the night's low end. The last two carry over to other leads. The first is what tells a
    recording that is all wake from one that is all N3.
    """

    def __init__(self, rows: Rows) -> None:
        super().__init__()
        self.variance_row = torch.tensor(rows.variance_row)
        self.group_starts = torch.tensor(np.unique(rows.group, return_index=True)[1])
        self.is_power, self.swing = column(rows.is_power), column(rows.swing)
        self.mean, self.deviation = column(rows.mean), column(rows.deviation)
        self.channels = 3 * len(rows.group) + len(self.group_starts)

    def forward(self, features: Tensor, night: Tensor) -> Tensor:
        present = (~features.isnan()).float()
        features = features.masked_fill(features.isnan(), 0)
        ranked = night.masked_fill(night.isnan(), 0).sort(dim=2).values
        last = ranked.shape[2] - 1
        low, median, high = (ranked[:, :, last * percent // 100].unsqueeze(2) for percent in (10, 50, 90))
        views = [
            (features - self.is_power * median[:, self.variance_row] - self.mean) / self.deviation,
            3 * (features - median) / (high - low + self.swing / 2),
            (features - low) / self.swing - 1,
        ]
        return torch.cat([*(view.clamp(-LIMIT, LIMIT) * present for view in views), present[:, self.group_starts]], 1)


def layer(inputs: int, outputs: int, size: int = 1, dilation: int = 1) -> nn.Module:
    """Two-dimensional with a height of 1, because PyTorch's quickest kernels for processors are for images."""
    convolution = nn.Conv2d(
        inputs, outputs, (1, size), padding=(0, dilation * (size // 2)), dilation=(1, dilation), bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(outputs), nn.ReLU())


class Stager(nn.Module):
    def __init__(self, rows: Rows) -> None:
        super().__init__()
        self.scaling = NightScaling(rows)
        self.encoder = nn.Sequential(layer(self.scaling.channels, 2 * WIDTH), layer(2 * WIDTH, WIDTH))
        self.context = nn.ModuleList(
            nn.Sequential(layer(WIDTH, WIDTH, 3, dilation), nn.Dropout2d(DROPOUT)) for dilation in DILATIONS)
        self.head = nn.Conv2d(WIDTH, STAGE_COUNT, 1)

    def forward(self, features: Tensor, night: Tensor) -> Tensor:
        """Batch by rows by epochs to batch by stages by epochs, as logits. `night` is all the epochs or a sample."""
        hidden = self.encoder(self.scaling(features, night).unsqueeze(2).contiguous(memory_format=torch.channels_last))
        for block in self.context:
            hidden = hidden + block(hidden)
        logits: Tensor = self.head(hidden)
        return logits[:, :, 0]


class Committee(nn.Module):
    """What is exported: one whole night to epochs by stages, as the mean of its members' probabilities."""

    def __init__(self, members: list[Stager]) -> None:
        super().__init__()
        self.members = nn.ModuleList(members)

    def forward(self, features: Tensor) -> Tensor:
        return torch.cat([member(features, features).softmax(1) for member in self.members]).mean(0).transpose(0, 1)
