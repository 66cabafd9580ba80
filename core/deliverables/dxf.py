"""The drawing as a DXF of release 12, which every CAD program reads.

Its text is in the Turkish Windows code page, with `\\U+` escapes for other letters.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats
from ..enlargement import elbow_room, round_down
from .drawing import Drawing

Tag = tuple[int, object]

CODE_PAGE = "1254"
_LINE_LAYERS = {"ok": "LINES", "outlier": "LINES_OUTLIER", "removed": "LINES_REMOVED"}
_HEIGHT_LAYERS = {
    "h_ortho": "HEIGHTS_ORTHOMETRIC",
    "h_ell": "HEIGHTS_ELLIPSOIDAL",
    "h_approx": "HEIGHTS_APPROXIMATE",
    "h_local": "HEIGHTS_LOCAL",
}
_COLOURS = {
    **dict.fromkeys(_HEIGHT_LAYERS.values(), 30),
    "LINES": 8,
    "LINES_OUTLIER": 1,
    "LINES_REMOVED": 6,
    "ELLIPSES": 150,
    "RELATIVE_ELLIPSES": 3,
}
_SYMBOLS = {
    "fixed": np.array([(0, 1), (-0.866, -0.5), (0.866, -0.5)]),
    "datum": 0.6 * np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)]),
}


def dxf_drawing(drawing: Drawing, notes: Sequence[str]) -> bytes:
    """Metres, with the easting as x. The notes stand below the network."""
    size, rings = _text_size(drawing.positions), drawing.ellipses.rings(drawing.factor)
    everything = np.vstack([drawing.positions, rings.reshape(-1, 2)])
    low, high = everything.min(axis=0) - 4 * size, everything.max(axis=0) + 4 * size
    lines = [part for note in notes for part in re.findall(r".{1,90}(?:\s|$)|.{90}", note)]
    note_size = max(float((high - low).max()) / 110, size / 2)
    entities = [*_network(drawing), *_stations(drawing, size)]
    for line in lines:
        low = low - (0, 1.7 * note_size)
        entities.append(_text("NOTES", [*low, 0], note_size, line.strip()))
    layers = dict.fromkeys(["0", *(str(entity[1][1]) for entity in entities)])
    tags = [
        *_section("HEADER", _header(low, high, size)),
        *_section("TABLES", _tables(list(layers), low, high)),
        *_section("ENTITIES", [tag for entity in entities for tag in entity]),
        (0, "EOF"),
    ]
    text = "".join(f"{code:3d}\r\n{_value(value)}\r\n" for code, value in tags)
    return text.encode(f"cp{CODE_PAGE}")


def _text_size(positions: Floats) -> float:
    """Small enough for the names of most points to stay apart."""
    extent = float(np.ptp(positions, axis=0).max()) or 100.0
    room = float(np.quantile(np.minimum(elbow_room(positions), extent), 0.2))
    return round_down(max(min(extent / 50, room / 8), 0.01))


def _network(drawing: Drawing) -> Iterator[list[Tag]]:
    vertices = _vertices(drawing) * (1, 1, all(drawing.heights))
    for (start, end), status in zip(vertices[drawing.lines].tolist(), drawing.statuses):
        yield [(0, "LINE"), (8, _LINE_LAYERS[status]), *_place(start), *_place(end, 11)]
    for layer, ellipses in ("ELLIPSES", drawing.ellipses), ("RELATIVE_ELLIPSES", drawing.relative):
        for ring in ellipses.rings(drawing.factor):
            yield _outline(layer, ring)


def _own_sizes(positions: Floats, usual: float) -> list[float]:
    """Far control gets larger names than a dense site, or nothing would show in the whole view."""
    nearest = cKDTree(positions).query(positions, k=2)[0][:, 1]
    room = np.minimum(nearest / 12, np.ptp(positions, axis=0).max() / 50)
    return [round_down(one) if one >= 5 * usual else usual for one in room.tolist()]


def _stations(drawing: Drawing, usual_size: float) -> Iterator[list[Tag]]:
    ups = usual_size * _name_sides(drawing.positions, usual_size)
    sizes = _own_sizes(drawing.positions, usual_size)
    for row, (x, y, z) in enumerate(_vertices(drawing).tolist()):
        height, role, size = drawing.heights[row], drawing.roles[row], sizes[row]
        # A point at zero among true heights would spoil a surface made of the layer.
        layer = "POINTS" if height or drawing.height_kind is None else "POINTS_NO_HEIGHT"
        yield [(0, "POINT"), (8, layer), *_place([x, y, z])]
        if role in _SYMBOLS:
            yield _outline("CONTROL", (x, y) + size * _SYMBOLS[role])
        x, y = x + size, y + ups[row]
        yield _text("NAMES", [x, y + 0.3 * size, z], size, drawing.ids[row])
        if height:
            layer = _HEIGHT_LAYERS[str(drawing.height_kind)]
            yield _text(layer, [x, y - 0.9 * size, z], 0.8 * size, height)


def _name_sides(positions: Floats, size: float) -> Floats:
    """In text heights: a name moves down while it would cover that of a point above it."""
    shifts = np.zeros(len(positions))
    near = cKDTree(positions / (6 * size, 2.5 * size))
    done = np.zeros(len(positions), dtype=bool)
    for row in np.argsort(-positions[:, 1], kind="stable").tolist():
        above = [one for one in near.query_ball_point(near.data[row], 1, p=np.inf) if done[one]]
        if above:
            lowest = (positions[above, 1] / size + shifts[above]).min()
            shifts[row] = np.clip(lowest - 2.5 - positions[row, 1] / size, -5, 0)
        done[row] = True
    return shifts


def _vertices(drawing: Drawing) -> Floats:
    return np.column_stack([drawing.positions, [float(one or 0) for one in drawing.heights]])


def _place(coordinates: Sequence[float], code: int = 10) -> list[Tag]:
    return [(code + 10 * axis, float(value)) for axis, value in enumerate(coordinates)]


def _outline(layer: str, ring: Floats) -> list[Tag]:
    tags: list[Tag] = [(0, "POLYLINE"), (8, layer), (66, 1), *_place([0, 0, 0]), (70, 1)]
    for x, y in ring.tolist():
        tags += [(0, "VERTEX"), (8, layer), (10, x), (20, y)]
    return [*tags, (0, "SEQEND"), (8, layer)]


def _text(layer: str, place: Sequence[float], size: float, text: str) -> list[Tag]:
    return [
        (0, "TEXT"),
        (8, layer),
        *_place(place),
        (40, size),
        (1, _escaped(text)),
        (7, "NIRENGI"),
    ]


def _escaped(text: str) -> str:
    """%%d, ^J and \\P are commands to a CAD program, and must stay the user's letters."""
    text = text.replace("^", "^ ")
    text = text.replace("%", "%%%") if "%%" in text else text
    return "".join(
        letter
        if letter != "\\" and letter.encode(f"cp{CODE_PAGE}", "ignore")
        else f"\\U+{min(ord(letter), 0xFFFD):04X}"
        for letter in text
    )


def _value(value: object) -> str:
    return repr(round(value, 6) + 0.0) if isinstance(value, float) else str(value)


def _section(name: str, tags: Sequence[Tag]) -> list[Tag]:
    return [(0, "SECTION"), (2, name), *tags, (0, "ENDSEC")]


def _header(low: Floats, high: Floats, size: float) -> list[Tag]:
    variables: dict[str, list[Tag]] = {
        "ACADVER": [(1, "AC1009")],
        "DWGCODEPAGE": [(3, f"ANSI_{CODE_PAGE}")],
        "EXTMIN": _place([*low, 0]),
        "EXTMAX": _place([*high, 0]),
        "PDMODE": [(70, 32)],  # a dot in a circle
        "PDSIZE": [(40, 0.6 * size)],
    }
    return [tag for name, tags in variables.items() for tag in [(9, f"${name}"), *tags]]


def _tables(layers: Sequence[str], low: Floats, high: Floats) -> list[Tag]:
    view: list[Tag] = [
        *(*_place([0, 0]), *_place([1, 1], 11), *_place(((low + high) / 2).tolist(), 12)),
        *(*_place([0, 0], 13), *_place([1, 1], 14), *_place([0, 0], 15)),
        *(*_place([0, 0, 1], 16), *_place([0, 0, 0], 17)),
        *((40, 1.1 * float((high - low).max())), (41, 1.5), (42, 50.0), (43, 0.0), (44, 0.0)),
        *((50, 0.0), (51, 0.0), (71, 0), (72, 1000), (73, 1), (74, 3)),
        *((75, 0), (76, 0), (77, 0), (78, 0)),
    ]
    font: list[Tag] = [
        (40, 0.0),
        (41, 1.0),
        (50, 0.0),
        (71, 0),
        (42, 1.0),
        (3, "arial.ttf"),
        (4, ""),
    ]
    tables: dict[str, dict[str, list[Tag]]] = {
        "VPORT": {"*ACTIVE": view},
        "LTYPE": {"CONTINUOUS": [(3, "Solid line"), (72, 65), (73, 0), (40, 0.0)]},
        "LAYER": {name: [(62, _COLOURS.get(name, 7)), (6, "CONTINUOUS")] for name in layers},
        # The default font of a CAD program lacks ğ, İ and ş.
        "STYLE": {"NIRENGI": font},
    }
    tags: list[Tag] = []
    for kind, entries in tables.items():
        tags += [(0, "TABLE"), (2, kind), (70, len(entries))]
        for name, own in entries.items():
            tags += [(0, kind), (2, name), (70, 0), *own]
        tags.append((0, "ENDTAB"))
    return tags
