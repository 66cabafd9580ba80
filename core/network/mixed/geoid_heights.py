"""N, ξ and η of each station: from its fields, from a geoid, or from the control's two heights."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Bools, Floats
from ...messages import Caution, InputError, Message
from ..options.mixed_model import MixedModel
from ..plumb_lines import StationGeoid
from .given import Given
from .kriging import Roughness, krige
from .start import Start

TILT_SIGMA = 60e-6
"""Of the geoid against an ellipsoid."""
PLAIN_ROUGHNESS = 0.04
ROUGHNESS_PER_RELIEF = 2e-4
"""Metres of geoid for each metre of the heights' standard deviation."""
REACH, TERRAIN_REACH = 15_000.0, 7_500.0
"""Of a geoid model's errors, and of the geoid itself, which follows ridges and valleys."""
ASSUMED_SIGMA = 0.10
FIELD_NOISE, CONTROL_NOISE = 0.001, 0.015
"""Of a listed N, and of h − H of a control point."""
LARGEST_MISFIT = 4.0
"""Sigmas, between h − H of a control point and what the others make of it."""
MOST_CROSS_CHECKED = 200


@dataclass(frozen=True)
class LookedUp:
    heights: Floats
    """N above the network's own ellipsoid; NaN outside the geoid."""
    sigmas: Floats
    deflections: Floats
    """(n, 2): η and ξ."""
    reach: float
    notes: list[Message]


GeoidLookup = Callable[[str, Floats], LookedUp]
"""Takes a CRS, and (n, 3) geographic positions on its datum."""


def station_geoid(
    given: Given,
    start: Start,
    observed: Bools,
    lookup: GeoidLookup | None,
    model: MixedModel,
    notes: list[Message],
) -> StationGeoid:
    """Fields come before the geoid. Control with both heights comes before either."""
    places, size = np.nan_to_num(start.places), len(observed)
    own = model.geoid_sigma if model.geoid_sigma is not None else ASSUMED_SIGMA
    heights, deflections = np.full(size, model.terrestrial.geoid_height), np.zeros((size, 2))
    sigmas, reach = np.full(size, own if heights.any() else np.nan), REACH
    roughness = unknown_geoid(start.geographic[observed, 2])
    if lookup is not None:
        found = lookup(given.frame.crs or "", start.geographic)
        heights, sigmas, deflections = _filled(found, given, places, observed, roughness, notes)
        reach = found.reach
        roughness = Roughness(0.0, max(float(np.median(sigmas)), CONTROL_NOISE), reach)

    listed = np.isfinite(given.geoid[:, 0])
    if listed.any():
        knots = listed & start.placed if (listed & start.placed).any() else listed
        sloped = np.isfinite(given.geoid[:, 1:]).all(axis=1)
        if (observed & ~(listed & sloped)).any():
            rest = (given.geoid[:, 0] - heights)[knots]
            more, slopes, variances = krige(places[knots], rest, FIELD_NOISE, places, roughness)
            heights, deflections = heights + more, deflections - slopes
            sigmas = np.sqrt(own**2 + variances)
        heights, sigmas = (
            np.where(listed, given.geoid[:, 0], heights),
            np.where(listed, own, sigmas),
        )
        roughness = Roughness(0.0, max(own, CONTROL_NOISE), reach)
        notes += _field_notes(given, observed & ~listed, model, own)
    deflections = _with_listed(deflections, given.geoid[:, 1:], places, lookup is not None)

    gaps = given.ellipsoidal - given.orthometric
    measured = np.isfinite(gaps) & given.control & observed
    if measured.any():
        rest = (gaps - heights)[measured]
        more, slopes, _ = krige(places[measured], rest, CONTROL_NOISE, places, roughness)
        heights = np.where(measured, gaps, heights + more)
        deflections = np.where(np.isnan(given.geoid[:, 1:]), deflections - slopes, deflections)
        notes += _control_notes(given, measured, places[measured], rest, roughness)
    elif np.isnan(sigmas).all():
        heights = heights + _level(given, start, observed)

    benchmarks = measured if measured.any() else given.levelled & given.control & observed
    places = places - places[benchmarks if benchmarks.any() else observed].mean(axis=0)
    constant = bool(model.terrestrial.geoid_height) and lookup is None and not listed.any()
    return StationGeoid(
        heights, deflections, sigmas, given.levelled, measured, listed, places, reach, constant
    )


def unknown_geoid(heights: Floats) -> Roughness:
    """How a geoid of which nothing is known varies among stations at these heights."""
    rest = PLAIN_ROUGHNESS + ROUGHNESS_PER_RELIEF * float(np.nanstd(heights))
    return Roughness(TILT_SIGMA, rest, TERRAIN_REACH)


def _filled(
    found: LookedUp,
    given: Given,
    places: Floats,
    observed: Bools,
    roughness: Roughness,
    notes: list[Message],
) -> tuple[Floats, Floats, Floats]:
    """Stations outside the geoid get what those inside suggest, with a larger sigma."""
    inside, notes[:] = np.isfinite(found.heights), [*notes, *found.notes]
    if not (inside & observed).any():
        raise InputError(
            "The network lies outside the geoid. Check the CRS of the points and the order of "
            "easting and northing, or choose another geoid."
        )
    heights, sigmas, deflections = found.heights.copy(), found.sigmas.copy(), found.deflections
    lacking = ~inside | np.isnan(deflections).any(axis=1)
    if lacking.any():
        values, slopes, variances = krige(
            places[inside], heights[inside], FIELD_NOISE, places[lacking], roughness
        )
        deflections = deflections.copy()
        deflections[lacking], beyond = -slopes, ~inside[lacking]
        heights[~inside] = values[beyond]
        sigmas[~inside] = np.sqrt(sigmas[inside].max() ** 2 + variances[beyond])
    if (outside := observed & ~inside & np.isnan(given.geoid[:, 0])).any():
        notes.append(
            Caution(
                "{stations} lie outside the geoid. Their N was extrapolated from the other "
                "stations, and their sigma of h_ortho allows for that.",
                stations=given.stations.names(outside),
            )
        )
    return heights, sigmas, deflections


def _with_listed(deflections: Floats, listed: Floats, places: Floats, has_geoid: bool) -> Floats:
    """Without a geoid, the nearest listed deflection is the best there is."""
    deflections = deflections.copy()
    for own, values in zip(deflections.T, listed.T):
        known = np.isfinite(values)
        if known.any() and not (has_geoid or known.all()):
            own[~known] = values[known][cKDTree(places[known]).query(places[~known])[1]]
        own[known] = values[known]
    return deflections


def _level(given: Given, start: Start, observed: Bools) -> float:
    """N where one kind of height is carried to a point that has the other; else zero."""
    carried = start.geographic[:, 2]
    gaps = np.where(start.orthometric, given.ellipsoidal - carried, carried - given.orthometric)
    for known in (np.isfinite(gaps) & observed & given.control, np.isfinite(gaps) & observed):
        if known.any():
            return float(np.median(gaps[known]))
    return 0.0


def _field_notes(given: Given, lacking: Bools, model: MixedModel, sigma: float) -> list[Message]:
    notes = []
    if model.geoid_sigma is None:
        notes.append(
            Message(
                "The sigma of the points' geoid heights is assumed to be {sigma:g} m. Give it as "
                "the geoid's sigma (GEOID_SIGMA).",
                sigma=sigma,
            )
        )
    if lacking.any():
        notes.append(
            Message(
                "{stations} have no geoid_n, so theirs was interpolated from the other points.",
                stations=given.stations.names(lacking),
            )
        )
    return notes


def _control_notes(
    given: Given, measured: Bools, places: Floats, rest: Floats, roughness: Roughness
) -> list[Message]:
    stations = given.stations
    notes = [
        Message(
            "The geoid was laid onto h − H of the control points {stations}, so that both their "
            "heights hold.",
            stations=stations.names(measured),
        )
    ]
    if not 1 < len(rest) <= MOST_CROSS_CHECKED:
        return notes
    misfits, sigmas = np.empty((2, len(rest)))
    for point, others in enumerate(~np.eye(len(rest), dtype=bool)):
        at = places[point : point + 1]
        value, _, variance = krige(places[others], rest[others], CONTROL_NOISE, at, roughness)
        misfits[point], sigmas[point] = (
            rest[point] - value[0],
            np.hypot(variance[0] ** 0.5, CONTROL_NOISE),
        )
    worst = int(np.argmax(np.abs(misfits) / sigmas))
    if abs(misfits[worst]) > LARGEST_MISFIT * sigmas[worst]:
        notes.append(
            Caution(
                "h − H of {station} is {misfit:+.3f} m from what the other control suggests, and "
                "bends the geoid. Check both its heights, or empty the doubtful one.",
                station=stations.ids[np.flatnonzero(measured)[worst]],
                misfit=float(misfits[worst]),
            )
        )
    return notes
