"""How well the observations check each other. None of it depends on the values or the datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..engine.solution import Solution
from ..engine.weights import Batch
from ..network.kinds.base import Observations
from ..progress import Progress, advance, part, silent

LEAST_CHECK = 1e-6
"""An observation whose redundancy is smaller counts as unchecked."""


@dataclass(frozen=True)
class Reliability:
    """For one kind. Arrays are (m, r), and blocks (m, r, r); zero for what is left out."""

    redundancy_blocks: Floats
    """The diagonal blocks of Qvv P."""
    test_blocks: Floats
    """The diagonal blocks of P Qvv P."""
    weights: Floats
    """The diagonal of P."""
    adjusted_cofactors: Floats
    """The diagonal of A Qxx Aᵀ."""
    floor: Floats
    """The value below which a test cofactor is zero or rounding."""

    @property
    def redundancy(self) -> Floats:
        return np.einsum("mii->mi", self.redundancy_blocks)

    @property
    def test_cofactors(self) -> Floats:
        """NaN where the component is unchecked or left out."""
        return np.where(self.checked, np.einsum("mii->mi", self.test_blocks), np.nan)

    @property
    def checked(self) -> Bools:
        return np.einsum("mii->mi", self.test_blocks) > self.floor

    def detectable_bias(self, delta0: float) -> Floats:
        """MDB = δ₀ / √(P Qvv P)ᵢᵢ"""
        return delta0 / np.sqrt(self.test_cofactors)

    def external(self, delta0: float) -> Floats:
        """δ̄ = δ₀ √(Pᵢᵢ / (P Qvv P)ᵢᵢ − 1)"""
        return delta0 * np.sqrt(np.maximum(self.weights / self.test_cofactors - 1, 0))


def reliability_of(
    solution: Solution, selected: Floats, progress: Progress = silent
) -> list[Reliability]:
    """One for each kind of the solution's equations, from the selected inverse."""
    equations, results = solution.equations, []
    for index, kind in enumerate(equations.kinds):
        start, end = equations.bounds[index : index + 2] / equations.bounds[-1]
        batches = list(zip(equations.batches[index], equations.places[index]))
        jacobian = solution.normals.jacobians[index]
        results.append(_of_kind(kind, jacobian, batches, selected, part(progress, start, end)))
    return results


def _of_kind(
    kind: Observations,
    jacobian: Floats,
    batches: list[tuple[Batch, Ints]],
    selected: Floats,
    progress: Progress,
) -> Reliability:
    (count, components), width = kind.values.shape, selected.shape[1]
    redundancy, tests = np.zeros((2, count, components, components))
    diagonal, adjusted, floor = np.zeros((3, count, components))
    for batch, places in batches:
        for chunk in batch.chunks(width):
            advance(progress, chunk.start / len(places))
            items, weights = batch.items[chunk], batch.weights[chunk]
            rows, shape = batch.design(jacobian, chunk), (*items.shape, components)
            size = rows.shape[2]
            cofactors = selected.take(places[chunk], axis=0).swapaxes(2, 3).reshape(-1, size, size)
            hat = rows @ cofactors @ rows.transpose(0, 2, 1)
            active = kind.active[items].reshape(len(items), -1, 1)
            shares = active * np.eye(len(weights[0])) - hat @ weights
            redundancy[items] = _diagonal_blocks(shares, components)
            tests[items] = _diagonal_blocks(weights @ shares, components)
            adjusted[items] = np.einsum("gii->gi", hat).reshape(shape)
            own = np.einsum("gii->gi", weights)
            # A Qxx Aᵀ is a small difference of large terms where an observation is very precise.
            terms = np.einsum("gik,gik,gkk->gi", rows, rows, cofactors)
            diagonal[items] = own.reshape(shape)
            floor[items] = (own * np.maximum(LEAST_CHECK, 1e-14 * own * terms)).reshape(shape)
    return Reliability(redundancy, tests, diagonal, np.maximum(adjusted, 0), floor)


def _diagonal_blocks(matrices: Floats, components: int) -> Floats:
    size = matrices.shape[1] // components
    return np.einsum("gsisj->gsij", matrices.reshape(-1, size, components, size, components))
