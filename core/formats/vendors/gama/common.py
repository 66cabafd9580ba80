"""What GNU Gama's two XML formats share: band matrices, roles, and refusals by name."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from ....messages import Caution, InputError, Message, name_list
from ....tables.files.markup import Element
from ....tables.spelling.text import quoted
from ...draft import Draft

MILLIMETRE = 0.001
FIXED, DATUM, NEW = "fixed", "datum", "new"


def unsupported(draft: Draft, element: Element, parent: Element) -> InputError:
    problem = Message(
        "The element {element} in {parent} cannot be represented in Nirengi's tables. Remove it "
        "from a copy of the file.",
        element=quoted(element.tag),
        parent=quoted(parent.tag),
    )
    return draft.error(element.line, problem)


def check_children(draft: Draft, element: Element, known: Collection[str]) -> None:
    for child in element.children:
        if child.tag not in known:
            raise unsupported(draft, child, element)


def band_elements(
    draft: Draft, line: int, size: str, band: str, texts: Sequence[str]
) -> dict[tuple[int, int], float]:
    """The upper band of a `cov-mat`, row by row, as written."""
    rows, width = draft.number(line, size), draft.number(line, band)
    whole = rows.is_integer() and width.is_integer() and 0 <= width < rows
    if not whole or len(texts) != rows * (width + 1) - width * (width + 1) / 2:
        problem = Message(
            "The cov-mat has {count} elements, which does not suit its dim and band.",
            count=len(texts),
        )
        raise draft.error(line, problem)
    places = (
        (row, column)
        for row in range(int(rows))
        for column in range(row, min(row + int(width) + 1, int(rows)))
    )
    return {place: draft.number(line, text) for place, text in zip(places, texts)}


def check_size(
    draft: Draft, line: int, elements: Mapping[tuple[int, int], float], expected: int
) -> None:
    if sum(row == column for row, column in elements) != expected:
        problem = Message("A cov-mat with dim {dim} is needed here.", dim=expected)
        raise draft.error(line, problem)


def role_cells(
    draft: Draft, line: int, name: str, roles: Mapping[str, str | None], held: Collection[str]
) -> dict[str, str]:
    """`role` and `components` from the roles of e, n and h.

    A row has one role. Datum components of a fixed point are left new where they have no effect:
    in `held`, the components in which fixed points leave no defect.
    """
    fixed = "".join(axis for axis in "enh" if roles[axis] == FIXED)
    datum = "".join(axis for axis in "enh" if roles[axis] == DATUM)
    if fixed and set(datum) - set(held):
        problem = Message(
            "The point {id} is fixed in some coordinates and a datum point in others, but a point "
            "has one role here. Make the others plainly adjusted.",
            id=quoted(name),
        )
        raise draft.error(line, problem)
    if fixed and datum:
        draft.notes.append(
            Message(
                "{file}: the datum coordinates of the fixed point {id} are plainly adjusted, since "
                "the fixed points already set the datum.",
                file=draft.name,
                id=quoted(name),
            )
        )
    components = fixed or datum
    role = FIXED if fixed else DATUM if datum else NEW
    return {"role": role, "components": "" if components == "enh" else components}


def note_unused(draft: Draft, stations: Collection[str]) -> None:
    if stations:
        draft.notes.append(
            Caution(
                "{file}: these points are neither fixed nor adjusted in the coordinates observed: "
                "{ids}. As in Gama, their observations are left out (use = 0).",
                file=draft.name,
                ids=name_list(stations),
            )
        )
