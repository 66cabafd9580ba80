"""An adjusted and tested network."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..distributions import student_quantile
from ..engine.cofactors import Cofactors
from ..engine.solution import Solution
from ..messages import Message
from ..network.model import Network
from ..progress import Progress, silent
from ..quality.global_test import GlobalTest
from ..quality.model_errors import ModelErrorTest, model_error_test
from ..quality.outliers import Status, TestedObservations
from ..quality.precision import (
    Confidence,
    Precision,
    RelativePrecision,
    observed_pairs,
    relative_precision,
)
from ..quality.settings import Settings
from .control.congruence import ControlTest
from .control.levelled_heights import SurfaceHeights
from .diagnosis.mistake import Mistake
from .snooping import Suspect
from .variance import VarianceComponent


@dataclass(frozen=True)
class Parameter:
    """An estimated rotation (radians) or scale (a ratio), tested against zero."""

    name: str
    value: float
    sigma: float
    critical: float

    @property
    def statistic(self) -> float:
        return abs(self.value) / self.sigma if self.sigma else float("nan")

    @property
    def significant(self) -> bool:
        return self.statistic > self.critical


@dataclass(frozen=True)
class Cleaning:
    """What was done to the observations before the last solution."""

    removals: list[Suspect] = field(default_factory=list)
    removed: list[Bools] = field(default_factory=list)
    """(m, r) for each kind; empty if nothing was removed."""
    widened: list[Suspect] = field(default_factory=list)
    """Those that stay with their rivals, under sigmas as large as the error."""
    components: list[VarianceComponent] = field(default_factory=list)


@dataclass(frozen=True)
class Adjustment:
    solution: Solution
    settings: Settings
    cofactors: Cofactors
    confidence: Confidence
    global_test: GlobalTest
    precision: Precision
    observations: list[TestedObservations]
    """One for each of the network's kinds."""
    weighted_control: TestedObservations | None
    removals: list[Suspect]
    """In the order in which they left."""
    widened: list[Suspect]
    suspect: Suspect | None
    """The worst outlier that is still in."""
    masking: list[Suspect]
    """Those that it hid behind."""
    variance_components: list[VarianceComponent]
    unproven: list[Suspect]
    """A few that would explain the misfit, though the tests are too weak to say so."""
    control_test: ControlTest | None
    notes: list[Message]
    control_released: bool = False
    """Whether the points that the control test rejected were adjusted as new points."""
    mistake: Mistake | None = None
    """What explains the misfit. Nothing was then removed or scaled."""

    heights: SurfaceHeights | None = None
    """Where the control's heights are levelled, and no geoid is given."""

    @property
    def cleaning(self) -> Cleaning:
        removed = [one.removed for one in self.observations]
        return Cleaning(self.removals, removed, self.widened, self.variance_components)

    @property
    def suspects(self) -> list[Suspect]:
        return [self.suspect, *self.masking] if self.suspect else []

    @property
    def network(self) -> Network:
        return self.solution.network

    @property
    def ids(self) -> list[str]:
        return self.network.stations.ids

    @property
    def positions(self) -> Floats:
        """(stations, width): geocentric for GNSS, else the adjusted east, north and height."""
        return self.solution.positions

    @property
    def sigma0(self) -> float:
        return self.solution.sigma0

    @property
    def dof(self) -> int:
        return self.solution.dof

    def count(self, *statuses: Status) -> int:
        """The number of input rows with one of these statuses."""
        return sum(int(np.isin(kind.status, statuses).sum()) for kind in self.observations)

    @property
    def model_errors(self) -> ModelErrorTest:
        return model_error_test(self.global_test, self.settings)

    def between(self, first: Ints, second: Ints, progress: Progress = silent) -> Floats:
        """(n, width, width) covariances of any stations with others, scaled as `precision` is."""
        return self._scaled(self.cofactors.blocks(first, second, progress), first, second)

    def _scaled(self, cofactors: Floats, first: Ints, second: Ints) -> Floats:
        # Held control has an error where it scatters, but each point has its own.
        held = self.solution.datum.control.held
        return self.confidence.sigma0**2 * cofactors * ~(held[first, :, None] & held[second, None])

    def relative_of(
        self, first: Ints, second: Ints, progress: Progress = silent
    ) -> RelativePrecision:
        between = self.between(first, second, progress)
        return relative_precision(self.solution, self.precision, first, second, between)

    @cached_property
    def relative(self) -> RelativePrecision:
        """For each observed pair of stations."""
        return self.relative_of(*observed_pairs(self.solution))

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        """The unknowns that the whole network shares: rx, ry, rz and scale, as far as estimated."""
        critical = student_quantile(self.confidence.dof, 1 - self.settings.alpha / 2)
        found = {}
        for unknowns in self.network.unknowns:
            nodes = unknowns.nodes
            if unknowns.names:
                used = self.network.used[nodes]
                variances = np.einsum("nii->ni", self.cofactors.blocks(nodes, nodes))[used]
                values = self.solution.state.values[nodes][used].tolist()
                sigmas = (self.confidence.sigma0 * np.sqrt(variances)).tolist()
                for name, value, sigma in zip(unknowns.names, values, sigmas):
                    if name:
                        found[name] = Parameter(name, value, sigma, critical)
        return found
