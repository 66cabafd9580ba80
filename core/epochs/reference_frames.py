"""Velocities have a frame. One that is fixed to a plate must not be mixed with the ITRF."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats
from ..geodesy.ellipsoid import local_axes
from ..messages import Caution, InputError, Message, name_list
from .field import on_sphere

EURASIA = np.radians(np.array([-0.085, -0.531, 0.770]) / 3.6e6)
"""Radians a year about x, y and z, in the plate motion model of ITRF2014."""
TURKIYE = np.radians([[25.6, 35.8], [44.9, 42.2]])
WESTWARD = -0.005
"""In the ITRF, no part of Türkiye moves west. Against Eurasia, most of it does."""
AT_REST = 0.006
"""Against Eurasia its Black Sea coast is slower than this, and in the ITRF four times as fast."""
BLACK_SEA_COAST = np.radians(40.95)
LIKE_THE_PLATE = 0.005
NEAR = 20_000.0
"""Metres, within which no fault slips by the whole velocity of the plate."""
OTHER_FRAME = 0.012
"""Metres a year. Interpolation does not err by so much, and two ITRFs do not differ by it."""
OTHER_REALISATION = 0.0015
NEIGHBOURS = 6


def in_turkiye(geographic: Floats) -> Bools:
    return ((geographic[:, :2] > TURKIYE[0]) & (geographic[:, :2] < TURKIYE[1])).all(axis=1)


def frame_notes(name: str, ids: Sequence[str], geographic: Floats, values: Floats) -> list[Message]:
    """Refuses a table in which some velocities are clearly against Eurasia, and others not."""
    if not len(ids):
        return []
    names, notes = np.array(ids, dtype=object), []
    plate_fixed = looks_plate_fixed(geographic, values)
    if len(ids) > 1:
        sphere = on_sphere(geographic)
        distances, others = cKDTree(sphere).query(sphere, min(NEIGHBOURS + 1, len(ids)))
        steps = values[others, :2] - values[:, None, :2]
        by_plate = np.linalg.norm(steps - _eurasia(geographic)[:, None], axis=2) < LIKE_THE_PLATE
        mixed = by_plate & ((plate_fixed[:, None] & ~plate_fixed[others]) | (distances < NEAR))
        if mixed.any():
            raise InputError(
                "{layer}: the velocities of {stations} seem to be relative to Eurasia, and those "
                "of {others} not: they differ by the velocity of that plate. Give all in one "
                "frame, that of the coordinates (ITRF96 for TUREF).",
                layer=name,
                stations=name_list(names[mixed.any(axis=1)]),
                others=name_list(names[np.unique(others[mixed])]),
            )
        sizes = np.linalg.norm(steps[:, 1:], axis=2)
        if (alone := sizes.min(axis=1) > OTHER_FRAME).any():
            notes.append(
                Caution(
                    "{layer}: the velocities of {stations} differ from those of all their "
                    "neighbours by more than {limit:.0f} mm a year. Unless a fault or a landslide "
                    "explains that, check their frame and their unit.",
                    layer=name,
                    stations=name_list(names[alone]),
                    limit=1e3 * OTHER_FRAME,
                )
            )
    return [*notes, *plate_notes(name, geographic, values)]


def looks_plate_fixed(geographic: Floats, values: Floats) -> Bools:
    """Only in Türkiye can we tell."""
    return in_turkiye(geographic) & (values[:, 0] < WESTWARD) | _at_rest(geographic, values)


def plate_notes(name: str, geographic: Floats, values: Floats) -> list[Message]:
    if looks_plate_fixed(geographic, values).sum() <= 0.25 * in_turkiye(geographic).sum():
        return []
    return [
        Caution(
            "The velocities in {layer} seem to be relative to a plate, such as Eurasia. TUREF and "
            "ITRF coordinates need velocities in their own frame, which are about 27 mm a year "
            "more to the north-east. Otherwise coordinates at another epoch are off by that much "
            "for each year.",
            layer=name,
        )
    ]


def compare(own: Floats, modelled: Floats, ids: Sequence[str], names: tuple[str, str]) -> Floats:
    """The horizontal offset of the points' own velocities from a field's, where it is real.

    Refuses one that is too large for two realisations of the ITRF.
    """
    gaps = (own - modelled)[:, :2]
    if (far := np.linalg.norm(gaps, axis=1) > OTHER_FRAME).sum() > len(gaps) / 2:
        raise InputError(
            "The velocities of {stations} in {points} differ from those of {layer} by about "
            "{gap:.0f} mm a year, so the two are not in one frame. One is probably fixed to a "
            "plate, such as Eurasia. Give both in the frame of the coordinates (ITRF96 for TUREF).",
            stations=name_list(np.array(ids, dtype=object)[far]),
            points=names[0],
            layer=names[1],
            gap=1e3 * float(np.median(np.linalg.norm(gaps[far], axis=1))),
        )
    offset = np.median(gaps, axis=0)
    noise = np.sqrt(((gaps - offset) ** 2).sum()) / len(gaps)
    return offset * (np.linalg.norm(offset) > max(OTHER_REALISATION, 2 * noise))


def _at_rest(geographic: Floats, values: Floats) -> Bools:
    coast = in_turkiye(geographic) & (geographic[:, 1] > BLACK_SEA_COAST)
    speeds = np.hypot(values[:, 0], values[:, 1])
    return coast & (speeds > 0) & (speeds < AT_REST)


def _eurasia(geographic: Floats) -> Floats:
    axes = local_axes(geographic[:, 0], geographic[:, 1])
    return np.einsum("nij,nj->ni", axes[:, :2], np.cross(EURASIA, on_sphere(geographic)))
