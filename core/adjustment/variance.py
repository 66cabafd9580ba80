"""Variance components: a factor for the sigmas of each type or group of observations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..engine.solution import Solution
from ..messages import Message
from ..network.model import Network
from ..network.options.baseline_model import scale_covariances
from ..quality.reliability import Reliability

SETTLED = 1e-3
LEAST_REDUNDANCY = 1.0
"""A component with less cannot be estimated, and keeps its sigmas."""
LARGEST_STEP = 30.0


@dataclass(frozen=True)
class VarianceComponent:
    name: Message
    redundancy: float
    factor: float
    """What the given sigmas have been multiplied by."""
    step: float
    """What the current residuals would multiply them by further."""

    @property
    def estimable(self) -> bool:
        return self.redundancy >= LEAST_REDUNDANCY

    @property
    def settled(self) -> bool:
        return abs(self.step - 1) < SETTLED


def estimate_components(
    solution: Solution, reliabilities: Sequence[Reliability], earlier: Sequence[VarianceComponent]
) -> list[VarianceComponent]:
    """One step of Förstner's iteration: s² = (Pv)ᵀ E v / tr(E Qvv P) for each part's projector E.

    Its fixed point is the restricted maximum likelihood estimate for covariances scaled as D C D.
    """
    equations = solution.equations
    residuals = equations.split(np.where(equations.active, solution.residuals, 0.0))
    weighted = equations.split(solution.weighted_residuals)
    names: dict[str, Message] = {}
    sums: dict[str, np.ndarray] = {}
    for index, kind in enumerate(solution.network.observations):
        for share in kind.variance_parts(solution.state):
            if not share.projectors[kind.active.any(axis=1)].any():
                continue
            squares = np.einsum("mi,mij,mj->", weighted[index], share.projectors, residuals[index])
            blocks = reliabilities[index].redundancy_blocks
            redundancy = np.einsum("mij,mji->", share.projectors, blocks)
            key = str(names.setdefault(str(share.name), share.name))
            sums[key] = sums.get(key, 0.0) + np.array([squares, redundancy])

    factors = {str(component.name): component.factor for component in earlier}
    components = []
    for key, (squares, redundancy) in sums.items():
        factor, step = factors.get(key, 1.0), 1.0
        if redundancy >= LEAST_REDUNDANCY and factor > 1 / LARGEST_STEP**2:
            # Strong correlations can make a sum negative while the factors are still far off.
            step = float(np.sqrt(squares / redundancy)) if squares > 0 else 0.5
            step = float(np.clip(step, 1 / LARGEST_STEP, LARGEST_STEP))
        components.append(VarianceComponent(names[key], float(redundancy), factor, step))
    return components


def apply_components(
    solution: Solution, components: Sequence[VarianceComponent]
) -> tuple[Network, list[VarianceComponent]]:
    """The network with each component's step taken, and the components as they then stand."""
    steps = {str(component.name): component.step for component in components}
    kinds = []
    for kind in solution.network.observations:
        scaling = np.zeros(kind.covariances.shape)
        for share in kind.variance_parts(solution.state):
            scaling += steps.get(str(share.name), 1.0) * share.projectors
        covariances, cross = scale_covariances(kind.covariances, kind.cross, scaling)
        kinds.append(replace(kind, covariances=covariances, cross=cross))
    taken = [replace(one, factor=one.factor * one.step, step=1.0) for one in components]
    return replace(solution.network, observations=tuple(kinds)), taken
