"""The variances of total-station observations."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...messages import InputError, Message
from ...records.checked import ObservationRecords
from ..kinds.catalogue import is_any, kinds_in
from ..kinds.reading import squared_lengths
from ..options.terrestrial_model import MILLIGON, TerrestrialModel


def observation_variances(
    records: ObservationRecords,
    ends: Ints,
    plane: Floats,
    model: TerrestrialModel,
    notes: list[Message],
) -> Floats:
    """(rows,) from each row's sigma or the defaults. `plane` has the approximate east and north."""
    fore, back = (plane[ends[:, end]] - plane[ends[:, 0]] for end in (1, 2))
    lengths = np.where(np.isnan(records.values), np.sqrt(squared_lengths(fore)), records.values)
    defaults, centring = np.zeros((2, len(records)))
    for kind in kinds_in(records.types):
        rows = is_any(records.types, kind)
        defaults[rows] = kind.default_sigmas(model, lengths[rows])
        centring[rows] = model.centring**2 * kind.centring_factors(fore[rows], back[rows])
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
    return np.where(missing, defaults, records.sigmas) ** 2 + np.nan_to_num(centring)
