"""Draws stretches of the training nights, each changed in ways that other people and instruments differ."""

import numpy as np
import numpy.typing as npt

from ..run import Array, Example
from . import rows
from .labels import UNSCORED, labels_of, marks_events

Indices = npt.NDArray[np.int64]

STRETCH_MINUTES = 24
SAMPLES = STRETCH_MINUTES * rows.SAMPLES_PER_MINUTE

SPO2_NIGHT_WEIGHT = 2  # Those nights must teach all three ways of serving a minute.
BEATS_ALONE_SHARE = 0.4
SPO2_ALONE_SHARE = 0.25
ROUGH_BEATS_SHARE = 0.25
SLOW_OXIMETER_SHARE = 0.5
GAPS_SHARE = 0.15
ON_GRID_SHARE = 0.5
LOG_SPEED_RANGE = 0.25


class Batches:
    def __init__(self, nights: list[Example], random: np.random.Generator) -> None:
        self._nights = nights
        self._random = random
        self._has_spo2 = [bool(night["inputs"][0, rows.SPO2_PRESENT].any()) for night in nights]
        weights = np.where(self._has_spo2, SPO2_NIGHT_WEIGHT, 1) * [len(night["minutes"]) for night in nights]
        self._chances = weights / weights.sum()

    def draw(self, size: int) -> tuple[Array, Array]:
        """Inputs as [stretch, row, sample], and labels as [stretch, 3, minute]: the minute and its two halves."""
        stretches = [self._stretch(index) for index in self._random.choice(len(self._nights), size, p=self._chances)]
        return np.stack([inputs for inputs, _ in stretches]), np.stack([labels for _, labels in stretches])

    def _stretch(self, index: int) -> tuple[Array, Array]:
        night = self._nights[index]
        draw = self._random.random() if self._has_spo2[index] else 0
        start, speed = self._timing(night, beats_alone=draw < BEATS_ALONE_SHARE)
        labels = labels_of(night, start, speed, STRETCH_MINUTES)
        samples = (start * rows.SAMPLES_PER_MINUTE + speed * np.arange(SAMPLES)).round().astype(np.int64)
        samples += self._random.integers(-2 * rows.RATE_HZ, 2 * rows.RATE_HZ + 1)

        inputs = np.zeros((rows.COUNT, SAMPLES), np.float32)
        if draw >= BEATS_ALONE_SHARE:
            self._take_spo2(night, samples, inputs)
        if draw < 1 - SPO2_ALONE_SHARE:
            self._take_beats(night, samples, inputs)
        self._cut_gaps(inputs)

        present = inputs[[rows.SPO2_PRESENT, rows.BEATS_PRESENT]].reshape(2, STRETCH_MINUTES, -1).mean(axis=2)
        labels[:, present.max(axis=0) < 0.5] = UNSCORED  # The product does not judge such a minute.
        return inputs, labels

    def _timing(self, night: Example, beats_alone: bool) -> tuple[float, float]:
        """The minute to start at, and the speed. SpO2 can time an event, so it often keeps the scorers' grid."""
        on_grid = marks_events(night) and not beats_alone and self._random.random() < ON_GRID_SHARE
        speed = 1 if on_grid else np.exp(self._random.uniform(-LOG_SPEED_RANGE, LOG_SPEED_RANGE))
        start = self._random.uniform(0, len(night["minutes"]) - speed * STRETCH_MINUTES)
        return round(2 * start) / 2 if on_grid else start, speed

    def _take_spo2(self, night: Example, samples: Indices, inputs: Array) -> None:
        """Up to 15 s later in all, through lag and averaging; deeper or shallower; with noise that fills in tenths."""
        slow = self._random.random() < SLOW_OXIMETER_SHARE
        lag = self._random.integers(12 * rows.RATE_HZ) if slow else 0
        average = self._random.integers(1, 6 * rows.RATE_HZ) if slow else 1
        present, swing, unrest = night["inputs"][0, rows.SPO2].take(samples - lag, axis=1, mode="clip")
        swing = np.convolve(swing, np.ones(average) / average)[:SAMPLES]
        depth = self._factor(0.12)
        noise = self._random.normal(0, self._random.uniform(0, 0.15), SAMPLES // 4).repeat(4)
        inputs[rows.SPO2] = present, present * (depth * swing + noise), unrest * depth * self._factor(0.15)

    def _take_beats(self, night: Example, samples: Indices, inputs: Array) -> None:
        source = night["rough_inputs" if self._random.random() < ROUGH_BEATS_SHARE else "inputs"]
        inputs[rows.BEATS] = source[0, rows.BEATS].take(samples, axis=1, mode="clip")
        inputs[[rows.RR_SWING, rows.RR_STEP, rows.RR_LEVEL]] *= self._factor(0.25)
        inputs[rows.RR_STEP] *= self._factor(0.3)

    def _cut_gaps(self, inputs: Array) -> None:
        for signal in (rows.SPO2, rows.BEATS):
            if self._random.random() < GAPS_SHARE:
                for start in self._random.integers(SAMPLES, size=4):
                    inputs[signal, start:start + int(self._random.exponential(rows.SAMPLES_PER_MINUTE))] = 0

    def _factor(self, log_deviation: float) -> float:
        return self._random.lognormal(0, log_deviation)
