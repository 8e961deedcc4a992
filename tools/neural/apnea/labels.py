"""The labels of a stretch that may start anywhere in a night, and may be played faster or slower."""

import numpy as np

from ..run import Array, Example

UNSCORED = -1


def marks_events(night: Example) -> bool:
    """Whether the scorers marked the half minute of each event. Otherwise they marked whole runs of minutes."""
    return bool((night["half_minutes"] != UNSCORED).any())


def labels_of(night: Example, start_minute: float, speed: float, minutes: int) -> Array:
    """[3, minute]: the minute and its two halves. One that straddles the scorers' own gets a label between 0 and 1."""
    edges = start_minute + speed * np.arange(2 * minutes + 1) / 2
    if marks_events(night):
        halves = _sums(night["half_minutes"], 2 * edges).reshape(-1, 2).T
        labels = np.vstack([halves.sum(axis=0), halves]).clip(max=1)
    else:
        labels = np.full((3, minutes), np.nan)
        labels[0] = _sums(night["minutes"], edges[::2]) / speed
    return np.nan_to_num(labels, nan=UNSCORED).astype(np.float32)


def _sums(scored: Array, edges: Array) -> Array:
    """The labels between each two edges added up, with a part for one that is cut; NaN where any is unscored."""
    positions = np.arange(len(scored) + 1)
    marked, known = (
        np.diff(np.interp(edges, positions, np.append(0, np.cumsum(flags)))) for flags in (scored > 0, scored >= 0)
    )
    return np.where(known > np.diff(edges) - 1e-6, marked, np.nan)
