"""Zenith angles straight up or down, which put the target on the station's plumb line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..frames import State
from .base import Linearised
from .zenith import Zeniths


@dataclass(frozen=True)
class PlumbSights(Zeniths):
    """Each sight is two items in a row: its tilt towards east, and its tilt towards north."""

    def linearise(self, state: State) -> Linearised:
        rays = None if state.plumb is None else self._rays(state.plumb)
        sights, rises = self._in_space(state) if rays is None else (rays, rays.up)
        items = np.arange(len(self))
        offsets = np.where(items % 2, sights.north, sights.east)
        gradient = np.zeros((len(self), 3))
        gradient[items, items % 2], gradient[:, 2] = 1 / rises, -offsets / rises**2
        angles = np.where(rises > 0, 0, np.pi) + offsets / rises
        if rays is None:
            return self._line(angles, gradient)
        return self._from_the_vertical(angles, rays, gradient)
