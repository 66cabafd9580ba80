"""Velocities from a raster with bands for east, north and, if it has one, up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geoid.grid import GeoidGrid
from ..geoid.places import Places
from ..messages import Caution, InputError, Message, name_list
from ..progress import Progress, silent
from ..tables.velocities import FASTEST_PLATE, LARGEST_SIGMA, SLOWEST_KNOWN
from .field import Estimate, on_sphere
from .reference_frames import plate_notes

ASSUMED_SIGMA = 0.001
"""Metres a year in each component, as interpolation gives in Türkiye."""
CORRELATION_LENGTH = 25_000.0


@dataclass(frozen=True)
class VelocityGrid:
    name: str
    bands: Sequence[GeoidGrid]
    """East, north and perhaps up, in metres a year."""
    sigma_bands: Sequence[GeoidGrid] = ()
    sigma: float | None = None
    """For every component, in place of the bands of sigmas."""

    def covers(self, places: Places) -> Bools:
        return np.isfinite(_sample(self.bands, places)[:, :2]).all(axis=1)

    def estimate(self, places: Places, ids: Sequence[str], progress: Progress = silent) -> Estimate:
        values = _sample(self.bands, places, progress)
        if (lost := np.isnan(values[:, : len(self.bands)]).any(axis=1)).any():
            raise InputError(
                "The velocity grid {name} has no value at {stations}, and is not extrapolated. "
                "Check both CRSs, or list these points with velocities of their own.",
                name=self.name,
                stations=name_list(np.array(ids, dtype=object)[lost]),
            )
        stated = _sample(self.sigma_bands, places)
        if np.nanmax(np.abs(values)) > FASTEST_PLATE or (stated > LARGEST_SIGMA).any():
            raise InputError(
                "The velocity grid {name} has values that are too large for metres a year. If they "
                "are millimetres, set the unit of its bands (gdal_edit -units mm/yr), or divide "
                "them by 1000.",
                name=self.name,
            )
        if self.sigma is not None:
            stated[:] = self.sigma
        sigmas = np.where(np.isnan(stated), ASSUMED_SIGMA, stated) * np.isfinite(values)
        sphere = on_sphere(places.geographic())

        def covariance(first: Ints, second: Ints) -> Floats:
            distances = np.linalg.norm(sphere[first] - sphere[second], axis=1, keepdims=True)
            return sigmas[first] * sigmas[second] * np.exp(-distances / CORRELATION_LENGTH)

        notes = self._notes(values, bool((np.isnan(stated) & np.isfinite(values)).any()))
        notes += plate_notes(self.name, places.geographic(), values)
        return Estimate(values, covariance, np.full(len(ids), "grid", dtype=object), notes)

    def _notes(self, values: Floats, assumed: bool) -> list[Message]:
        notes = [
            Message("Velocities from the grid {name}: {count}.", name=self.name, count=len(values))
        ]
        if assumed:
            notes.append(
                Caution(
                    "The velocity grid {name} does not state its accuracy, so {sigma:g} mm a year "
                    "is assumed. Give it as the grid's sigma (VELOCITY_SIGMA).",
                    name=self.name,
                    sigma=1e3 * ASSUMED_SIGMA,
                )
            )
        if 0 < np.nanmax(np.abs(values)) < SLOWEST_KNOWN:
            notes.append(
                Caution(
                    "No velocity from the grid {name} reaches 0.1 mm a year. Check the unit of "
                    "its bands.",
                    name=self.name,
                )
            )
        return notes


def _sample(bands: Sequence[GeoidGrid], places: Places, progress: Progress = silent) -> Floats:
    values = np.full((len(places), 3), np.nan)
    for axis, band in enumerate(bands):
        values[:, axis] = band.values(places, progress)
    return values
