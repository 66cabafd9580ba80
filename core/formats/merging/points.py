"""One table of points from those of several files."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...arrays import Floats
from ...geodesy.systems import parse_crs, same_datum
from ...messages import Caution, InputError, Message, name_list
from ...records.checked import Form, PointRecords, Role
from ...records.identifiers import StationIndex
from ...tables.spelling.text import quoted
from ...tables.spelling.units import ARC_SECOND
from ..draft import Part

SAME_CONTROL = 1e-4
DOUBTFUL_GAP = 100.0
HEIGHTS = {"h_ell": "h_ell", "h_ortho": "h_ortho", "height": "geometry_z"}


@dataclass
class MergedPoints:
    """One row for every station of the survey."""

    ids: list[str]
    form: Form
    crs: str | None
    coordinates: Floats
    heights: dict[str, Floats]
    roles: np.ndarray
    components: np.ndarray
    sigmas: Floats
    names: list[str]
    notes: list[Message] = field(default_factory=list)
    position_fields: dict[str, Floats] = field(default_factory=dict)

    def columns(self) -> dict[str, Any]:
        """The standard fields. Heights, sigmas and names are left out where no point has any."""
        columns: dict[str, Any] = {"id": self.ids}
        if self.form == Form.GEOGRAPHIC:
            columns.update(zip(("lat", "lon"), np.degrees(self.coordinates[:, 1::-1].T)))
        elif self.form != Form.NONE:
            names = ("east", "north") if self.form == Form.PLANE else ("x", "y", "z")
            columns.update(zip(names, self.coordinates.T))
        columns.update({key: h for key, h in self.heights.items() if np.isfinite(h).any()})
        columns["role"] = [Role(role).name.lower() for role in self.roles.tolist()]
        columns["components"] = [
            "" if all(mask) else "".join(axis for axis, held in zip("enh", mask) if held)
            for mask in self.components.tolist()
        ]
        if np.isfinite(self.sigmas).any():
            columns.update(zip(("sigma_e", "sigma_n", "sigma_h"), self.sigmas.T))
        columns.update({k: v for k, v in self.position_fields.items() if np.isfinite(v).any()})
        if any(self.names):
            columns["name"] = self.names
        return columns


def merge_points(parts: Sequence[Part], stations: StationIndex, crs: str | None) -> MergedPoints:
    """Control comes before new points, and the user's tables before a processor's positions."""
    size = len(stations.ids)
    listed = [(part, part.points) for part in parts if part.points]
    # Among approximate positions, those that say where they are come before a local grid.
    listed.sort(key=lambda one: (one[0].approximate, one[0].approximate and not one[1].crs))
    placed = [points for _, points in listed if points.form != Form.NONE]
    merged = MergedPoints(
        stations.ids,
        placed[0].form if placed else Form.NONE,
        placed[0].crs if placed else crs,
        np.full((size, 3), np.nan),
        {key: np.full(size, np.nan) for key in HEIGHTS},
        np.full(size, int(Role.NEW)),
        np.ones((size, 3), bool),
        np.full((size, 3), np.nan),
        [""] * size,
    )
    held = {key: np.zeros(size, bool) for key in ("coordinates", *HEIGHTS)}
    for part, points in listed:
        rows = stations.find(points.ids)
        control = points.components & (points.roles != Role.NEW)[:, None]
        spatial = points.form == Form.GEOCENTRIC
        if _same_frame(merged, points):
            firm = control[:, : 3 if spatial else 2].any(axis=1)
            scale = 6.37e6 if points.form == Form.GEOGRAPHIC else 1.0
            _fill(
                merged,
                merged.coordinates,
                held["coordinates"],
                rows,
                points,
                points.coordinates,
                firm,
                scale,
            )
        elif part.approximate:
            merged.notes.append(
                Message(
                    "{file}: its approximate positions are left out, since the points of {other} "
                    "have another form of coordinates or another datum.",
                    file=part.name,
                    other=placed[0].source,
                )
            )
            continue
        elif points.form != Form.NONE:
            raise InputError(
                "{file} and {other} give their points in different forms of coordinates or CRSs. "
                "Convert one of them, or import them separately.",
                file=part.name,
                other=placed[0].source,
            )
        for key, name in HEIGHTS.items():
            values = getattr(points, name)[:, None]
            _fill(
                merged,
                merged.heights[key][:, None],
                held[key],
                rows,
                points,
                values,
                control[:, 2],
                1.0,
            )
        _add_roles(merged, rows, points)
    for part, points in listed:
        rows = stations.find(points.ids)
        kept = (merged.coordinates[rows] == points.coordinates).all(axis=1)
        for key, given in part.position_fields.items():
            column = merged.position_fields.setdefault(key, np.full(size, np.nan))
            column[rows[kept]] = np.asarray(given)[kept]
        for row, name in zip(stations.find(part.point_names), part.point_names.values()):
            if merged.names[row] not in ("", name):
                raise _conflict(points, stations.ids[row])
            merged.names[row] = name
    _add_velocities(merged, parts, stations)
    _add_geoid(merged, [points for _, points in listed], stations)
    return merged


def _add_geoid(merged: MergedPoints, listed: list[PointRecords], stations: StationIndex) -> None:
    for points in listed:
        if points.geoid is None:
            continue
        rows, (heights, etas, xis) = stations.find(points.geoid.ids), points.geoid.values.T
        seconds = np.round(np.array([xis, etas]) / ARC_SECOND, 9)
        for name, values in zip(("geoid_n", "xi_sec", "eta_sec"), (heights, *seconds)):
            column = merged.position_fields.setdefault(name, np.full(len(merged.ids), np.nan))
            if (clash := np.abs(column[rows] - values) > SAME_CONTROL).any():
                raise InputError(
                    "{file} gives the point {id} another {field} than an earlier file. Correct "
                    "one of them.",
                    file=points.source,
                    id=quoted(merged.ids[rows[clash][0]]),
                    field=name,
                )
            column[rows] = np.where(np.isnan(values), column[rows], values)


def _add_velocities(merged: MergedPoints, parts: Sequence[Part], stations: StationIndex) -> None:
    """Those of the user's tables, in place of a processor's."""
    taken, fields = np.zeros(len(merged.ids), dtype=bool), merged.position_fields
    for part in parts:
        if part.points is None or part.velocities is None:
            continue
        given = part.velocities.stated
        rows = stations.find(part.points.ids)[given]
        for name, values in part.velocities.columns().items():
            column = fields.setdefault(name, np.full(len(taken), np.nan))
            same = np.isclose(column[rows], values[given], rtol=0, atol=1e-6, equal_nan=True)
            if (clash := taken[rows] & ~same).any():
                raise InputError(
                    "{file} gives the point {id} another velocity than an earlier file. Correct "
                    "one of them.",
                    file=part.name,
                    id=quoted(merged.ids[rows[clash][0]]),
                )
            column[rows] = values[given]
        taken[rows] = True


def _same_frame(merged: MergedPoints, points: PointRecords) -> bool:
    if points.form == Form.NONE or points.crs == merged.crs:
        return points.form in (Form.NONE, merged.form)
    if points.form != merged.form or points.crs is None or merged.crs is None:
        return False
    if points.form == Form.PLANE:
        return parse_crs(points.crs).equals(parse_crs(merged.crs), ignore_axis_order=True)
    return same_datum(points.crs, merged.crs)


def _fill(
    merged: MergedPoints,
    target: Floats,
    held: np.ndarray,
    rows: np.ndarray,
    points: PointRecords,
    values: Floats,
    firm: np.ndarray,
    metres: float,
) -> None:
    """Take `values` where there are none yet, or where they are `firm` and those there are not."""
    given = np.isfinite(values[:, 0])
    gaps = np.linalg.norm(np.nan_to_num(target[rows] - values), axis=1) * metres
    clash = firm & held[rows] & (gaps > SAME_CONTROL)
    if clash.any():
        raise _conflict(points, points.ids[int(np.argmax(clash))])
    if (gaps > DOUBTFUL_GAP).any():
        merged.notes.append(
            Caution(
                "{file} puts these points up to {gap:.0f} m from where another file does: {ids}. "
                "Check that one id does not stand for two stations.",
                file=points.source,
                gap=float(gaps.max()),
                ids=name_list(points.ids[i] for i in np.flatnonzero(gaps > DOUBTFUL_GAP)),
            )
        )
    taken = given & (np.isnan(target[rows, 0]) | (firm & ~held[rows]))
    target[rows[taken]] = values[taken]
    held[rows[given & firm]] = True


def _add_roles(merged: MergedPoints, rows: np.ndarray, points: PointRecords) -> None:
    for index in np.flatnonzero(points.roles != Role.NEW).tolist():
        row, components, sigmas = rows[index], points.components[index], points.sigmas[index]
        if merged.roles[row] == Role.NEW:
            merged.roles[row], merged.components[row] = points.roles[index], False
        both = merged.components[row] & components
        same = np.array_equal(merged.sigmas[row, both], sigmas[both], equal_nan=True)
        if merged.roles[row] != points.roles[index] or not same:
            raise _conflict(points, points.ids[index])
        merged.components[row] |= components
        merged.sigmas[row, components] = sigmas[components]


def _conflict(points: PointRecords, name: str) -> InputError:
    return InputError(
        "{file} gives the point {id} another position, role or name than an earlier file. Correct "
        "one of them, or give it another id.",
        file=points.source,
        id=quoted(name),
    )
