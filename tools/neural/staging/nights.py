"""The Lab's examples, and what their rows mean."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
import numpy.typing as npt

from neural.run import Array, Example

Indices = npt.NDArray[np.int64]
Mask = npt.NDArray[np.bool_]

STAGE_COUNT = 5
WAKE, N1, N2, N3, REM = range(STAGE_COUNT)


class Group(IntEnum):
    """As FeatureGroups in C#."""

    ALWAYS = 0
    BANDS = 1
    WAVELET = 2
    SHAPE = 4
    EOG = 8


class Lead(IntEnum):
    """As Lead in C#."""

    FRONTAL = 0
    OCCIPITAL = 1
    CENTRAL = 2


@dataclass(frozen=True)
class Night:
    features: Array  # Epochs by rows. A row that the night lacks is NaN throughout.
    stages: Indices
    lead: Lead
    weight: float  # How often it is drawn, against the other nights.

    @staticmethod
    def of(example: Example) -> "Night":
        lead, weight = example["source"]
        features = np.ascontiguousarray(example["features"][0].T)
        return Night(features, example["stages"].astype(np.int64), Lead(int(lead)), float(weight))


@dataclass(frozen=True)
class Rows:
    """One value for each row of the input. The last three are measured on the training nights."""

    group: Indices
    hertz: Array  # 0 unless the row is the binary logarithm of a power.
    variance_row: Indices  # The row that holds the variance of the same channel.
    mean: Array  # Of powers, relative to the night's median variance.
    deviation: Array
    swing: Array  # The usual standard deviation within a night.

    @staticmethod
    def of(example: Example, nights: list[Night]) -> "Rows":
        group, hertz = example["rows"]
        is_eog = group == Group.EOG
        variance_row = np.where(is_eog, np.argmax(is_eog), 0)
        pooled = np.concatenate(
            [night.features - (hertz > 0) * np.median(night.features, axis=0)[variance_row] for night in nights])
        swing = np.nanmedian([night.features.std(axis=0) for night in nights], axis=0)
        return Rows(group.astype(np.int64), hertz, variance_row, np.nanmean(pooled, 0), np.nanstd(pooled, 0), swing)

    @property
    def is_power(self) -> Mask:
        return self.hertz > 0
