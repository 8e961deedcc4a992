"""Stretches of nights to learn from."""

from dataclasses import dataclass

import numpy as np

from neural.run import Array
from neural.staging.nights import N1, N2, N3, REM, WAKE, Indices, Lead, Night

BATCH = 32
STRETCH = 128  # Epochs to be staged,
SAMPLE = 64  # followed by epochs from all over the recording, which stand for it in the scaling by night.

PART_NIGHTS = ([WAKE], [N3], [WAKE, N3], [WAKE, N3], [N2, N3], [N2, REM], [WAKE, N1, N2])
FEWEST_EPOCHS = 10


@dataclass(frozen=True)
class Batch:
    features: Array  # BATCH by STRETCH + SAMPLE by rows.
    stages: Indices
    leads: Indices


def draw_batch(nights: list[Night], random: np.random.Generator) -> Batch:
    weights = np.array([night.weight for night in nights])
    chosen = [nights[i] for i in random.choice(len(nights), BATCH, p=weights / weights.sum())]
    epochs = [draw_stretch(draw_recording(night, random), random) for night in chosen]
    return Batch(
        np.stack([night.features[i] for night, i in zip(chosen, epochs)]),
        np.stack([night.stages[i] for night, i in zip(chosen, epochs)]),
        np.array([night.lead for night in chosen]))


def draw_recording(night: Night, random: np.random.Generator) -> Indices:
    """Not every recording is a whole night with every stage, and the network must not come to count on that."""
    epochs = np.arange(len(night.stages))
    kind = random.random()
    if kind < 0.1:
        some_stages = epochs[np.isin(night.stages, PART_NIGHTS[random.integers(len(PART_NIGHTS))])]
        return some_stages if len(some_stages) >= FEWEST_EPOCHS else epochs
    if kind < 0.2:
        length = random.integers(FEWEST_EPOCHS, 400)
        return epochs[random.integers(max(1, len(epochs) - length)):][:length]
    asleep = np.flatnonzero(night.stages != WAKE)
    if kind < 0.6 and night.lead != Lead.CENTRAL and len(asleep) > 0:
        return epochs[max(0, asleep[0] - random.integers(60)):asleep[-1] + random.integers(1, 60)]
    return epochs


def draw_stretch(recording: Indices, random: np.random.Generator) -> Indices:
    """Starts overshoot both ends, so that the ends are seen about as often as the middle. A short one repeats."""
    last_start = max(0, len(recording) - STRETCH)
    start = min(max(int(random.integers(-STRETCH // 4, last_start + STRETCH // 4)), 0), last_start)
    stretch = recording[(start + np.arange(STRETCH)) % len(recording)]
    return np.concatenate([stretch, recording[random.integers(len(recording), size=SAMPLE)]])
