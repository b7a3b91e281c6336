"""What a history of force against displacement shows: its envelope, its yield, its failure and its loops."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

Curve = tuple[np.ndarray, np.ndarray]
"""Displacement and force."""

SENSES = (1, -1)
LEFT = 0.8
"""The share of its strength at which a column has failed."""
_NOISE = 0.02
"""A reversal smaller than this share of the greatest displacement is not one."""


class Loop(NamedTuple):
    amplitude: float
    damping: float
    """Its area over 2π times its force and its amplitude."""


def reversals(displacement: np.ndarray) -> list[int]:
    """The start, every turning point, and the end of the last leg."""
    least, turns, furthest, sense = _NOISE * np.abs(displacement).max(), [0], 0, 0
    values = displacement.tolist()
    for k, value in enumerate(values):
        moved = value - values[furthest]
        if moved * sense > 0:
            furthest = k
        elif abs(moved) > least:
            turns += [furthest] * bool(sense)
            furthest, sense = k, 1 if moved > 0 else -1
    return [*turns, furthest]


def envelope(history: Curve, sense: int) -> Curve:
    """The points at which the column goes further in this sense than it has been, as positive values."""
    displacement, force = (sense * values for values in history)
    new = displacement > np.maximum.accumulate(np.append(0.0, displacement[:-1]))
    return np.append(0.0, displacement[new]), np.append(0.0, force[new])


def reach(curve: Curve, force: float) -> float | None:
    """The displacement at which a curve from the origin first carries `force`."""
    if not (k := int((curve[1] >= force).argmax())):
        return None
    return float(np.interp(force, curve[1][k - 1 : k + 1], curve[0][k - 1 : k + 1]))


def secant_displacement(history: Curve, force: float) -> float:
    """The mean of the senses in which the envelope reaches this force."""
    return float(np.mean([x for sense in SENSES if (x := reach(envelope(history, sense), force))]))


def energy_yield(curve: Curve) -> float:
    """That of the elastic-plastic line with the same area up to the peak, as the capacity spectrum takes it."""
    end = int(curve[1].argmax())
    return float(2 * (curve[0][end] - work(curve, 0, end) / curve[1][end]))


def work(history: Curve, start: int, end: int) -> float:
    displacement, force = (values[start : end + 1] for values in history)
    return float(np.trapezoid(force, displacement))


class Failure(NamedTuple):
    displacement: float
    index: int
    """Of the last reversal before it."""


def failure(history: Curve) -> Failure | None:
    """At the first leg after the peak that goes 90 % as far as any in its sense, and ends under 80 % of their force.

    On a leg to a new greatest displacement, it lies on the line from the last tip. None if there is no such leg.
    """
    tips, peaks = dict.fromkeys(SENSES, (0.0, 0.0)), dict.fromkeys(SENSES, 0.0)
    strongest = np.abs(history[1]).argmax()
    for start, end in pairwise(reversals(history[0])):
        sense = 1 if history[0][end] > history[0][start] else -1
        displacement, force = (sense * values[start : end + 1] for values in history)
        (furthest, carried), tip = tips[sense], float(displacement[-1])
        if tip <= 0 or tip < 0.9 * furthest:
            continue
        peaks[sense] = max(peaks[sense], float(force.max()))
        left, limit = float(force[displacement >= 0.9 * tip].max()), LEFT * peaks[sense]
        if left < limit and end >= strongest:
            crossing = float(np.interp(limit, [left, max(carried, limit)], [tip, furthest]))
            return Failure(max(crossing, *(x for x, _ in tips.values())), start)
        tips[sense] = max(furthest, tip), left
    return None


def loops(history: Curve) -> Iterator[Loop]:
    """From one positive tip to the next: those that close within 10 %, are centred within 20 %, and are not failed."""
    (displacement, force), turns = history, reversals(history[0])[1:]
    for start, middle, end in zip(turns, turns[1:], turns[2:], strict=False):
        high, low = displacement[start], displacement[middle]
        amplitude, strength = (high - low) / 2, (force[start] - force[middle]) / 2
        closed = abs(displacement[end] - high) <= 0.1 * amplitude
        if closed and abs(high + low) / 2 <= 0.2 * amplitude and strength >= LEFT * np.abs(force).max():
            yield Loop(float(amplitude), work(history, start, end) / (2 * math.pi * strength * amplitude))
