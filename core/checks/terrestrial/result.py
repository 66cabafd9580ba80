"""What the checks of a total-station survey come to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...messages import Message, name_list
from ...network.graph import members
from ...records.checked import ObservationRecords
from ..closures import Closures, LinearClosures
from ..network import LineStatus
from .blame import Cause, Fault, Lead
from .means import Means, Rounds
from .settings import TerrestrialCheckSettings
from .traverses import Traverses


@dataclass(frozen=True)
class TerrestrialChecks:
    records: ObservationRecords
    settings: TerrestrialCheckSettings
    stations: list[str]
    crs: str | None
    plane: Floats
    """(stations, 2) approximate east and north in `crs`, for drawing; NaN where unknown."""
    known: Bools
    means: Means
    sigmas: Floats
    """Of the means, for adjusting: with the stated centring."""
    rounds: Rounds
    distances: LinearClosures
    heights: LinearClosures
    """Between reciprocal sights, and those of two set-ups, as are the distances."""
    angles: LinearClosures
    """At one station. Those that its sums call named are between known points."""
    mark_spans: LinearClosures
    mark_rises: LinearClosures
    """Between two marks, from two stations, as are the spans."""
    traverses: Traverses
    leads: list[Lead]
    notes: list[Message]

    @property
    def repeats(self) -> dict[str, LinearClosures]:
        return {
            "distance": self.distances,
            "height": self.heights,
            "angle": self.angles,
            "mark_span": self.mark_spans,
            "mark_rise": self.mark_rises,
        }

    @property
    def families(self) -> tuple[Closures | Traverses, ...]:
        return self.rounds.checks, *self.repeats.values(), self.traverses

    @property
    def failures(self) -> int:
        return sum(int(family.failed.sum()) for family in self.families)

    @property
    def beyond_tolerance(self) -> int:
        return sum(int(family.beyond_tolerance.sum()) for family in self.families)

    @cached_property
    def statuses(self) -> np.ndarray:
        """The `LineStatus` value of each mean. Its own rounds share too much to check it."""
        parts = (*self.repeats.values(), *self.traverses.parts)
        checks = sum(one.sums.count_per_row() for one in parts)
        failing = sum(one.sums.count_per_row(one.failed) for one in (*parts, self.rounds.checks))
        statuses = np.full(len(self.means), LineStatus.OK.value, dtype=object)
        statuses[checks == 0] = LineStatus.UNCHECKED.value
        statuses[failing > 0] = LineStatus.INVOLVED.value
        statuses[self.rounds.undecided] = LineStatus.SUSPECT.value
        for cause in self.causes():
            statuses[cause.means] = LineStatus.SUSPECT.value
        return statuses

    @cached_property
    def _rows_by_mean(self) -> list[Ints]:
        return members(self.means.of_row + 1, len(self.means) + 1)[1:]

    def rows_of(self, mean: int) -> Ints:
        return self._rows_by_mean[mean]

    def causes(self) -> list[Cause]:
        """Those that lie in one place."""
        return [cause for lead in self.leads for cause in lead.causes if len(cause.means)]

    def doubtful_readings(self, check: int) -> Ints:
        """The rows that make one of the rounds' checks fail."""
        rows = self.rows_of(self.rounds.means[check])
        sizes, limit = np.abs(self.rounds.deviations[rows]), self.rounds.checks.tolerances[check]
        return rows[(sizes > limit) | (sizes >= 0.9 * sizes.max())]

    def failing_rounds(self) -> Ints:
        """The worst first."""
        failed = np.flatnonzero(self.rounds.checks.failed)
        return failed[np.argsort(-self.rounds.checks.severity[failed], kind="stable")]

    def suspect_rows(self) -> list[int]:
        """Of the table: readings far from their rounds, what the closures point to, the rest."""
        checks, failing = self.rounds.checks, self.failing_rounds()
        gross = checks.beyond_tolerance[failing]
        groups = [
            *map(self.doubtful_readings, failing[gross].tolist()),
            *(self.rows_of(mean) for cause in self.causes() for mean in cause.means.tolist()),
            *map(self.doubtful_readings, failing[~gross].tolist()),
        ]
        return list(dict.fromkeys(row for rows in groups for row in rows.tolist()))

    def rows_at(self, lead: Lead) -> list[int]:
        """The rows of its causes at its likeliest place."""
        place = self.place_of(lead.causes[0])
        means = {mean for one in lead.causes if self.place_of(one) == place for mean in one.means}
        return sorted(row for mean in means for row in self.rows_of(mean).tolist())

    def suspect_places(self) -> list[str]:
        """The stations and legs of the closures' suspects."""
        return list(dict.fromkeys(map(self.place_of, self.causes())))

    def check_name(self, family: Closures, check: int) -> str:
        walk = family.sums.walks[check]
        if family is not self.angles:
            return self.walk_name(walk)
        return f"{self.stations[walk[0]]}: {name_list(self.stations[at] for at in walk[1:])}"

    def place_of(self, cause: Cause) -> str:
        """Its station or its leg; empty text for an error of all distances."""
        if not len(cause.means):
            return ""
        mean = cause.means[0]
        if cause.fault in (Fault.ANGLE, Fault.INSTRUMENT_HEIGHT):
            return self.stations[self.means.starts[mean]]
        return self.sight_name(mean)

    def sight_name(self, mean: int) -> str:
        return self.walk_name([self.means.starts[mean], self.means.targets[mean]])

    def walk_name(self, walk: Sequence[int]) -> str:
        return " → ".join(self.stations[station] for station in walk)
