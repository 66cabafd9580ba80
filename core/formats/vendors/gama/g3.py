"""GNU Gama's gama-g3 XML, as far as it holds points and geocentric vectors."""

from __future__ import annotations

import math
import re
from typing import Any

from pyproj import get_ellps_map

from ....messages import Message
from ....tables.files.markup import Element
from ....tables.spelling.numbers import parse_sexagesimal
from ....tables.spelling.text import cell_text
from ...draft import Draft, Part
from .common import (
    DATUM,
    FIXED,
    MILLIMETRE,
    NEW,
    band_elements,
    check_children,
    check_size,
    note_unused,
    role_cells,
)

_STATES = {"fixed": FIXED, "constr": DATUM, "free": NEW, "unused": None}
_COMPONENTS = {"e": "e", "n": "n", "u": "h"}
_POINT_PARTS = ("id", "x", "y", "z", "b", "l", "h", "height", "geoid", "db", "dl", *_STATES)
_ELLIPSOID_ALIASES = {"hayford": "intl", "krassovski": "krass"}

SIGNATURE = re.compile(r"<(\w+:)?g3-model[\s>]|<!DOCTYPE\s+gnu-gama")


def read_gama_g3(draft: Draft, root: Element) -> Part:
    check_children(draft, root, ["text", "g3-model"])
    if len(root.all("g3-model")) != 1:
        raise draft.error(root.line, Message("Exactly one g3-model element is needed."))
    model = root.all("g3-model")[0]
    check_children(draft, model, ["text", "constants", "point", "obs", *_STATES])
    for constants in model.all("constants"):
        for ellipsoid in constants.all("ellipsoid"):
            draft.crs = draft.crs or _ellipsoid_crs(draft, ellipsoid)

    current: dict[str, str | None] = dict.fromkeys("enh", NEW)
    points: dict[str, list[Element]] = {}
    roles: dict[str, dict[str, str | None]] = {}
    for element in model.children:
        if element.tag in _STATES:
            _set_states(draft, element, current)
        elif element.tag == "point":
            check_children(draft, element, _POINT_PARTS)
            name = _text(draft, element, "id")
            points.setdefault(name, []).append(element)
            roles[name] = dict(current)
            for state in element.children:
                if state.tag in _STATES:
                    _set_states(draft, state, roles[name])
        elif element.tag == "obs":
            _cluster(draft, element)
    _add_points(draft, points, roles)

    idle: dict[str, None] = {}
    for row in draft.baselines.rows:
        missing = [end for end in (row["from"], row["to"]) if None in roles.get(end, {}).values()]
        idle.update(dict.fromkeys(missing))
        row["use"] = int(not missing)
    note_unused(draft, idle)
    return draft.finish("GNU Gama gama-g3 XML")


def _text(draft: Draft, element: Element, tag: str) -> str:
    found = element.all(tag)
    if len(found) != 1 or not found[0].text.strip():
        problem = Message("Exactly one element {name} is needed here.", name=tag)
        raise draft.error(element.line, problem)
    return cell_text(found[0].text)


def _number(draft: Draft, element: Element, tag: str) -> float:
    return draft.number(element.line, _text(draft, element, tag))


def _set_states(draft: Draft, element: Element, states: dict[str, str | None]) -> None:
    check_children(draft, element, _COMPONENTS)
    states.update({_COMPONENTS[child.tag]: _STATES[element.tag] for child in element.children})


def _ellipsoid_crs(draft: Draft, element: Element) -> str | None:
    """None for WGS 84's ellipsoid, and for GRS 80, which differs from it by 0.1 mm."""
    if element.first("id"):
        name = _text(draft, element, "id").lower()
        known = {key.lower(): key for key in get_ellps_map()}
        found = known.get(_ELLIPSOID_ALIASES.get(name, name))
        if found:
            return None if name in ("wgs84", "grs80") else f"+proj=longlat +ellps={found} +type=crs"
    else:
        major = _number(draft, element, "a")
        if element.first("b"):
            minor = _number(draft, element, "b")
        else:
            minor = major - major / (_number(draft, element, "inv-f") or math.inf)
        if 6.3e6 < minor <= major < 6.4e6:
            usual = math.hypot(major - 6378137, minor - 6356752.3142) < 0.001
            return None if usual else f"+proj=longlat +a={major!r} +b={minor!r} +type=crs"
    problem = Message("The ellipsoid is not known. Give the coordinates' CRS (POINTS_CRS).")
    raise draft.error(element.line, problem)


def _add_points(
    draft: Draft, points: dict[str, list[Element]], roles: dict[str, dict[str, str | None]]
) -> None:
    held = [axis for axis in "enh" if any(role[axis] == FIXED for role in roles.values())]
    rows = []
    for name, elements in points.items():
        line = elements[0].line
        cells: dict[str, Any] = {"id": name, **role_cells(draft, line, name, roles[name], held)}
        geographic = [math.nan] * 3
        for element in elements:
            tags = {child.tag for child in element.children}
            if tags & set("xyz"):
                cells.update({axis: _number(draft, element, axis) for axis in "xyz"})
                geographic = [math.nan] * 3
            elif tags & set("blh"):
                geographic = [*(_degrees(draft, element, tag) for tag in "lb")]
                geographic.append(_number(draft, element, "h"))
            if "height" in tags:
                cells["h_ortho"] = _number(draft, element, "height")
        rows.append((line, cells, geographic))
    draft.add_geographic(rows)
    if any(e.first(tag) for found in points.values() for e in found for tag in ("geoid", "db")):
        draft.notes.append(
            Message(
                "{file}: geoid heights and deflections of the vertical are not imported, as "
                "vectors do not depend on them.",
                file=draft.name,
            )
        )


def _degrees(draft: Draft, element: Element, tag: str) -> float:
    text = _text(draft, element, tag)
    degrees = parse_sexagesimal(text) if text.count("-") >= 2 else None
    if degrees is None:
        problem = Message("The element {name} must be in degrees-minutes-seconds.", name=tag)
        raise draft.error(element.line, problem)
    return degrees


def _cluster(draft: Draft, cluster: Element) -> None:
    check_children(draft, cluster, ["vector", "cov-mat"])
    first, vectors = len(draft.baselines), cluster.all("vector")
    for vector in vectors:
        check_children(draft, vector, ["from", "to", "dx", "dy", "dz", "from-dh", "to-dh"])
        if any(vector.first(tag) and _number(draft, vector, tag) for tag in ("from-dh", "to-dh")):
            problem = Message("Antenna heights on a vector cannot be represented.")
            raise draft.error(vector.line, problem)
        draft.add_baseline(
            vector.line,
            _text(draft, vector, "from"),
            _text(draft, vector, "to"),
            [_number(draft, vector, tag) for tag in ("dx", "dy", "dz")],
            session=first + 1 if len(vectors) > 1 else None,
        )
    # Several matrices follow one another along the diagonal.
    elements, offset = {}, 0
    for matrix in cluster.all("cov-mat"):
        check_children(draft, matrix, ["dim", "band", "flt"])
        size, band = _text(draft, matrix, "dim"), _text(draft, matrix, "band")
        texts = [item.text for item in matrix.all("flt")]
        for (row, column), value in band_elements(draft, matrix.line, size, band, texts).items():
            elements[offset + row, offset + column] = value * MILLIMETRE**2
        offset += int(draft.number(matrix.line, size))
    check_size(draft, cluster.line, elements, 3 * len(vectors))
    draft.set_covariance(cluster.line, first, elements)
