"""A convolutional network that takes a night of any length, and gives the log-odds of apnea for each minute."""

import torch
from torch import Tensor, nn

from . import rows

BRANCH_WIDTH = 32
TRUNK_WIDTH = 48
CONTEXT_MINUTES = 15  # With the convolutions, it must stay within ApneaModel.ReachMinutes.
LEAST_UNREST_POINTS = 0.1
DROPOUT = 0.1


def layer(inputs: int, outputs: int, kernel: int, stride: int = 1, dilation: int = 1) -> nn.Module:
    """Padded so that each output is centred on the stride that it stands for."""
    padding = (dilation * (kernel - 1) + 1 - stride) // 2
    convolution = nn.Conv1d(inputs, outputs, kernel, stride, padding, dilation, bias=False)
    return nn.Sequential(convolution, nn.BatchNorm1d(outputs), nn.ReLU())


def compress(values: Tensor) -> Tensor:
    """Linear for small values and logarithmic for large ones, so that faint and deep swings both register."""
    return values.sign() * values.abs().log1p()


class Residual(nn.Module):
    def __init__(self, width: int, kernel: int, dilation: int = 1) -> None:
        super().__init__()
        self.layer = layer(width, width, kernel, dilation=dilation)

    def forward(self, features: Tensor) -> Tensor:
        return features.add(self.layer(features))


class ApneaNetwork(nn.Module):
    """Each signal has a branch down to 6 s steps. The trunk joins them, and goes on in steps of 30 s."""

    def __init__(self) -> None:
        super().__init__()
        branch, trunk = BRANCH_WIDTH, TRUNK_WIDTH
        self.spo2 = nn.Sequential(layer(3, branch, 36, stride=12), Residual(branch, 5))
        self.beats = nn.Sequential(
            layer(4, branch, 12, stride=4),
            layer(branch, branch, 7, stride=3),
            Residual(branch, 5),
            Residual(branch, 5, dilation=2),
        )
        self.trunk = nn.Sequential(
            layer(2 * branch, trunk, 3),
            Residual(trunk, 3, dilation=3),
            layer(trunk, trunk, 9, stride=5),
            *(Residual(trunk, 3, dilation) for dilation in (1, 2, 4)),
        )
        self.context = nn.AvgPool1d(4 * CONTEXT_MINUTES + 1, 1, 2 * CONTEXT_MINUTES, count_include_pad=False)
        self.head = nn.Sequential(
            layer(2 * trunk, trunk, 1),
            nn.Dropout(DROPOUT),
            nn.Conv1d(trunk, 3, 4, stride=2, padding=1),
        )

    def forward(self, inputs: Tensor) -> Tensor:
        """From [night, row, sample] to [night, minute]."""
        return self.with_half_minutes(inputs)[:, 0]

    def with_half_minutes(self, inputs: Tensor) -> Tensor:
        """[night, 3, minute]: the minute, then its two halves. The halves serve only to teach the network timing."""
        spo2 = [  # A dip is seen both in points and against the night's unrest: for some people 2 points is an event.
            inputs[:, rows.SPO2_PRESENT],
            compress(inputs[:, rows.SPO2_SWING]),
            compress(inputs[:, rows.SPO2_SWING] / (inputs[:, rows.SPO2_UNREST] + LEAST_UNREST_POINTS)),
        ]
        beats = [  # The factors bring each row to a usual size of about 1.
            inputs[:, rows.BEATS_PRESENT],
            compress(25 * inputs[:, rows.RR_SWING]),
            compress(40 * inputs[:, rows.RR_STEP]),
            8 * inputs[:, rows.RR_LEVEL],
        ]
        features = self.trunk(torch.cat([self.spo2(torch.stack(spo2, 1)), self.beats(torch.stack(beats, 1))], 1))
        log_odds: Tensor = self.head(torch.cat([features, self.context(features)], 1))
        return log_odds
