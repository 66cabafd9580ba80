"""The velocities in a table of points: `vel_e`, `vel_n`, `vel_h`, or `vel_x`, `vel_y`, `vel_z`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..messages import Caution, InputError, Message, translatable
from ..records.identifiers import StationLookup
from ..records.table import Table
from .cells import Columns
from .fields import Fields
from .spelling.text import quoted

LOCAL_FIELDS = ("vel_e", "vel_n", "vel_h")
GEOCENTRIC_FIELDS = ("vel_x", "vel_y", "vel_z")
LOCAL_SIGMAS = ("sigma_ve", "sigma_vn", "sigma_vh")
GEOCENTRIC_SIGMAS = ("sigma_vx", "sigma_vy", "sigma_vz")
VELOCITY_FIELDS = (*LOCAL_FIELDS, *GEOCENTRIC_FIELDS, *LOCAL_SIGMAS, *GEOCENTRIC_SIGMAS)
UNUSED_VELOCITIES = translatable(
    "{table} has velocities. They are used only with a reference epoch (REFERENCE_EPOCH)."
)

FASTEST_PLATE = 0.3
"""Metres a year. A larger number with no unit is millimetres."""
FASTEST_GROUND = 1.0
"""Even with its unit stated: a slope that is faster has no steady velocity."""
SLOWEST_KNOWN = 1e-4
LARGEST_SIGMA = 0.03


@dataclass(frozen=True)
class VelocityRecords:
    """For each row of a table, or each point, in metres a year; NaN where there is none."""

    source: str
    values: Floats
    """(n, 3): east, north and up, of which up may be missing or alone; or x, y and z."""
    geocentric: Bools
    sigmas: Floats
    """(n, 3) along the same axes."""
    notes: list[Message]

    @property
    def given(self) -> Bools:
        return np.isfinite(self.values[:, 0])

    @property
    def stated(self) -> Bools:
        """Also where it is only up."""
        return np.isfinite(self.values).any(axis=1)

    def columns(self) -> dict[str, Floats]:
        """All the `VELOCITY_FIELDS`."""
        blocks = [
            np.where((self.geocentric == kind)[:, None], block, np.nan)
            for block in (self.values, self.sigmas)
            for kind in (False, True)
        ]
        return dict(zip(VELOCITY_FIELDS, np.hstack(blocks).T))


def read_velocities(table: Table, fields: Fields | None = None) -> VelocityRecords:
    """A row that has both kinds is read as east, north and up."""
    columns = Columns(table, fields)
    local, spatial = _vectors(columns, LOCAL_FIELDS, 2), _vectors(columns, GEOCENTRIC_FIELDS, 3)
    geocentric = np.isnan(local[:, 0]) & np.isfinite(spatial[:, 0])
    spatial_sigmas, local_sigmas = (_sigmas(columns, n) for n in (GEOCENTRIC_SIGMAS, LOCAL_SIGMAS))
    _refuse_mixed_units(columns)
    values = np.where(geocentric[:, None], spatial, local)
    notes: list[Message] = []
    if 0 < np.nan_to_num(np.abs(values)).max() < SLOWEST_KNOWN:
        notes.append(
            Caution(
                "{table}: no velocity reaches 0.1 mm a year. If the numbers are metres a year, "
                "correct the unit in the headers.",
                table=table.name,
            )
        )
    sigmas = np.where(geocentric[:, None], spatial_sigmas, local_sigmas)
    return VelocityRecords(table.name, values, geocentric, sigmas, notes)


def _vectors(columns: Columns, names: tuple[str, ...], needed: int) -> Floats:
    vectors = np.column_stack([columns.lengths(name) for name in names])
    given = np.isfinite(vectors)
    for name, column in zip(names, vectors.T):
        limit = FASTEST_GROUND if columns.header(name).units else FASTEST_PLATE
        columns.refuse(np.abs(column) > limit, name, _millimetres())
    for name, present in zip(names[:needed], given.T):
        columns.refuse_empty(given[:, :needed].any(axis=1) & ~present, name)
    return vectors


def _sigmas(columns: Columns, names: tuple[str, ...]) -> Floats:
    sigmas = np.column_stack([columns.lengths(name) for name in names])
    for name, column in zip(names, sigmas.T):
        columns.refuse(column < 0, name, Message("A sigma cannot be negative. Correct it."))
        columns.refuse(column > LARGEST_SIGMA, name, _millimetres())
    return sigmas


def _millimetres() -> Message:
    return Message(
        "This is too large for metres a year. If it is in millimetres, say so in the header or in "
        "the field names (FIELDS), as in vel_e (mm/yr)."
    )


def _refuse_mixed_units(columns: Columns) -> None:
    """A small vertical velocity in millimetres would pass for metres."""
    present = [name for name in VELOCITY_FIELDS if columns.has(name)]
    stated = [name for name in present if any(u.factor != 1 for u in columns.header(name).units)]
    for name in present if stated else ():
        if not columns.header(name).units and np.nan_to_num(columns.numbers(name)).any():
            raise InputError(
                "{table}: the field {field} has no unit, though {other} has. Give one in each.",
                table=columns.table.name,
                field=quoted(columns.find(name)),
                other=quoted(columns.find(stated[0])),
            )


def point_velocities(
    ids: Sequence[str],
    table: Table,
    fields: Fields | None = None,
    earlier: VelocityRecords | None = None,
) -> VelocityRecords | None:
    """With a row for each of these ids, laid over the `earlier` ones. None if there are none."""
    found, columns = read_velocities(table, fields), Columns(table, fields)
    places = StationLookup(ids).find(columns.texts("id"))
    rows = np.flatnonzero(found.stated & (places >= 0))
    if not len(rows):
        return earlier
    values, sigmas = np.full((2, len(ids), 3), np.nan)
    geocentric, notes = np.zeros(len(ids), dtype=bool), found.notes
    if earlier is not None:
        values[:], sigmas[:], geocentric[:] = earlier.values, earlier.sigmas, earlier.geocentric
        notes = [*earlier.notes, *notes]
    at = places[rows]
    values[at], sigmas[at], geocentric[at] = (
        one[rows] for one in (found.values, found.sigmas, found.geocentric)
    )
    differs = np.zeros(len(table), dtype=bool)
    differs[rows] = np.nan_to_num(values[at] - found.values[rows]).any(axis=1)
    columns.refuse(
        differs, "id", Message("This point is listed with two velocities. Delete one row.")
    )
    return VelocityRecords(table.name, values, geocentric, sigmas, notes)
