"""What each delivered file says about itself: whose it is, and what its figures are worth."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools
from ..geodesy.systems import crs_label, parse_crs, unlisted_projection
from ..messages import Caution, Message, name_list
from .points import Points

Say = Callable[[Message], str]
"""Puts a message into the language of the files."""


@dataclass(frozen=True)
class Reservation:
    text: Caution
    remark: Message | None = None
    """The same in a word or two, for each row of a list that it concerns."""
    rows: Bools | bool = True


@dataclass(frozen=True)
class Statement:
    """All of it is translated."""

    facts: list[tuple[str, str]]
    """Label and value: project, client, surveyor, date, CRS."""
    warnings: list[str]
    notes: list[str]

    def lines(self) -> list[str]:
        facts = [f"{label}: {value}" for label, value in self.facts if value]
        return [one_line(line) for line in (*self.warnings, *facts, *self.notes)]


def one_line(text: str) -> str:
    """Without the control characters that would break a row, a DXF or XML."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def system_name(points: Points) -> Message | str:
    if points.plane.crs is not None:
        return crs_label(points.plane.crs)
    if not points.placed.any():
        return Message("None: heights only")
    return Message("Not stated") if points.from_gnss else Message("Local grid")


def notes_on(points: Points) -> Iterator[Message]:
    if points.only_heights and points.placed.any():
        yield Message("Only the heights were adjusted. The positions are as they were given.")
    if points.from_gnss and "h_ortho" in points.heights and not points.fields.has("geoid_n"):
        yield Message(
            "No geoid was given. The orthometric heights rest on the levelled control, and have "
            "sigmas of up to {sigma:.0f} mm.",
            sigma=1e3 * np.nanmax(points.numbers("sigma_orth"), initial=0),
        )
    yield from _notes_on_control(points)
    if points.plane.crs is not None:
        if definition := unlisted_projection(points.plane.crs):
            yield Message("The CRS has no code. It is: {definition}", definition=definition)
        ways = [axis.direction for axis in parse_crs(points.plane.crs).axis_info[:2]]
        if len(set(ways)) == 2 and set(ways) != {"east", "north"}:
            yield Message("This CRS has its own axes, which stand for easting and northing here.")
    if (points.texts("grade") == "doubtful").any():
        yield Message("The adjustment has reservations, which its report lists.")


def _notes_on_control(points: Points) -> Iterator[Message]:
    """The client may know these points by other coordinates."""
    ids, faults = np.array(points.ids, dtype=object), points.texts("fault")
    if names := name_list(ids[faults == "rejected"]):
        yield Message("Rejected as control, and given new coordinates: {ids}.", ids=names)
    if names := name_list(ids[faults == "rejected_h"]):
        yield Message("Rejected as height control, and given a new height: {ids}.", ids=names)
    if names := name_list(ids[(faults == "control") | (faults == "control_h")]):
        yield Message("Control that does not fit the observations: {ids}.", ids=names)


def reservations(points: Points) -> list[Reservation]:
    return [*_of_the_tests(points), *_of_the_datum(points), *_of_single_points(points)]


def _of_the_tests(points: Points) -> Iterator[Reservation]:
    grades, tests = points.texts("grade"), points.texts("model_test")
    if (failed := (grades == "bad") | (tests == "too_large")).any():
        text = Caution("The adjustment FAILED its tests. Do not build on these coordinates.")
        yield Reservation(text, Message("failed adjustment"), failed)
    if (untested := tests == "untested").any():
        text = Caution("The adjustment had no redundancy, so nothing checks these coordinates.")
        yield Reservation(text, Message("unchecked"), untested)
    if (grades == "").any():
        yield Reservation(Caution("The points do not say whether their adjustment passed."))


def _of_the_datum(points: Points) -> Iterator[Reservation]:
    fixed, defects = points.roles == "fixed", points.numbers("defect")
    height_held = any("h" in one for one in points.texts("components")[fixed])
    # Levelled heights settle the one freedom that GNSS keeps where they are not held.
    levelled = np.isfinite(points.numbers("sigma_orth"))
    free = defects > (levelled & (not height_held))
    if np.isnan(defects).all():
        free[:] = points.fields.has("role", "components") and not fixed.any()
    if not free.any():
        return
    if not fixed.any():
        text = Caution("FREE NETWORK: no point was held, so the result is not tied to control.")
        yield Reservation(text, Message("free network"))
    elif points.heights and not (height_held or levelled.any()):
        text = Caution("PARTLY FREE NETWORK: no height was held, so the heights have no datum.")
        yield Reservation(text, Message("partly free network"), free)
    else:
        text = Caution("PARTLY FREE NETWORK: the held points do not fix its place or orientation.")
        yield Reservation(text, Message("partly free network"), free)


def _of_single_points(points: Points) -> Iterator[Reservation]:
    ids = np.array(points.ids, dtype=object)
    if points.best_height == "h_local":
        yield Reservation(
            Caution("The heights are local: no point had one, so their zero is arbitrary.")
        )
    if points.best_height == "h_approx":
        yield Reservation(
            Caution(
                "GNSS heights were fitted to orthometric ones without a geoid. They are neither "
                "ellipsoidal nor orthometric."
            )
        )
    if (rows := points.flags("exceeds")).any():
        text = Caution("Less precise than allowed: {ids}.", ids=name_list(ids[rows]))
        yield Reservation(text, Message("Sigma larger than allowed"), rows)
    if (rows := points.flags("outside")).any():
        text = Caution("Outside the geoid's area: {ids}.", ids=name_list(ids[rows]))
        yield Reservation(text, Message("Outside the geoid's area"), rows)
