"""Errors too large for least squares, such as a wrong target or a reading in the other face."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats
from ...engine.cofactors import cofactors_of
from ...engine.datum import DatumKind
from ...engine.solution import Solution, solve
from ...messages import Caution, Message, NetworkError, name_list, translatable
from ...network.model import Network
from ...progress import Progress
from ...quality.reliability import reliability_of
from ...records.checked import Role
from ...records.mixed import table_of
from ..result import Adjustment

GROSS = 0.05
"""Radians, or a share of a distance."""
ABSURD_SIGMA0 = 30.0
ANOTHER_PLACE = 1.0
"""Metres."""
REMOVED_FIRST = translatable(
    "These rows of {layer} are grossly wrong, and were removed before the outlier test: "
    "{rows}. Check their station names and face."
)


@dataclass(frozen=True)
class GrossErrors:
    rows: Bools
    """For each row of the table."""
    solution: Solution
    """Without them."""
    removed: bool = True
    """False if they stay in, for the outlier test to choose between them and others."""

    @property
    def source(self) -> str:
        return table_of(self.solution.network.records, int(self.rows.argmax())).source

    @property
    def row_numbers(self) -> str:
        numbers = np.array(self.solution.network.records.row_numbers)[self.rows]
        return name_list(np.unique(numbers))

    def lead(self, certain: bool) -> Message:
        values = {"layer": self.source, "rows": self.row_numbers}
        if certain:
            return Caution(
                "The network fits without these rows of {layer}: {rows}. Check their "
                "station names and face, and that each set-up has its own value in the field set.",
                **values,
            )
        return Caution(
            "The misfit shows in these rows of {layer}: {rows}. The fault may also be in "
            "a row that only they check, such as an earlier angle of the same traverse.",
            **values,
        )

    def are_certain(self, progress: Progress) -> bool:
        """False if a row that only they checked could be the wrong one instead."""
        solution, kinds = self.solution, []
        misclosures = solution.equations.split(solution.residuals)
        for kind, misclosure in zip(solution.network.observations, misclosures):
            gross = self.rows[kind.rows, None]
            values = kind.values + np.where(gross, misclosure, 0)
            kinds.append(replace(kind, values=values, active=kind.active | gross))
        mended = replace(solution.network, observations=tuple(kinds))
        before, after = (
            reliability_of(one, cofactors_of(one, progress).selected, progress)
            for one in (solve(mended, solution.datum.kind, progress, solution), solution)
        )
        # No wrong angle elsewhere would spoil both the direction and the length of one sight.
        misnamed = self.is_one_sight()
        return not any(
            ((was.redundancy > 0.01) & kind.active & ~still.checked).any()
            for was, still, kind in zip(before, after, solution.network.observations)
            if not (misnamed and kind.angular)
        )

    def is_one_sight(self) -> bool:
        """With a length that is grossly off."""
        solution, lines, long = self.solution, set(), False
        misclosures = solution.equations.split(solution.residuals)
        for kind, misclosure in zip(solution.network.observations, misclosures):
            gross = self.rows[kind.rows]
            lines |= set(map(tuple, kind.nodes[gross, :2].tolist()))
            if getattr(kind, "is_length", False):
                long |= bool((np.abs(misclosure) > GROSS * kind.values)[gross].any())
        return long and len(lines) == 1

    def refuse_rival(self, adjustment: Adjustment) -> None:
        """The outlier test may have made the network fit in another place, by removing others."""
        apart = np.abs(adjustment.positions - self.solution.positions)
        if adjustment.sigma0 < ABSURD_SIGMA0 and (apart > ANOTHER_PLACE).any():
            raise NetworkError(
                "{lead} Removing outliers cannot settle this: the network also fits without other "
                "rows, and {stations} then lie up to {distance:.1f} m elsewhere. Correct the wrong "
                "row, or leave it out.",
                lead=self.lead(False),
                stations=adjustment.network.stations.names((apart > ANOTHER_PLACE).any(axis=1)),
                distance=float(np.nanmax(np.sqrt(np.nansum(apart**2, axis=1)))),
            )

    def marked_in(self, adjustment: Adjustment) -> Adjustment:
        """The adjustment of `solution`, with the rows shown as removed rather than unused."""
        kinds = []
        for one in adjustment.observations:
            gross = self.rows[one.kind.rows, None]
            blunders = np.where(gross, -one.residuals, one.blunders)
            kinds.append(replace(one, removed=one.removed | gross, blunders=blunders))
        note = Caution(REMOVED_FIRST, layer=self.source, rows=self.row_numbers)
        return replace(adjustment, observations=kinds, notes=[*adjustment.notes, note])


def find_gross_errors(network: Network, datum: DatumKind, progress: Progress) -> GrossErrors | None:
    """The rows that the approximate coordinates contradict, if the others fit without them."""
    rows = relative_misclosures(network, network.start) > GROSS
    if not rows.any():
        return None
    try:
        solution = solve(network.with_rows(~rows), datum, progress)
        # Some only looked wrong because the coordinates were rough.
        confirmed = rows & ~(relative_misclosures(network, solution.state.values) < GROSS / 2)
        if (confirmed != rows).any():
            solution = solve(network.with_rows(~confirmed), datum, progress, solution)
    except NetworkError:
        return None
    whole = (solution.network.used == network.used)[: len(network.stations)].all()
    fits = confirmed.any() and whole and solution.sigma0 < ABSURD_SIGMA0
    return GrossErrors(confirmed, solution) if fits else None


def misplaced_control(network: Network) -> Message | None:
    """A control point most of whose lines are grossly off, when no other line is."""
    rows = relative_misclosures(network, network.start) > GROSS
    gross, lines = np.zeros((2, len(network.stations)))
    for kind in (kind for kind in network.observations if kind.horizontal):
        np.add.at(gross, kind.nodes[rows[kind.rows], : kind.ends], 1)
        np.add.at(lines, kind.nodes[kind.active[:, 0], : kind.ends], 1)
    blamed = (gross == rows.sum()) & (gross > lines / 2) & (network.stations.roles != Role.NEW)
    if rows.sum() < 2 or not blamed.any():
        return None
    return Caution(
        "All the observations that are grossly off meet at control point {stations}. "
        "Check its coordinates and its name.",
        stations=network.stations.names(blamed),
    )


def relative_misclosures(network: Network, values: Floats) -> Floats:
    """For each row of the table, in radians or as a share of its length; 0 for the others."""
    found, state = np.zeros(len(network.records)), network.state(values)
    for kind in (kind for kind in network.observations if kind.horizontal and not kind.linear):
        with np.errstate(invalid="ignore", divide="ignore"):
            sizes = np.abs(kind.linearise(state).misclosures / (1 if kind.angular else kind.values))
        found[kind.rows] = np.where(kind.active, sizes, 0)[:, 0]
    return found
