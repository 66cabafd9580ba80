"""Choosing the reduction of a total-station network, and warning where one is missing."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...geodesy.reductions import MEAN_RADIUS, Reduction
from ...geodesy.systems import crs_label, is_mirrored, parse_crs
from ...messages import Caution, InputError, Message
from ...records.checked import ObservationRecords
from ..frames import PlaneFrame
from ..kinds.angle import Angles
from ..kinds.azimuth import Azimuths
from ..kinds.catalogue import LENGTHS, is_any
from ..kinds.direction import Directions
from ..kinds.zenith import Zeniths
from ..options.terrestrial_model import TerrestrialModel

FAR_HEIGHT = 100.0


def choose_reduction(
    frame: PlaneFrame,
    places: Floats,
    records: ObservationRecords,
    ends: Ints,
    use: Bools,
    variances: Floats,
    model: TerrestrialModel,
    notes: list[Message],
    local_heights: bool = False,
) -> Reduction:
    """`places` is (stations, 3): approximate east, north and height, NaN where unknown.

    `local_heights` count from an arbitrary zero, since no point has a height.
    """
    if "e" not in frame.slots:
        return Reduction()
    crs = _projected_crs(frame.crs)
    use = use & np.isfinite(records.values)  # A plan has nothing to reduce.
    if crs is not None:
        notes += _check_axes(crs, places, records.types[use], model)
    lengths = use & is_any(records.types, *LENGTHS)
    needed = np.unique(ends[lengths, :2])
    if model.grid_height is not None:
        if crs is not None:
            raise InputError(
                "The points are in {crs}, which is no local grid. Leave the height of the local "
                "grid (GRID_HEIGHT) empty, and switch the reduction on (REDUCE).",
                crs=crs_label(crs),
            )
        heights = _heights(places[:, 2], needed, local_heights, model, notes)
        notes.append(
            Message(
                "The observations were taken as measured, and reduced to a local grid at a height "
                "of {height:g} m.",
                height=model.grid_height,
            )
        )
        level = model.distance_level
        return Reduction(None, heights, True, model.refraction, model.grid_height, level)
    if not model.reduce:
        if crs is not None and lengths.any():
            notes += _scale_warning(crs, places, ends[lengths], variances[lengths])
        zeniths = use & is_any(records.types, Zeniths)
        if not model.curvature:
            notes += _curvature_warning(places, ends[zeniths], variances[zeniths])
        return Reduction(curvature=model.curvature, refraction=model.refraction)

    if crs is None:
        raise InputError(
            "Reducing to the map plane needs a projected CRS, and the points have none. "
            "Choose the CRS of the points, give the height of the local grid (GRID_HEIGHT), or "
            "switch the reduction off."
        )
    heights = _heights(places[:, 2], needed, local_heights, model, notes)
    if not frame.ellipsoidal_heights:
        heights = heights + model.geoid_height
        if lengths.any() and not model.geoid_height:
            notes.append(
                Caution(
                    "No geoid height is given, so the distances were reduced to sea level and not "
                    "to the ellipsoid. Each 6 m of geoid height changes them by 1 ppm."
                )
            )
    notes.append(
        Message(
            "The observations were taken as measured, and reduced to the ellipsoid and to {crs}.",
            crs=crs_label(crs),
        )
    )
    if (use & is_any(records.types, Azimuths)).any() and not model.grid_azimuths:
        notes.append(Caution("With the reduction on, azimuths count from true north."))
    return Reduction(crs, heights, True, model.refraction, None, model.distance_level)


def _projected_crs(crs: str | None) -> str | None:
    if crs is None or not (parsed := parse_crs(crs)).is_projected:
        return None
    if parsed.axis_info[0].unit_conversion_factor != 1:
        raise InputError(
            "{crs} is not in metres, and the observations are. "
            "Convert the points to a CRS in metres first.",
            crs=crs_label(crs),
        )
    return crs


def _check_axes(crs: str, places: Floats, types: Ints, model: TerrestrialModel) -> list[Message]:
    """The equations count bearings clockwise from the second axis, as if it pointed north."""
    turning = is_any(types, Directions, Angles, Azimuths).any()
    if turning and is_mirrored(crs, places):
        raise InputError(
            "The axes of {crs} mirror the ground, so angles would turn the wrong way. "
            "Convert the points to a CRS with axes east and north first.",
            crs=crs_label(crs),
        )
    on_grid = is_any(types, Azimuths).any() and (model.grid_azimuths or not model.reduce)
    if on_grid and {axis.direction for axis in parse_crs(crs).axis_info[:2]} == {"west", "south"}:
        return [
            Caution(
                "The axes of {crs} point west and south, so azimuths count from grid south. "
                "If yours count from north, add half a turn to them.",
                crs=crs_label(crs),
            )
        ]
    return []


def _heights(
    known: Floats, needed: Ints, local: bool, model: TerrestrialModel, notes: list[Message]
) -> Floats:
    reached = known[needed][np.isfinite(known[needed])]
    if local and len(reached):
        known = (
            known - reached.mean() + (np.nan if model.mean_height is None else model.mean_height)
        )
    elif (
        len(reached)
        and model.mean_height is not None
        and np.abs(reached - model.mean_height).min() > FAR_HEIGHT
    ):
        notes.append(
            Caution(
                "The points' own heights, of about {height:.0f} m, were used for the "
                "reduction, and not the mean height (MEAN_HEIGHT). If they are site heights, "
                "give the points their heights above sea level.",
                height=float(reached.mean()),
            )
        )
    missing, mean = int(np.isnan(known[needed]).sum()), model.mean_height
    if missing and mean is None:
        if np.isnan(known).all():
            raise InputError(
                "Reducing distances needs heights, and the points have none. "
                "Give their heights, or the mean height of the network."
            )
        mean = float(np.nanmean(known))
        notes.append(
            Caution(
                "Stations without a height: {count}. Their distances were reduced from the mean of "
                "the others, {height:.0f} m; each 6 m that this is off changes them by 1 ppm.",
                count=missing,
                height=mean,
            )
        )
    return np.where(np.isnan(known), mean or 0.0, known)


def _scale_warning(crs: str, places: Floats, ends: Ints, variances: Floats) -> list[Message]:
    mean = np.nanmean(places[:, 2]) if np.isfinite(places[:, 2]).any() else 0.0
    heights = np.where(np.isnan(places[:, 2]), mean, places[:, 2])
    sights = Reduction(crs, heights).sights(places, ends[:, 0], ends[:, 1])
    errors = np.nan_to_num(np.hypot(sights.east, sights.north) - sights.lengths)
    worst = int(np.argmax(errors**2 / variances))
    if errors[worst] ** 2 <= variances[worst]:
        return []
    return [
        Caution(
            "In {crs}, lengths here differ from those on the ground by {ppm:+.0f} ppm "
            "({error:+.0f} mm), which is more than their sigma, and no reduction is on. "
            "Switch it on unless the distances are already reduced.",
            crs=crs_label(crs),
            ppm=1e6 * errors[worst] / sights.lengths[worst],
            error=1e3 * errors[worst],
        )
    ]


def _curvature_warning(places: Floats, ends: Ints, variances: Floats) -> list[Message]:
    lengths = np.linalg.norm(places[ends[:, 1], :2] - places[ends[:, 0], :2], axis=1)
    if not (lengths / (2 * MEAN_RADIUS) > np.sqrt(variances)).any():
        return []
    return [
        Caution(
            "The Earth's curvature changes the zenith angles by more than their sigma "
            "({drop:.0f} mm in height on the longest sight), and it is not applied. "
            "Switch on curvature and refraction unless the angles are already corrected.",
            drop=1e3 * lengths.max() ** 2 / (2 * MEAN_RADIUS),
        )
    ]
