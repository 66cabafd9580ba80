"""A comparison on the map, with what its layers and its report share."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....core.adjustment.reporting.columns import Columns
from ....core.adjustment.reporting.placement import Placement, Sheet
from ....core.adjustment.verdict.judgement import Verdict
from ....core.arrays import Bools, Floats, Ints
from ....core.deformation.columns import displacement_columns, point_columns
from ....core.deformation.comparison import Comparison
from ....core.deformation.verdict import judge_comparison, notes_of
from ....core.enlargement import enlargement
from ....core.messages import Message
from ....core.quality.precision import Ellipses
from ...translation import tr


@dataclass(frozen=True)
class Movements:
    comparison: Comparison
    placement: Placement
    factor: float | None = None
    """Chosen from the network's size if it is None."""

    @cached_property
    def verdict(self) -> Verdict:
        return judge_comparison(self.comparison)

    @cached_property
    def notes(self) -> list[Message]:
        return notes_of(self.comparison)

    @cached_property
    def _displacements(self) -> tuple[Columns, Ints]:
        return displacement_columns(self.comparison)

    @property
    def shifts(self) -> Columns:
        return self._displacements[0]

    @property
    def shifted(self) -> Ints:
        """The point of each row of `shifts`."""
        return self._displacements[1]

    @cached_property
    def points(self) -> tuple[Columns, Ints]:
        return point_columns(self.comparison)

    @cached_property
    def only_heights(self) -> bool:
        """Then the arrows point north for up, and the ellipses are circles."""
        return bool(np.isnan(self.shifts["d_e"]).all())

    @cached_property
    def _vectors(self) -> Floats:
        if self.only_heights:
            return self.shifts["d_h"][:, None] * (0, 1)
        return np.nan_to_num(np.column_stack([self.shifts["d_e"], self.shifts["d_n"]]))

    @cached_property
    def regions(self) -> Ellipses:
        shifts = self.shifts
        if self.only_heights:
            return Ellipses(shifts["conf_h"], shifts["conf_h"], np.zeros(len(self.shifted)))
        return Ellipses(shifts["conf_a"], shifts["conf_b"], np.radians(shifts["ell_az"]))

    @cached_property
    def scale(self) -> float:
        sizes = np.fmax(np.hypot(*self._vectors.T), self.regions.major)[self.shifts["latest"]]
        return self.factor or enlargement(self.placement.plane.positions, sizes)

    def arrows(self, sheet: Sheet) -> tuple[Floats, Floats]:
        """The origins, and the enlarged vectors, in map units."""
        vectors = np.einsum("nij,nj->ni", sheet.jacobians[self.shifted], self._vectors)
        return sheet.positions[self.shifted], self.scale * vectors

    def rings(self, sheet: Sheet, rows: Bools) -> Floats:
        """The enlarged confidence regions, around the tips of the arrows."""
        points, regions = self.shifted[rows], self.regions
        drawn = Ellipses(
            self.scale * regions.major[rows],
            self.scale * regions.minor[rows],
            regions.azimuth[rows],
        )
        return sheet.rings(points, points, drawn) + self.arrows(sheet)[1][rows, None]

    @property
    def region_name(self) -> str:
        percent = 100 * (1 - self.comparison.monitoring.alpha)
        if self.only_heights:
            return tr("{percent:g} % interval of the height", percent=percent)
        return tr("{percent:g} % confidence ellipse", percent=percent)

    def arrow_name(self, moved: bool) -> str:
        if self.only_heights:
            return tr("Moved up or down") if moved else tr("Up or down, not significant")
        return tr("Moved") if moved else tr("Not significant")
