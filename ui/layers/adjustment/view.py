"""An adjustment on the map, with what its layers and its report share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ....core.adjustment.reporting.columns import (
    Columns,
    line_ends,
    observation_columns,
    point_columns,
)
from ....core.adjustment.reporting.placement import Placement, Sheet
from ....core.adjustment.result import Adjustment
from ....core.adjustment.verdict.blame import station_faults
from ....core.adjustment.verdict.judgement import Verdict, judge
from ....core.arrays import Floats, Ints
from ....core.enlargement import ellipse_enlargement
from ....core.epochs.columns import with_epochs
from ....core.messages import Message
from ....core.network.frames import geoid_of
from ....core.network.mixed.geoid_plane import has_geoid
from ....core.progress import Progress, advance
from ....core.quality.precision import Ellipses, Precision
from ....core.records.checked import Form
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
    lost_heights: Sequence[int] = ()
    """Stations whose given height was rejected outside the adjustment."""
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
        return station_faults(self.adjustment, self.lost_heights)

    @cached_property
    def rough_h(self) -> bool:
        """Whether levelled heights placed the network without a geoid, so that h is off by N."""
        network, datum = self.adjustment.network, self.adjustment.solution.datum
        given, geoid = network.points, geoid_of(network.frame)
        if self.placement.geographic is None or given is None or given.form == Form.GEOCENTRIC:
            return False
        if geoid is not None:
            ellipsoidal = np.isfinite(network.stations.given[:, 2]) & ~geoid.levelled
            return not (has_geoid(network) or geoid.measured.any() or ellipsoidal.any())
        placing = (datum.control.anchored | datum.defining)[: len(given), -1]
        ellipsoidal, levelled = np.isfinite([given.h_ell, given.h_ortho])[:, placing].any(axis=1)
        return bool(levelled and not ellipsoidal) and "geoid_n" not in self.points

    @property
    def local_h(self) -> bool:
        """Whether no station had a height, so that the adjusted ones have an arbitrary zero."""
        network = self.adjustment.network
        given = network.stations.given[network.has_height, -1]
        return bool(len(given) and np.isnan(given).all())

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
