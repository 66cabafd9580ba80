"""GNSS Vector Exchange files (.gvx) of the US National Geodetic Survey."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from ...arrays import Floats
from ...messages import Caution, Message, name_list
from ...tables.files.markup import Element
from ...tables.spelling.text import quoted
from ..dates import year_first
from ..datums import adopt_datum
from ..draft import Draft, Part

SIGNATURE = re.compile(r"<(\w+:)?GVX[\s>]")
_KNOWN = (
    *("SOURCE_DATA", "PROJECT_INFORMATION", "REFERENCE_SYSTEM", "EQUIPMENT", "SURVEY_SETUP"),
    *("POINT", "GNSS_VECTOR", "SESSION", "REMARK"),
)
_TRUSTED_FIRST = ("Keyed-in", "Adjusted", "Fixed")

Vectors = dict[str, tuple[int, Floats]]
"""Each vector's position among the baselines and its three sigmas, by its id."""


def read_gvx(draft: Draft, root: Element) -> Part:
    points = _by_id(draft, root.all("POINT"))
    _add_points(draft, root, list(points.values()))
    vectors: Vectors = {}
    unfixed = []
    for key, element in _by_id(draft, root.all("GNSS_VECTOR")).items():
        start, end = (_point(draft, element, side, points) for side in ("INITIAL", "TERMINAL"))
        vector = _numbers(draft, element, "ECEF_DELTAS", "DX DY DZ")
        x, y, z, xy, xz, yz = _numbers(
            draft, element, "CORRELATION_MATRIX", "SDX SDY SDZ PXY PXZ PYZ"
        )
        if min(x, y, z) <= 0:
            raise draft.error(element.line, Message("A sigma must be greater than zero."))
        covariance = (x * x, xy * x * y, xz * x * z, y * y, yz * y * z, z * z)
        date = year_first(_text(element, "OBSERVATION_TIME", "START"))
        names = _name(start), _name(end)
        index = draft.add_baseline(element.line, *names, vector, covariance, date=date)
        vectors[key] = index, np.array([x, y, z])
        if _text(end, "POINT_TYPE") in ("Float", "Code"):
            unfixed.append(" → ".join(names))
    for number, session in enumerate(root.all("SESSION"), 1):
        _add_session(draft, session, number, vectors)
    if unfixed:
        draft.notes.append(
            Caution(
                "{file}: these vectors end on a float or code solution, and may be decimetres "
                "off: {vectors}.",
                file=draft.name,
                vectors=name_list(unfixed),
            )
        )
    draft.mind_skipped(Counter(one.tag[:30] for one in root.children if one.tag not in _KNOWN))
    return draft.finish("NGS GVX", approximate=True)


def _find(element: Element | None, *path: str) -> Element | None:
    for tag in path:
        element = element.first(tag) if element else None
    return element


def _text(element: Element | None, *path: str) -> str:
    found = _find(element, *path)
    return found.text.strip() if found else ""


def _numbers(draft: Draft, parent: Element, group: str, tags: str) -> list[float]:
    found = [_find(parent, group, tag) for tag in tags.split()]
    if None in found:
        raise draft.cut_short(parent.line)
    return [draft.number(one.line, one.text.strip()) for one in found if one]


def _by_id(draft: Draft, elements: list[Element]) -> dict[str, Element]:
    found: dict[str, Element] = {}
    for element in elements:
        key = _text(element, "ID")
        if not key or found.setdefault(key, element) is not element:
            raise draft.error(element.line, Message("The ID is missing, or is used twice."))
    return found


def _name(point: Element) -> str:
    """A mark has a POINT, with an ID of its own, for each time that it was occupied."""
    return _text(point, "NAME") or _text(point, "ID")


def _unknown(key: str) -> Message:
    return Message("The file has no element with the ID {id}.", id=quoted(key))


def _point(draft: Draft, vector: Element, side: str, points: dict[str, Element]) -> Element:
    key = _text(vector, f"{side}_POINT_ID")
    if key not in points:
        raise draft.error(vector.line, _unknown(key))
    return points[key]


def _add_points(draft: Draft, root: Element, points: list[Element]) -> None:
    """One position for each mark, in the reference system that most points have."""
    systems = {_text(system, "ID"): system for system in root.all("REFERENCE_SYSTEM")}
    for system in systems.values():
        unit = _text(system, "LINEAR_UNIT", "NAME") or "meters"
        draft.require_setting(system.line, "LINEAR_UNIT", unit, ("meters", "metres"))
    keys = [_text(point, "COORDINATES", "REFERENCE_SYSTEM_ID") for point in points]
    main = Counter(filter(None, keys) if any(keys) else [""]).most_common(1)[0][0]
    if main in systems:
        adopt_datum(draft, _text(systems[main], "NAME"))
    marks: dict[str, tuple[int, Element]] = {}
    for point, key in zip(points, keys):
        kind, coordinates = _text(point, "POINT_TYPE"), point.first("COORDINATES")
        rank = (*_TRUSTED_FIRST, kind).index(kind)
        if coordinates and key == main and rank < marks.get(_name(point), (rank + 1,))[0]:
            marks[_name(point)] = rank, coordinates
    draft.mind_skipped({"COORDINATES": sum(key not in ("", main) for key in keys)})
    geographic = []
    for name, (_, one) in marks.items():
        if one.first("GEOCENTRIC_COORDINATES"):
            position = _numbers(draft, one, "GEOCENTRIC_COORDINATES", "X Y Z")
            draft.points.add(one.line, {"id": name, **dict(zip("xyz", position))})
        else:
            tags = "LONGITUDE LATITUDE ELLIPSOIDAL_HEIGHT"
            position = _numbers(draft, one, "GEODETIC_COORDINATES", tags)
            geographic.append((one.line, {"id": name}, position))
    draft.add_geographic(geographic)


def _add_session(draft: Draft, session: Element, number: int, vectors: Vectors) -> None:
    """A block has nine correlations, row by row. A row is a component of VECTOR_ID_ROW."""
    matrix = session.first("CROSS_CORRELATION_MATRIX")
    if matrix is None:
        return
    draft.require_setting(matrix.line, "ORDER", matrix.attributes.get("ORDER", "XYZ"), ("XYZ",))
    blocks, members = matrix.all("CCM_BLOCK"), set()
    for block in blocks:
        keys = [block.attributes.get(f"VECTOR_ID_{side}", "").strip() for side in ("ROW", "COL")]
        for key in keys:
            if key not in vectors:
                raise draft.error(block.line, _unknown(key))
        (first, rows), (second, columns) = (vectors[key] for key in keys)
        texts = _text(block, "CORRELATIONS").replace(",", " ").split()
        correlations = np.reshape(draft.numbers(block.line, texts, 9), (3, 3))
        draft.add_cross(block.line, first, second, correlations * np.outer(rows, columns))
        members |= {first, second}
    for index in members:
        draft.baselines.rows[index]["session"] = session.attributes.get("ID") or str(number)
    total = session.attributes.get("TOTAL_VECTORS", "").strip() or str(len(members))
    size = draft.number(session.line, total)
    if 2 * len(blocks) < size * (size - 1):
        draft.notes.append(
            Caution(
                "{file}, line {line}: the session lacks correlations, which are taken as zero.",
                file=draft.name,
                line=session.line,
            )
        )
