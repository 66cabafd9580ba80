"""What every fitted surface offers. Positions are (n, 2) east and north in metres."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy.spatial.distance import cdist

from ...arrays import Floats, Ints
from ...progress import Progress, advance, silent
from ..layout import probes

MOST_DENSE_POINTS = 5000
CHUNK_ENTRIES = 1_000_000


@dataclass(frozen=True)
class SurfaceErrors:
    """The covariance of the errors of N at n places, held in factors rather than as n × n.

    C = diag(own) + shared sharedᵀ + signal(distance) − explained explainedᵀ
    """

    own: Floats
    shared: Floats | None = None
    plane: Floats | None = None
    signal: Callable[[Floats], Floats] | None = None
    explained: Floats | None = None

    def variances(self) -> Floats:
        everywhere = np.arange(len(self.own))
        return self.between(everywhere, everywhere)

    def between(self, first: Ints, second: Ints) -> Floats:
        """C[first[i], second[i]] for each i."""
        result = np.where(first == second, self.own[first], 0.0)
        if self.signal is not None and self.plane is not None:
            result += self.signal(np.linalg.norm(self.plane[first] - self.plane[second], axis=1))
        for sign, factor in self._factors():
            for rows in chunks(len(first), factor.shape[1]):
                result[rows] += sign * (factor[first[rows]] * factor[second[rows]]).sum(axis=1)
        return result

    def columns(self, places: Ints) -> Floats:
        """C[:, places]."""
        result = np.zeros((len(self.own), len(places)))
        result[places, np.arange(len(places))] = self.own[places]
        if self.signal is not None and self.plane is not None:
            result += self.signal(cdist(self.plane, self.plane[places]))
        for sign, factor in self._factors():
            result += sign * factor @ factor[places].T
        return result

    def _factors(self) -> list[tuple[float, Floats]]:
        factors = ((1.0, self.shared), (-1.0, self.explained))
        return [(sign, factor) for sign, factor in factors if factor is not None]


class Surface(Protocol):
    @property
    def size(self) -> int:
        """How many terms one value takes, which sets how many places are done at a time."""

    def values(self, plane: Floats) -> Floats: ...

    def errors(self, plane: Floats) -> SurfaceErrors: ...


@dataclass(frozen=True)
class Projector:
    """The matrix P that takes observations to weighted residuals, for finding blunders."""

    residuals: Floats
    """P y."""
    diagonal: Floats
    column: Callable[[int], Floats]


@dataclass(frozen=True)
class FittedSurface:
    surface: Surface
    left_out: Floats
    """At each point, the surface fitted without it minus its value. NaN if there is none."""
    projector: Projector | None = None


def chunks(count: int, width: int, progress: Progress = silent) -> Iterator[slice]:
    """Slices that keep a (rows, width) work array small."""
    step = max(CHUNK_ENTRIES // max(width, 1), 1)
    for first in range(0, count, step):
        advance(progress, first / count)
        yield slice(first, first + step)


def typical_sigma(surface: Surface, plane: Floats) -> float:
    """The RMS of the surface's sigma over the hull of `plane`."""
    return float(np.sqrt(np.abs(surface.errors(probes(plane)).variances()).mean()))


def root_mean_square(values: Floats) -> float:
    """Of the finite values; NaN if there is none."""
    known = values[np.isfinite(values)]
    return float(np.sqrt(np.mean(known**2))) if len(known) else np.nan
