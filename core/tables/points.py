"""The table of points."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geodesy.systems import crs_label, metres_per_z
from ..messages import Caution, InputError, Message, name_list
from ..records.checked import Form, LengthUnits, PointRecords, Role
from ..records.table import Table
from .cells import Columns
from .coordinates import PlaneAxes, Positions, read_positions
from .fields import Fields
from .lines import FEET_BESIDE_UNSTATED, check_sigmas, length_units
from .point_geoid import read_point_geoid
from .spelling.headers import parse_header
from .spelling.text import fold, quoted
from .spelling.vocabulary import COMPONENT_WORDS, ROLES, SYNONYMS
from .velocities import UNUSED_VELOCITIES, VELOCITY_FIELDS

SAME_HEIGHTS = 0.05
"""Metres, between a field and the geometry's Z."""
NO_GEOID = 0.5
"""Metres. Heights adjusted on levelled control differ from it by the geoid's tilt."""


def read_points(
    table: Table,
    *,
    crs: str | None = None,
    fields: Fields | None = None,
    plane_axes: PlaneAxes | int = PlaneAxes.UNSTATED,
    require_ids: bool = True,
    geoid: bool = False,
) -> PointRecords:
    """`crs` overrides the table's own. Without `require_ids`, a table with none is numbered.

    Repeated rows are merged, so use `row_numbers` to go back to the table. With `geoid`, the
    fields geoid_n, xi_sec and eta_sec are read too.
    """
    columns = Columns(table, fields)
    ids = [str(number) for number in range(1, len(table) + 1)]
    if require_ids or columns.has("id"):
        ids = columns.texts("id", required=True)
        _mind_running_numbers(columns, ids)
    positions = read_positions(columns, crs, PlaneAxes(plane_axes))
    columns.notes.append(_describe(columns, positions))
    heights = _heights(columns, positions, crs or table.crs)
    _mind_equal_heights(columns, heights)
    roles = columns.codes(
        "role", ROLES, Role.NEW, Message("The role must be fixed, datum, new or test.")
    )
    components = _components(columns)
    columns.leave("ref_epoch")
    if columns.leave(*VELOCITY_FIELDS):
        columns.notes.append(Message(UNUSED_VELOCITIES, table=table.name))
    sigmas = _sigmas(columns, positions, roles)
    kept = _first_rows(
        columns, ids, np.column_stack([positions.coordinates, heights, roles, components, sigmas])
    )
    height_units = _height_units(columns, positions, crs or table.crs)
    own_geoid = read_point_geoid(columns, ids) if geoid else None
    return PointRecords(
        source=table.name,
        row_numbers=[table.row_numbers[index] for index in kept],
        ids=[ids[index] for index in kept],
        notes=columns.all_notes(),
        form=positions.form,
        coordinates=positions.coordinates[kept],
        crs=positions.crs,
        h_ell=heights[kept, 0],
        h_ortho=heights[kept, 1],
        geometry_z=heights[kept, 2],
        roles=roles[kept],
        components=components[kept],
        sigmas=sigmas[kept],
        plane_units=_plane_units(columns, positions),
        height_units=height_units,
        geoid=own_geoid,
    )


def _plane_units(columns: Columns, positions: Positions) -> LengthUnits:
    """A CRS settles the unit of coordinates that state none."""
    if positions.form != Form.PLANE:
        return LengthUnits()
    units = length_units(columns, positions.fields)
    return LengthUnits(units.in_feet) if positions.crs else units


def _height_units(columns: Columns, positions: Positions, crs: str | None) -> LengthUnits:
    names = ["h_ell", "h_ortho"]
    if positions.form != Form.GEOCENTRIC and metres_per_z(crs) == 1:
        names.append("height" if columns.has("height") else "z")
    each = [length_units(columns, [name]) for name in names]
    units = LengthUnits(max(one.in_feet for one in each), max(one.unstated for one in each))
    if units.unstated and (feet := _plane_units(columns, positions).in_feet):
        columns.notes.append(
            Caution(FEET_BESIDE_UNSTATED, table=columns.table.name, feet=feet, other=units.unstated)
        )
    return units


def _mind_running_numbers(columns: Columns, ids: list[str]) -> None:
    """A GIS often adds an `id` that only counts the rows."""
    chosen = columns.find("id")
    others = [
        column
        for column in columns.table.columns
        if column != chosen and parse_header(column).word in SYNONYMS["id"]
    ]
    if others and ids[0] in ("0", "1") and ids == [str(int(ids[0]) + i) for i in range(len(ids))]:
        columns.notes.append(
            Caution(
                "{table}: the ids are taken from {field}, which only counts the rows. If they are "
                "in {other}, put id={other} in the field names (FIELDS).",
                table=columns.table.name,
                field=quoted(chosen),
                other=others[0],
            )
        )


def _describe(columns: Columns, positions: Positions) -> Message:
    table = columns.table.name
    if positions.form == Form.NONE:
        return Message("{table} has no horizontal coordinates.", table=table)
    crs = crs_label(positions.crs) if positions.crs else Message("a local grid")
    if not positions.fields:
        return Message(
            "{table}: the coordinates are the geometry's, in {crs}.", table=table, crs=crs
        )
    names = [quoted(columns.find(name)) for name in positions.fields]
    values = {"table": table, "fields": ", ".join(names), "crs": crs}
    if positions.form == Form.GEOCENTRIC:
        return Message("{table}: geocentric coordinates from {fields}; datum of {crs}.", **values)
    if positions.form == Form.PLANE:
        return Message("{table}: easting and northing from {fields}, in {crs}.", **values)
    return Message("{table}: longitude and latitude from {fields}; datum of {crs}.", **values)


def _heights(columns: Columns, positions: Positions, crs: str | None) -> Floats:
    """(n, 3): ellipsoidal, orthometric, and of a type that the table does not state."""
    table = columns.table
    untyped = "height" if columns.has("height") or positions.form == Form.GEOCENTRIC else "z"
    names = ("h_ell", "h_ortho", untyped)
    heights = np.column_stack([columns.lengths(name) for name in names])
    given = np.isfinite(heights).any(axis=0)
    ell, ortho, other = (
        {"table": table.name, "field": quoted(columns.find(name))} for name in names
    )
    notes = (
        Message("{table}: ellipsoidal heights from {field}.", **ell),
        Message("{table}: orthometric heights from {field}.", **ortho),
        Message("{table}: heights of unstated type from {field}.", **other),
    )
    columns.notes += [note for note, present in zip(notes, given) if present]
    capitals = all(
        column.partition("(")[0] == column.partition("(")[0].upper() for column in table.columns
    )
    if given[1] and not given[0] and capitals and columns.header("h_ortho").stem == "H":
        columns.notes.append(
            Caution(
                "{table}: H is taken as the orthometric height, but every header is in capitals. "
                "If it is ellipsoidal, put h_ell=H in the field names (FIELDS).",
                table=table.name,
            )
        )
    if positions.form != Form.GEOCENTRIC:
        heights[:, 2] = _untyped_heights(columns, untyped, heights, metres_per_z(crs))
    return heights


def _untyped_heights(columns: Columns, name: str, heights: Floats, factor: float) -> Floats:
    """In metres upwards: the field's, else the geometry's Z. `factor` is the CRS's unit of Z."""
    table, found = columns.table, heights[:, 2]
    drawn = np.full(len(table), np.nan) if table.geometry is None else factor * table.geometry[:, 2]
    if np.isfinite(found).any():
        # The fields of our own results are metres, whatever unit their geometry has.
        if columns.unit(name, "length") or (np.abs(found - drawn) < SAME_HEIGHTS).any():
            return found
        found = found * (factor if name == "z" else abs(factor))
    elif np.nan_to_num(drawn).any():  # A layer made 3-D without heights has Z = 0 throughout.
        found = np.where(np.isfinite(drawn), drawn, np.nan)
        if np.isnan(heights).all():
            columns.notes.append(
                Message("{table}: heights from the geometry's Z.", table=table.name)
            )
    if factor != 1 and np.isfinite(found).any():
        columns.notes.append(
            Message(
                "{table}: by its CRS, a Z of 1 is a height of {factor:.7g} m. It was converted.",
                table=table.name,
                factor=factor,
            )
        )
    return found


def _mind_equal_heights(columns: Columns, heights: Floats) -> None:
    """Points adjusted with h = H carry an h_ell that a geoid must not be applied or fitted to."""
    gaps = np.abs(heights[:, 0] - heights[:, 1])
    gaps = gaps[np.isfinite(gaps)]
    if len(gaps) and np.median(gaps) < NO_GEOID:
        columns.notes.append(
            Caution(
                "{table}: h_ell and h_ortho are nearly equal, as after an adjustment on "
                "orthometric control (h = H). If so, h_ell is not an ellipsoidal height, and "
                "what is computed from it is off by the geoid height.",
                table=columns.table.name,
            )
        )


def _components(columns: Columns) -> Bools:
    texts = columns.texts("components")
    letters = {
        text: COMPONENT_WORDS.get(fold(text), fold(text) or text.strip("-")) or "enh"
        for text in set(texts)
    }
    unclear = {text for text, found in letters.items() if set(found) - set("enh")}
    columns.refuse(
        np.array([text in unclear for text in texts]),
        "components",
        Message("Name the components with the letters e, n and h, as in en or h."),
    )
    masks = {text: [axis in found for axis in "enh"] for text, found in letters.items()}
    return np.array([masks[text] for text in texts])


def _sigmas(columns: Columns, positions: Positions, roles: Ints) -> Floats:
    names = ["sigma_e", "sigma_n", "sigma_h"]
    if positions.fields in (("x", "y"), ("y", "x")):
        by_axis = [f"s{axis}" for axis in (*positions.fields, "z")]
        names = [name if columns.has(name) else other for name, other in zip(names, by_axis)]
    sigmas = np.column_stack([columns.lengths(name) for name in names])
    # Adjusted points give a coordinate that was held the sigma 0.
    sigmas[sigmas == 0] = np.nan
    fixed = roles == Role.FIXED
    for name, column in zip(names, sigmas.T):
        check_sigmas(columns, name, np.where(fixed | (column < 0), column, np.nan))
    if fixed.any() and not any(map(columns.has, names)):
        if columns.has("sx") or columns.has("sigma"):
            columns.notes.append(
                Caution(
                    "{table}: only sigma_e, sigma_n and sigma_h weight a fixed point. The column "
                    "{column} is not used, and the fixed points are held.",
                    table=columns.table.name,
                    column=quoted(columns.find("sx") or columns.find("sigma")),
                )
            )
        else:
            columns.mind_unread_precision()
    return sigmas


def _first_rows(columns: Columns, ids: list[str], values: Floats) -> list[int]:
    """The first row of each id, once its repeats are known to say the same."""
    first: dict[str, int] = {}
    origins = np.array([first.setdefault(name, index) for index, name in enumerate(ids)])
    same = (values == values[origins]) | (np.isnan(values) & np.isnan(values[origins]))
    if not same.all():
        index = int(np.argmin(same.all(axis=1)))
        rows = columns.table.row_numbers
        details = {
            "table": columns.table.name,
            "id": quoted(ids[index]),
            "first": rows[origins[index]],
            "second": rows[index],
        }
        if not same[index, :6].all():
            raise InputError(
                "{table}: the point {id} has two positions, in rows {first} and {second}. Delete "
                "one row, or give it another id.",
                **details,
            )
        raise InputError(
            "{table}: the point {id} has different roles or sigmas in rows {first} and {second}. "
            "Delete one row.",
            **details,
        )
    if len(first) < len(ids):
        repeats = np.flatnonzero(origins != np.arange(len(ids)))
        columns.notes.append(
            Message(
                "{table}: these points are listed more than once, alike each time: {ids}.",
                table=columns.table.name,
                ids=name_list(dict.fromkeys(ids[index] for index in repeats)),
            )
        )
    return list(first.values())
