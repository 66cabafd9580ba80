"""The points of a geoid fit: their plane, their geoid heights, and the mistakes in them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..geodesy.systems import crs_label, gauss_kruger_crs, mean_longitude
from ..geodesy.world_geoid import rough_geoid_height
from ..messages import Caution, InputError, Message, name_list
from ..network.graph import islands
from ..records.checked import PointRecords, Role
from .grid import LARGEST_GEOID_HEIGHT
from .heights import ellipsoidal_heights
from .places import Places, degrees_error, look_like_degrees

SAME_PLACE = 0.05
SAME_GEOID_HEIGHT = 0.10
# With this margin the rough world geoid never takes a true EGM96 height for a swapped one.
SWAP_MARGIN = 25.0


@dataclass(frozen=True)
class GeoidPoints:
    source: str
    ids: list[str]
    crs: str | None
    """The projected CRS of `plane`; None for a local grid."""
    plane: Floats
    h_ell: Floats
    h_ortho: Floats
    undulations: Floats
    """N = h − H; NaN for a point that cannot be used."""
    test: Bools
    notes: list[Message]

    def names(self, chosen: Bools | Ints) -> str:
        return name_list(np.array(self.ids)[chosen])


def geoid_points(points: PointRecords, undulations: Floats | None = None) -> GeoidPoints:
    """`undulations` are given values of N, which serve where h or H is missing."""
    places = Places.of(points)
    notes: list[Message] = []
    crs = places.crs
    if crs is None and look_like_degrees(places.coordinates):
        raise degrees_error(points)
    if places.is_geographic and crs is not None:
        crs = gauss_kruger_crs(crs, mean_longitude(places.coordinates[:, 0]))
        notes.append(Message("The surface is fitted in the plane of {crs}.", crs=crs_label(crs)))
    plane = places.coordinates_in(crs)

    given = np.full(len(points), np.nan) if undulations is None else undulations
    untyped_serves = bool(np.isnan(given).all() and np.isfinite(points.h_ortho).any())
    h_ell = ellipsoidal_heights(points, notes, untyped_serves)
    from_heights = h_ell - points.h_ortho
    values = np.where(np.isnan(from_heights), given, from_heights)
    if np.isnan(values).all():
        raise InputError(
            "{layer} has no point with both heights. Give the fields h_ell and h_ortho, or a field "
            "undulation with the geoid height N.",
            layer=points.source,
        )
    values[np.isnan(plane[:, 0])] = np.nan
    if np.isnan(values).any():
        notes.append(
            Caution(
                "{layer}: {points} (rows {rows}) lack a height or a position, and are left out.",
                layer=points.source,
                points=name_list(np.array(points.ids)[np.isnan(values)]),
                rows=name_list(np.array(points.row_numbers)[np.isnan(values)]),
            )
        )
    test = points.roles == Role.TEST
    result = GeoidPoints(
        points.source, points.ids, crs, plane, h_ell, points.h_ortho, values, test, notes
    )
    if np.isfinite(values).any():
        _refuse_contradictions(result, np.abs(from_heights - given) > SAME_GEOID_HEIGHT)
        notes += _check_sign(result, from_heights=bool(np.isfinite(from_heights).any()))
    return result


def group_by_place(points: GeoidPoints, chosen: Ints) -> Ints:
    """A label for each chosen point, shared by those at one place. These must agree in N."""
    plane, values = points.plane[chosen], points.undulations[chosen]
    tree = cKDTree(plane)
    neighbours = tree.query(plane, k=4, distance_upper_bound=SAME_PLACE)[1]
    first, rank = np.nonzero(neighbours < len(plane))
    labels = islands(len(plane), first, neighbours[first, rank])
    lowest, highest = np.full(len(plane), np.inf), np.full(len(plane), -np.inf)
    np.minimum.at(lowest, labels, values)
    np.maximum.at(highest, labels, values)
    gaps = highest - lowest
    if gaps.max() > SAME_GEOID_HEIGHT:
        raise InputError(
            "{layer}: {points} are at one place, but their geoid heights differ by {gap:.3f} m. "
            "Correct or delete one of them.",
            layer=points.source,
            points=points.names(chosen[labels == gaps.argmax()]),
            gap=float(gaps.max()),
        )
    return labels


def _refuse_contradictions(points: GeoidPoints, contradicting: Bools) -> None:
    if contradicting.any():
        raise InputError(
            "{layer}: at {points} the given geoid height is not h − H. Check that h and H are not "
            "swapped, or remove one of the three fields.",
            layer=points.source,
            points=points.names(contradicting),
        )


def _check_sign(points: GeoidPoints, from_heights: bool) -> list[Message]:
    """Swapping h and H turns the sign of N, for the whole table or for single rows."""
    values = points.undulations
    typical = float(np.nanmedian(values))
    spread = float(np.nanmedian(np.abs(values - typical)))
    turned = _mirrored(values, typical, max(20 * spread, 2.0))
    notes: list[Message] = []
    if points.crs is not None:
        centre = np.nanmedian(points.plane, axis=0)[None]
        expected = rough_geoid_height(*Places.plane(points.crs, centre).geographic()[0])
        wrong = _mirrored(values, expected, SWAP_MARGIN)
        if wrong.sum() == np.isfinite(values).sum():
            figures = {"layer": points.source, "found": typical, "expected": expected}
            if from_heights:
                raise InputError(
                    "{layer}: h − H is about {found:.1f} m, but the geoid here is at about "
                    "{expected:+.0f} m, so h and H look swapped. Exchange them in the field names "
                    "(FIELDS). If they are right, give N itself in a field undulation instead.",
                    **figures,
                )
            notes.append(
                Caution(
                    "{layer}: N is about {found:.1f} m, but the geoid here is at about "
                    "{expected:+.0f} m. Check its sign: N = h − H.",
                    **figures,
                )
            )
        elif (
            wrong.any()
            and (wrong & _mirrored(values, np.nanmedian(values[~wrong]), SWAP_MARGIN)).any()
        ):
            turned = wrong
    if turned.any():
        raise InputError(
            "{layer}: at {points} the geoid height has the opposite sign to the others', so h and "
            "H look swapped there. Correct those rows.",
            layer=points.source,
            points=points.names(turned),
        )
    if abs(typical) > LARGEST_GEOID_HEIGHT or not np.nanmax(np.abs(values)):
        notes.append(
            Caution(
                "{layer}: h − H is about {found:.1f} m, which is no geoid height. Check the two "
                "fields and their units, unless H is in a local height system.",
                layer=points.source,
                found=typical,
            )
        )
    return notes


def _mirrored(values: Floats, expected: float, margin: float) -> Bools:
    """Far from what is expected, and much nearer to its negative."""
    gaps = np.abs(values - expected)
    return (gaps > margin) & (np.abs(values + expected) < gaps / 3)
