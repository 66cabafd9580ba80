"""The columns of the coordinate list, in the order that the user names them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..messages import InputError, Message, name_list, translatable
from ..tables.spelling.text import fold
from .points import HEIGHT_NAMES, Points
from .statement import Reservation, Say, one_line

DEGREE_DECIMALS = 6
"""More than the metres have: a millimetre is about 1e-8 degrees."""

_WORDS = {
    "id": "id name point ad adi isim no nokta noktano noktaadi",
    "east": "east easting e saga",
    "north": "north northing n yukari",
    "height": "height z elevation kot yukseklik",
    "role": "role rol",
    "lat": "lat latitude enlem",
    "lon": "lon longitude boylam",
}
_MEANING = {word: name for name, words in _WORDS.items() for word in words.split()}
_SIGMAS = {
    "sigma_e": translatable("Sigma east (m)"),
    "sigma_n": translatable("Sigma north (m)"),
    "sigma_h": translatable("Sigma of the height (m)"),
    "sigma_orth": translatable("Sigma of the orthometric height (m)"),
    "sigma_p": translatable("Helmert position error (m)"),
}
_ROLES = {
    "new": translatable("New point"),
    "datum": translatable("Datum point"),
    "fixed": translatable("Fixed point"),
}
_GEOCENTRIC = {
    "ecef_x": translatable("Geocentric X (m)"),
    "ecef_y": translatable("Geocentric Y (m)"),
    "ecef_z": translatable("Geocentric Z (m)"),
}


@dataclass(frozen=True)
class ListColumn:
    title: str
    cells: list[str]
    decimals: int | None = None
    """None for text. Numbers are already rounded, with a decimal point."""
    field: str = ""


@dataclass(frozen=True)
class ListStyle:
    columns: str = ""
    """As the user typed them; empty for the name, the position and the best height."""
    x_is_north: bool = True
    decimals: int = 3
    height_decimals: int = 3
    lettered: bool = False
    """Whether the default columns are called Y and X."""


def rounded(values: Floats, decimals: int) -> list[str]:
    """Empty where unknown, and never a negative zero."""
    texts = [f"{value:.{decimals}f}" if value == value else "" for value in values.tolist()]
    return [text.lstrip("-") if not text.strip("-0.") else text for text in texts]


def list_columns(points: Points, style: ListStyle, say: Say) -> list[ListColumn]:
    names = _typed_names(points, style.columns) or _default_names(points, style)
    return [_column(points, name, style, say) for name in names]


def remarks_column(count: int, reservations: Sequence[Reservation], say: Say) -> list[ListColumn]:
    """A last column, only if there is something to remark."""
    remarks = [
        (say(one.remark), np.broadcast_to(one.rows, count)) for one in reservations if one.remark
    ]
    cells = [" / ".join(text for text, rows in remarks if rows[row]) for row in range(count)]
    return [ListColumn(say(Message("Remark")), cells)] if remarks else []


def epoch_column(points: Points, columns: Sequence[ListColumn], say: Say) -> list[ListColumn]:
    """For a file that has no title block to state it."""
    epochs = points.numbers("ref_epoch")
    if np.isnan(epochs).all() or any(one.field == "ref_epoch" for one in columns):
        return []
    return [ListColumn(say(Message("Epoch")), rounded(epochs, 2), 2, "ref_epoch")]


def _typed_names(points: Points, text: str) -> list[str]:
    parts = [part.strip() for part in re.split(r"[,;\n]", text)]
    whole = [points.fields.has(part) or fold(part) in _MEANING for part in parts]
    return [name for part, one in zip(parts, whole) for name in ([part] if one else part.split())]


def _default_names(points: Points, style: ListStyle) -> list[str]:
    plane = ["Y", "X"] if style.lettered and style.x_is_north else ["east", "north"]
    has_plane = points.placed.any() and not points.only_heights
    return ["id", *(plane if has_plane else ()), *(["height"] if points.best_height else ())]


def _column(points: Points, typed: str, style: ListStyle, say: Say) -> ListColumn:
    def numbers(title: str, values: Floats, decimals: int) -> ListColumn:
        if np.isnan(values).all():
            raise InputError(
                "The points have no values for the column “{name}”. Leave it out.", name=typed
            )
        return ListColumn(title, rounded(values, decimals), decimals, name)

    letter = typed.upper() if typed.upper() in ("X", "Y") else ""
    name = {"H": "h_ortho", "h": "h_ell"}.get(typed) or _MEANING.get(fold(typed), typed.lower())
    if letter:
        name = "north" if (letter == "X") == style.x_is_north else "east"
    if name == "id":
        return ListColumn(say(Message("Point")), list(map(one_line, points.ids)), field=name)
    if name == "role":
        words = {role: say(Message(word)) for role, word in _ROLES.items()}
        return ListColumn(say(Message("Role")), [words[role] for role in points.roles])
    if name in ("east", "north"):
        title = say(Message("Easting (m)") if name == "east" else Message("Northing (m)"))
        values = points.plane.positions[:, int(name == "north")]
        return numbers(
            title.replace(" (", f" {letter} (") if letter else title, values, style.decimals
        )
    if name == "height" or name in HEIGHT_NAMES:
        name = _height(points, name, typed, say)
        return numbers(
            say(Message(HEIGHT_NAMES[name])), points.heights[name], style.height_decimals
        )
    if name in ("lat", "lon"):
        title = say(Message("Latitude (°)") if name == "lat" else Message("Longitude (°)"))
        return numbers(title, points.numbers(name), style.decimals + DEGREE_DECIMALS)
    if name in _GEOCENTRIC:
        if "h_approx" in points.heights:
            raise InputError(
                "The column “{name}” would be off by the geoid height, since only levelled heights "
                "placed the network. Leave it out, or adjust with a geoid.",
                name=typed,
            )
        return numbers(say(Message(_GEOCENTRIC[name])), points.numbers(name[-1]), style.decimals)
    if name in _SIGMAS:
        return numbers(say(Message(_SIGMAS[name])), points.numbers(name), max(style.decimals, 4))
    return _any_field(points, typed, style.decimals)


def _height(points: Points, name: str, typed: str, say: Say) -> str:
    local = name == "h_ortho" and "h_local" in points.heights  # H is what a site calls its heights.
    kind = points.best_height if name == "height" or local else name
    if kind in points.heights:
        return str(kind)
    if points.best_height is None:
        raise InputError(
            "The points have no values for the column “{name}”. Leave it out.", name=typed
        )
    raise InputError(
        "The column “{name}” means “{wanted}”, but the adjustment gave “{present}”. Write “height” "
        "to list that. H is orthometric and h ellipsoidal, and only a geoid turns one into the "
        "other.",
        name=typed,
        wanted=Message(HEIGHT_NAMES[name]),
        present=Message(HEIGHT_NAMES[points.best_height]),
    )


def _any_field(points: Points, typed: str, decimals: int) -> ListColumn:
    field = points.fields.find(typed)
    if field is None:
        raise InputError(
            "The list cannot have a column “{name}”. Use name, Y, X, east, north, H, h, height, "
            "role, or a field of {table}: {fields}.",
            name=typed,
            table=points.fields.table.name,
            fields=name_list(points.fields.table.columns),
        )
    if {type(cell) for cell in points.fields.cells(field)} - {type(None)} == {float}:
        cells = rounded(points.numbers(field), decimals)
        return ListColumn(one_line(field), cells, decimals, field)
    return ListColumn(one_line(field), list(map(one_line, points.texts(field))))
