"""What the checks of a whole network come to, whichever kind of line it is made of."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import TypeVar

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints
from ..distributions import fisher_quantile
from ..messages import Caution, InputError, Message, name_list
from ..network.choices import Choices, rows_in_use
from ..network.graph import islands
from ..records.checked import LineRecords, PointRecords, Role
from ..records.identifiers import StationIndex, StationLookup, match_stations
from .closures import Closures, critical_value
from .suspects import Suspect, find_suspects

L = TypeVar("L", bound=LineRecords)

FEWEST_CHECKS_FOR_FACTOR = 10
# Misclosures this many times their sigmas, throughout, show that the sigmas are too small.
OPTIMISTIC_FACTOR = 1.5


class LineStatus(str, Enum):
    OK = "ok"
    SUSPECT = "suspect"
    INVOLVED = "involved"
    """Part of a failing check, without being singled out."""
    UNCHECKED = "unchecked"
    UNUSED = "unused"


@dataclass(frozen=True)
class NetworkChecks:
    stations: list[str]
    line_ids: list[str]
    starts: Ints
    ends: Ints
    use: Bools
    crs: str | None
    plane: Floats
    """(stations, 2) approximate east and north in `crs`, for drawing; NaN where unknown."""
    known: Closures
    """Lines and routes between known points, against the known values."""
    repeats: Closures
    loops: Closures
    alpha: float
    suspects: list[Suspect]
    notes: list[Message]

    @property
    def families(self) -> tuple[Closures, Closures, Closures]:
        return self.known, self.repeats, self.loops

    @property
    def failures(self) -> int:
        return sum(family.failures for family in self.families)

    def is_known(self) -> Bools:
        """For each station, whether a check starts or ends on it as a known point."""
        return np.isin(np.arange(len(self.stations)), self.known.sums.ends())

    def checks_per_line(self) -> Ints:
        return np.sum([family.sums.count_per_row() for family in self.families], axis=0)

    def failures_per_line(self) -> Ints:
        return np.sum([each.sums.count_per_row(each.failed) for each in self.families], axis=0)

    def unchecked(self) -> Ints:
        """The rows in use that are in no check."""
        return np.flatnonzero(self.use & (self.checks_per_line() == 0))

    def suspect_rows(self) -> Ints:
        """The likeliest first."""
        rows = dict.fromkeys(row for suspect in self.suspects for row in suspect.rows.tolist())
        return np.array(list(rows), dtype=int)

    def statuses(self) -> list[str]:
        """The `LineStatus` value of each row."""
        statuses = np.full(len(self.line_ids), LineStatus.OK.value, dtype=object)
        statuses[self.failures_per_line() > 0] = LineStatus.INVOLVED.value
        statuses[self.suspect_rows()] = LineStatus.SUSPECT.value
        statuses[self.unchecked()] = LineStatus.UNCHECKED.value
        statuses[~self.use] = LineStatus.UNUSED.value
        return statuses.tolist()

    def line_name(self, row: int) -> str:
        start, end = self.stations[self.starts[row]], self.stations[self.ends[row]]
        return f"{start} → {end} ({self.line_ids[row]})"

    def walk_name(self, walk: Sequence[int]) -> str:
        return " → ".join(self.stations[station] for station in walk)

    def findings(self) -> list[Message]:
        """Notes on the suspects, the unchecked lines and the unconnected parts."""
        return _findings(self)


def require_level(alpha: float) -> None:
    if not 0 < alpha < 1:
        raise InputError("The significance level must lie between 0 and 1.")


def with_choices(
    points: PointRecords | None, lines: L, choices: Choices
) -> tuple[PointRecords | None, L]:
    """The tables as they would be with the user's lists of ids written into them."""
    lines = replace(lines, use=rows_in_use(lines, choices))
    if not choices.fixed:
        return points, lines
    rows = StationLookup(points.ids if points else []).find(choices.fixed)
    if points is None or (rows < 0).any():
        raise InputError(
            "The known points {ids} are not in the table of points. Correct the list of ids, or "
            "add the points with their coordinates.",
            ids=name_list(np.array(choices.fixed)[rows < 0]),
        )
    roles = points.roles.copy()
    roles[rows] = Role.FIXED
    return replace(points, roles=roles), lines


def index_stations(
    points: PointRecords | None, lines: LineRecords, *more: Sequence[str]
) -> StationIndex:
    """The listed points first, then the others; the columns are the starts, the ends and `more`."""
    if not lines.use.any():
        raise InputError(
            "{layer} has no row in use, so there is nothing to check.", layer=lines.source
        )
    return match_stations(points.ids if points else [], lines.starts, lines.ends, *more)


def is_control(points: PointRecords) -> Bools:
    return np.isin(points.roles, (Role.FIXED, Role.DATUM))


def diagnose(
    families: Sequence[Closures], covariances: Sequence[Floats], alpha: float
) -> tuple[list[Suspect], list[Message]]:
    """The suspects of the repeats and loops. Known points may be at fault themselves, so stay out.

    Where the sigmas are too small throughout, only what stands out from the rest is blamed.
    """
    incidence = sparse.vstack([family.sums.incidence for family in families]).tocsr()
    misclosures = np.vstack([family.misclosures for family in families])
    statistics = np.concatenate([family.statistics for family in families])
    failed = np.concatenate([family.failed for family in families])
    all_covariances = np.concatenate(covariances)
    suspects = find_suspects(incidence, misclosures, all_covariances, failed)
    if not suspects:
        return [], []

    # One bad line between two base stations can be in most of the loops.
    apart = incidence[:, suspects[0].rows].getnnz(axis=1) == 0
    size = misclosures.shape[1]
    factor, notes = optimism(statistics[apart], size)
    if not notes:
        return suspects, []
    scaled = statistics / factor
    standing_out = np.concatenate([family.beyond_tolerance for family in families])
    standing_out |= scaled > critical_value(alpha, scaled, size)
    return find_suspects(incidence, misclosures, all_covariances, standing_out), notes


def optimism(statistics: Floats, components: int) -> tuple[float, list[Message]]:
    """How many times too small the sigmas are throughout, with a note; or 1, without one."""
    sample = statistics[np.isfinite(statistics)]
    if len(sample) < FEWEST_CHECKS_FOR_FACTOR:
        return 1.0, []
    usual = math.sqrt(components * fisher_quantile(components, math.inf, 0.5))
    factor = float(np.median(sample)) / usual
    if factor < OPTIMISTIC_FACTOR:
        return 1.0, []
    note = Caution(
        "The misclosures are typically {factor:.1f} times what the sigmas allow, so many tests "
        "fail without a blunder. Scale the sigmas by about that much. Only the misclosures that "
        "stand out from the rest, or exceed the tolerance, were traced to suspects.",
        factor=factor,
    )
    return factor, [note]


def _findings(checks: NetworkChecks) -> list[Message]:
    notes: list[Message] = []
    if checks.suspects:
        notes.append(
            Caution(
                "The failing loops and repeats point to: {lines}.",
                lines=name_list(checks.line_name(row) for row in checks.suspect_rows().tolist()),
            )
        )
    unchecked = checks.unchecked()
    if len(unchecked):
        notes.append(
            Caution(
                "Nothing checks {lines}. A blunder there would go unnoticed: measure again, or "
                "close a loop.",
                lines=name_list(checks.line_name(row) for row in unchecked.tolist()),
            )
        )
    starts, ends = checks.starts[checks.use], checks.ends[checks.use]
    parts = len(np.unique(islands(len(checks.stations), starts, ends)[starts]))
    if parts > 1:
        notes.append(Caution("The network falls into {count} unconnected parts.", count=parts))
    return notes
