"""Telling a few bad control points from control that scatters throughout.

Along the eigenvectors of the stiffness, the misfits z are independent, with variances 1 + λ s² for
a scatter s. Each choice of bad points is weighed by its likelihood, summed over s. A bad point's
error and s are both as likely in one decade as in another.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import linalg, special

from ...arrays import Bools, Floats, Ints
from ...linalg.dense import product
from ...linalg.small import invert_symmetric
from ...progress import Progress, advance

BAD_ODDS = 0.1
"""Of a point, before it is tested."""
ERROR_RANGE = math.log(10_000)
NO_SCATTER = 0.6
"""The chance, before testing, that the control is as good as its sigmas say."""
SCATTER_RANGE = math.log(400)
LARGEST_USUAL_SCATTER = 1.0
SCATTER_STEP = 1.2
LOOK_AHEAD = 3
"""Bad points hide each other, so the search goes on this far past its best choice."""
LIKE_POSITIONS = 2
"""How many redundant heights the scatter of the positions is worth."""
RIVAL_MARGIN = math.log(10)


@dataclass(frozen=True)
class Explanation:
    """Points are places among those given."""

    bad: list[int]
    scatter: float
    """Of the others in each coordinate, supposing that there is any."""
    scatter_chance: float
    suspects: Ints
    """An error in any one of these would do instead of the scatter."""
    dof: int


def explain(
    matrix: Floats, pulls: Floats, given: Bools, most: int, progress: Progress
) -> Explanation | None:
    """From the stiffness and the pulls of (m, q) coordinates, for a variance factor of 1.

    At most `most` points are called bad. None if nothing checks the coordinates.
    """
    values, vectors = linalg.eigh(matrix * np.outer(given, given), driver="evd")
    real = values > 1e-8 * values[-1]
    if not values[-1] > 0:
        return None
    search = _Search(values[real], vectors[:, real], pulls * given.ravel(), given)
    steps = [search.posterior()]
    order: list[int] = []
    scores: list[Floats] = []
    best = 0
    while len(order) < min(most + 1, best + LOOK_AHEAD):
        advance(progress, len(order) / (most + 1))
        scores.append(search.scores())
        if not np.isfinite(scores[-1]).any():
            break
        order.append(int(scores[-1].argmax()))
        search.release(order[-1])
        steps.append(search.posterior())
        if len(order) <= most and special.logsumexp(steps[-1]) > special.logsumexp(steps[best]):
            best = len(order)

    suspects = np.zeros(0, dtype=int)
    for count, choices in enumerate(scores[: best + 1]):
        tied = np.flatnonzero(choices > choices.max() - RIVAL_MARGIN)
        if count < best and set(tied) <= set(order[:best]):
            continue
        likely = choices.max() > special.logsumexp(steps[count]) - RIVAL_MARGIN
        if likely and special.softmax(steps[count + 1])[0] > NO_SCATTER / 2:
            suspects = tied
        best = count
        break
    chances = special.softmax(steps[best][1:])
    dof = int(real.sum() - given[order[:best]].sum())
    none = float(special.softmax(steps[best])[0])
    return Explanation(order[:best], float(chances @ search.scatters[1:]), 1 - none, suspects, dof)


def beside_scattered(heights: Explanation | None, count: int, positions: float) -> float:
    """Where the positions scatter, `count` heights must show that they are any better."""
    spare = max(count - 3, 0) if heights else 0
    own = heights.scatter if heights else 0.0
    return math.sqrt((LIKE_POSITIONS * positions**2 + spare * own**2) / (LIKE_POSITIONS + spare))


class _Search:
    """The stiffness blocks and the pulls at each scatter on a grid, as points are released."""

    def __init__(self, values: Floats, vectors: Floats, pulls: Floats, given: Bools) -> None:
        least = 0.5 / math.sqrt(values[-1])
        grid = np.exp(np.arange(math.log(least), math.log(1e4), math.log(SCATTER_STEP)))
        self.scatters = np.r_[0.0, grid]
        share = (1 - NO_SCATTER) * math.log(SCATTER_STEP) / SCATTER_RANGE
        priors = np.r_[NO_SCATTER, share * np.minimum(LARGEST_USUAL_SCATTER / grid, 1.0)]

        shrunk = 1 / (1 + values * self.scatters[:, None] ** 2)
        along = pulls @ vectors
        self._logs = np.log(priors) + (np.log(shrunk) - shrunk * along**2 / values).sum(axis=1) / 2
        self._weights, self._vectors, self._open = shrunk * values, vectors, given.copy()
        count, size = given.shape
        by_point = vectors.reshape(count, size, -1)
        pairs = (by_point[:, :, None] * by_point[:, None]).reshape(-1, len(values))
        self._blocks = product(self._weights, pairs.T).reshape(-1, count, size, size)
        self._floors = 1e-7 * np.einsum("gmii->gm", self._blocks)
        self._pulls = product(shrunk * along, vectors.T).reshape(-1, count, size)
        self._updates: list[Floats] = []
        self._gains = self._next_gains()

    def posterior(self) -> Floats:
        """The log of the chance of each scatter, up to a factor that all choices share."""
        return self._logs.copy()

    def scores(self) -> Floats:
        """(m,) the same, summed over the scatters, if that point were bad too."""
        with np.errstate(divide="ignore"):
            return special.logsumexp(self._logs[:, None] + self._gains, axis=0)

    def _next_gains(self) -> Floats:
        sizes, size = self._open.sum(axis=1), self._open.shape[1]
        shape, both = self._pulls.shape, self._open[:, :, None] & self._open[:, None]
        blocks = np.where(both, self._blocks, np.eye(size)).reshape(-1, size, size)
        inverses, pivots = invert_symmetric(blocks)
        pivots = pivots.reshape(shape)
        real = ((pivots > self._floors[:, :, None]) | ~self._open).all(axis=2) & (sizes > 0)
        inverses = np.where(real[:, :, None, None] & both, inverses.reshape(*shape, size), 0.0)
        errors = np.einsum("gmij,gmj->gmi", inverses, self._pulls)
        squares = (errors**2).sum(axis=2) + np.einsum("gmii->gm", inverses)
        volumes = np.log(np.where(real[:, :, None], pivots, 1.0))
        # The density of an error of that length, against that of the noise at zero.
        density = BAD_ODDS / ERROR_RANGE * np.where(sizes == 1, math.sqrt(math.pi / 2), 1.0)
        gains = (errors * self._pulls - volumes).sum(axis=2) / 2 + np.log(density)
        gains -= sizes * np.log(np.maximum(squares, 1e-30)) / 2
        return np.where(real, gains, -np.inf)

    def release(self, point: int) -> None:
        self._logs += self._gains[:, point]
        for slot in np.flatnonzero(self._open[point]):
            own = self._vectors[point * self._open.shape[1] + slot]
            column = product(self._weights * own, self._vectors.T).reshape(self._pulls.shape)
            for update in self._updates:
                column -= update * update[:, point, slot, None, None]
            roots = np.sqrt(np.maximum(column[:, point, slot], self._floors[:, point]))
            update = column / roots[:, None, None]
            self._pulls -= update * (self._pulls[:, point, slot] / roots)[:, None, None]
            self._blocks -= update[:, :, :, None] * update[:, :, None]
            self._updates.append(update)
        self._open[point] = False
        self._gains = self._next_gains()
