"""How total-station observations are weighted and reduced."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..messages import InputError, Message
from .records import ANGULAR_TYPES, ObservationRecords
from .records import ObservationType as Type

MILLIGON = math.pi / 200_000


@dataclass(frozen=True)
class TerrestrialModel:
    angle_sigma: float = MILLIGON
    """For rows without a sigma, as are the next three."""
    distance_sigma: float = 0.005
    distance_ppm: float = 2.0
    height_sigma: float = 0.002
    centring: float = 0.0
    """Of the instrument and of each target. It is added to every horizontal observation."""
    scale_unknown: bool = False
    reduce: bool = False
    """The values are as measured in the field, not yet in the map plane. Implies `curvature`."""
    curvature: bool = False
    refraction: float = 0.13
    mean_height: float | None = None
    """For reducing the distances of stations that have no height."""
    geoid_height: float = 0.0
    grid_azimuths: bool = False
    """Azimuths are from grid north even though the other values are reduced."""


def observation_variances(
    records: ObservationRecords,
    ends: Ints,
    plane: Floats,
    model: TerrestrialModel,
    notes: list[Message],
) -> Floats:
    """(rows,) from each row's sigma or the defaults. `plane` has the approximate east and north."""
    types = records.types
    fore, back = (plane[ends[:, end]] - plane[ends[:, 0]] for end in (1, 2))
    squares = np.maximum((fore**2).sum(axis=1), 1e-6)
    lengths = np.where(np.isnan(records.values), np.sqrt(squares), records.values)
    defaults = np.select(
        [np.isin(types, ANGULAR_TYPES), types == Type.HEIGHT_DIFFERENCE],
        [model.angle_sigma, model.height_sigma],
        model.distance_sigma + 1e-6 * model.distance_ppm * lengths,
    )
    missing = np.isnan(records.sigmas)
    if (defaults[missing] <= 0).any():
        raise InputError("Some rows have no sigma, and the default is zero. Give a default.")
    if missing.any():
        notes.append(
            Message(
                "Rows without a sigma: {count}. Angles were given {angle:g} mgon, distances "
                "{distance:g} mm + {ppm:g} ppm, and height differences {height:g} mm.",
                count=int(missing.sum()),
                angle=model.angle_sigma / MILLIGON,
                distance=1e3 * model.distance_sigma,
                ppm=model.distance_ppm,
                height=1e3 * model.height_sigma,
            )
        )
    back_squares = np.maximum((back**2).sum(axis=1), 1e-6)
    between = ((fore - back) ** 2).sum(axis=1)
    sensitivities = np.select(
        [
            np.isin(types, (Type.DISTANCE, Type.SLOPE_DISTANCE)),
            np.isin(types, (Type.DIRECTION, Type.AZIMUTH)),
            types == Type.ANGLE,
        ],
        [2.0, 2 / squares, (squares + back_squares + between) / (squares * back_squares)],
    )
    centring = model.centring**2 * np.nan_to_num(sensitivities)
    return np.where(missing, defaults, records.sigmas) ** 2 + centring
