"""An adjustment on the map, with what its layers and its report share."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ....core.adjustment.diagnosis.control_or_observation import blunder_hides_control
from ....core.adjustment.reporting.columns import (
    Columns,
    line_ends,
    observation_columns,
    point_columns,
)
from ....core.adjustment.reporting.placement import Placement, Sheet
from ....core.adjustment.result import Adjustment
from ....core.adjustment.verdict.judgement import Verdict, judge
from ....core.arrays import Floats, Ints
from ....core.enlargement import ellipse_enlargement
from ....core.epochs.columns import with_epochs
from ....core.messages import Message
from ....core.progress import Progress, advance
from ....core.quality.precision import Ellipses, Precision
from ...translation import tr
from ...words.origin import Origin


@dataclass(frozen=True)
class View:
    adjustment: Adjustment
    placement: Placement
    ellipse_scale: float | None = None
    """Chosen from the network's size if it is None."""
    confidence_ellipses: bool = False
    more_points: Columns = field(default_factory=dict)
    """Further point columns, or replacements."""
    origin: Origin | None = None
    full_list: bool = False
    """Whether the report lists every point, however many there are."""
    chosen_pairs: Columns = field(default_factory=dict)
    """The `derived_columns` of the pairs that the user asked for."""

    def prepare(self, progress: Progress) -> None:
        """Work out the large tables now, so that the user can cancel between them."""
        for owner, table in (
            (self, "points"),
            (self, "observations"),
            (self.adjustment, "relative"),
        ):
            advance(progress, 1)
            getattr(owner, table)

    @cached_property
    def points(self) -> Columns:
        columns = point_columns(self.adjustment, self.placement) | self.more_points
        return with_epochs(columns, self.adjustment, self.placement)

    @cached_property
    def observations(self) -> Columns:
        return observation_columns(self.adjustment)

    @cached_property
    def ends(self) -> Ints:
        return line_ends(self.adjustment)

    @property
    def notes(self) -> list[Message]:
        return [*self.adjustment.notes, *self.placement.notes]

    @cached_property
    def verdict(self) -> Verdict:
        return judge(self.adjustment, self.notes)

    @cached_property
    def faults(self) -> np.ndarray:
        """The stations that the verdict blames. Released control has a layer of its own."""
        adjustment, test = self.adjustment, self.adjustment.control_test
        faults = np.full(len(adjustment.ids), None)
        if adjustment.mistake:
            return faults
        for suspect in (*adjustment.removals, *adjustment.widened, *adjustment.suspects):
            if suspect.station is not None:
                faults[suspect.station] = "set_up"
        if test is not None and not (
            adjustment.control_released or blunder_hides_control(adjustment)
        ):
            faults[test.suspects if test.agrees else test.rounds[-1].stations] = "suspect"
            for one in test.rejections:
                faults[one.station] = "control_h" if one.keeps_position else "control"
        return faults

    @property
    def only_heights(self) -> bool:
        return self.adjustment.network.frame.width == 1

    @cached_property
    def scale(self) -> float:
        sizes = self.drawn(self.adjustment.precision).major
        observed = self.adjustment.network.observed
        positions = self.placement.plane.positions[observed]
        return self.ellipse_scale or ellipse_enlargement(positions, sizes)

    def drawn(self, precision: Precision) -> Ellipses:
        """At their true size. A levelling network shows each height's sigma as a circle."""
        dimensions = 1 if self.only_heights else 2
        factor = self.adjustment.confidence.factor(dimensions) if self.confidence_ellipses else 1.0
        if self.only_heights:
            radii = factor * precision.sigmas[:, 2]
            return Ellipses(radii, radii, np.zeros(len(radii)))
        ellipses = precision.ellipses
        return Ellipses(factor * ellipses.major, factor * ellipses.minor, ellipses.azimuth)

    def rings(
        self, sheet: Sheet, precision: Precision, first: Ints, second: Ints, rows: Ints
    ) -> Floats:
        """The enlarged outlines of some rows of a precision, between their two stations."""
        drawn = self.drawn(precision)
        enlarged = Ellipses(
            self.scale * drawn.major[rows], self.scale * drawn.minor[rows], drawn.azimuth[rows]
        )
        return sheet.rings(first[rows], second[rows], enlarged)

    @property
    def ellipse_name(self) -> str:
        percent = 100 * (1 - self.adjustment.confidence.alpha)
        if self.confidence_ellipses and self.only_heights:
            return tr("{percent:g} % interval of the height", percent=percent)
        if self.confidence_ellipses:
            return tr("{percent:g} % confidence ellipse", percent=percent)
        return tr("Sigma of the height") if self.only_heights else tr("Standard ellipse")
