"""What the DXF and the plan both show: the placed points, the lines and the ellipses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..enlargement import ellipse_enlargement
from ..messages import Caution, InputError, Message, name_list
from ..records.identifiers import StationLookup
from ..records.table import Table
from .columns import rounded
from .points import Points
from .result_fields import ResultFields
from .statement import one_line

RING_VERTICES = 36
STATUSES = ("removed", "ok", "outlier")
"""A pair of stations is drawn once, with the last of these that any of its observations has."""


@dataclass(frozen=True)
class Ellipses:
    centres: Floats
    axes: Floats
    """(n, 2, 2): the two semi-axes as vectors on the map, at their true size."""

    def __len__(self) -> int:
        return len(self.centres)

    @property
    def sizes(self) -> Floats:
        return np.linalg.norm(self.axes[:, 0], axis=1)

    def rings(self, factor: float) -> Floats:
        turn = np.linspace(0, 2 * np.pi, RING_VERTICES, endpoint=False)
        circle = np.column_stack([np.cos(turn), np.sin(turn)])
        return self.centres[:, None, :] + factor * circle @ self.axes


_NO_ELLIPSES = Ellipses(np.zeros((0, 2)), np.zeros((0, 2, 2)))


@dataclass(frozen=True)
class Drawing:
    """Only the points that have a position, rounded as in the list."""

    crs: str | None
    ids: list[str]
    roles: np.ndarray
    positions: Floats
    height_kind: str | None
    heights: list[str]
    only_heights: bool
    lines: Ints
    """(m, 2) rows of the points."""
    statuses: list[str]
    ellipses: Ellipses
    relative: Ellipses
    factor: float
    """The enlargement of the ellipses."""
    north: float
    """Degrees clockwise from the top of the sheet; 0 where grid north will do."""
    notes: list[Message]

    @property
    def ellipse_name(self) -> Message:
        return Message("Sigma of the height") if self.only_heights else Message("Standard ellipse")


def draw(
    points: Points,
    lines: Sequence[Table] = (),
    relative: Table | None = None,
    decimals: tuple[int, int] = (3, 3),
    factor: float | None = None,
) -> Drawing:
    """`decimals` are those of positions and of heights. Some point must have a position."""
    placed, kind = points.placed, points.best_height
    ids = np.array(points.ids, dtype=object)
    positions = np.array(rounded(points.plane.positions[placed].ravel(), decimals[0]), dtype=float)
    positions = positions.reshape(-1, 2)
    true_axes = points.plane.true_axes()[placed]
    # The ellipses of GNSS refer to true north, and the others to the grid's.
    axes = true_axes if points.from_gnss else np.tile(np.eye(2), (len(positions), 1, 1))
    notes: list[Message] = []
    if not placed.all():
        notes.append(Caution("Not drawn, having no position: {ids}.", ids=name_list(ids[~placed])))

    finder = _Finder(points, notes)
    pairs = _pairs([ResultFields(table) for table in lines if len(table)], finder)
    own = np.arange(len(positions))
    shapes = _shapes(points.fields, points.only_heights)[points.order][placed]
    ellipses = _ellipses(shapes, own, own, positions, axes)
    between = _NO_ELLIPSES
    if relative is not None and len(relative):
        fields = ResultFields(relative)
        fields.require("from", "to", "ell_a")
        first, second = finder.ends(fields)
        between = _ellipses(_shapes(fields, points.only_heights), first, second, positions, axes)
    if factor == 0:
        ellipses = between = _NO_ELLIPSES
    north = float(np.degrees(np.arctan2(*true_axes[:, 1].mean(axis=0))))
    return Drawing(
        crs=points.plane.crs,
        ids=list(map(one_line, ids[placed])),
        roles=points.roles[placed],
        positions=positions,
        height_kind=kind,
        heights=rounded(points.heights[kind][placed], decimals[1]) if kind else [""] * len(own),
        only_heights=points.only_heights,
        lines=np.array(list(pairs), dtype=int).reshape(-1, 2),
        statuses=[STATUSES[rank] for rank in pairs.values()],
        ellipses=ellipses,
        relative=between,
        factor=factor or ellipse_enlargement(positions, (ellipses or between).sizes),
        north=north if abs(north) > 20 else 0.0,
        notes=notes,
    )


class _Finder:
    """Finds the stations of another layer among the points that are drawn."""

    def __init__(self, points: Points, notes: list[Message]) -> None:
        self._lookup, self._notes = StationLookup(points.ids), notes
        self._rows = np.append(np.where(points.placed, np.cumsum(points.placed) - 1, -1), -1)

    def rows(self, names: Sequence[str]) -> Ints:
        return self._rows[self._lookup.find(names)]

    def ends(self, fields: ResultFields) -> tuple[Ints, Ints]:
        starts, ends = fields.texts("from", required=True), fields.texts("to", required=True)
        names = list(dict.fromkeys([*starts, *ends]))
        unknown = [name for name, row in zip(names, self._lookup.find(names)) if row < 0]
        if len(unknown) == len(names):
            raise InputError(
                "{table} joins none of the points. Choose the layers of one adjustment.",
                table=fields.table.name,
            )
        if unknown:
            self._notes.append(
                Caution(
                    "{table}: what leads to {ids} is not drawn, as they are not among the points.",
                    table=fields.table.name,
                    ids=name_list(unknown),
                )
            )
        return self.rows(starts), self.rows(ends)


def _pairs(tables: Sequence[ResultFields], finder: _Finder) -> dict[tuple[int, int], int]:
    pairs: dict[tuple[int, int], int] = {}
    for fields in tables:
        starts, ends = finder.ends(fields)
        statuses = fields.texts("status")
        for targets in (ends, finder.rows(fields.texts("back_id"))):
            for start, end, status in zip(starts.tolist(), targets.tolist(), statuses):
                if min(start, end) >= 0 and start != end and status != "unused":
                    pair = min(start, end), max(start, end)
                    rank = STATUSES.index(status if status in STATUSES else "ok")
                    pairs[pair] = max(rank, pairs.get(pair, 0))
    return pairs


def _shapes(fields: ResultFields, only_heights: bool) -> Floats:
    """(n, 3) semi-axes and azimuth. A height's sigma is a circle."""
    if only_heights:
        return np.outer(fields.numbers("sigma_h"), [1, 1, 0])
    return np.column_stack([fields.numbers(name) for name in ("ell_a", "ell_b", "ell_az")])


def _ellipses(
    shapes: Floats, first: Ints, second: Ints, positions: Floats, axes: Floats
) -> Ellipses:
    kept: Bools = (
        (shapes[:, 0] > 0) & np.isfinite(shapes).all(axis=1) & (first >= 0) & (second >= 0)
    )
    major, minor, azimuth = shapes[kept].T
    sine, cosine = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))
    local = np.stack([(major * [sine, cosine]).T, (minor * [-cosine, sine]).T], axis=1)
    return Ellipses(
        (positions[first[kept]] + positions[second[kept]]) / 2, local @ axes[first[kept]]
    )
