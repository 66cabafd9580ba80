"""Mistakes in a network on the ellipsoid: map distances, another north, another refraction."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np

from ...engine.solution import Solution
from ...geodesy.reductions import MEAN_RADIUS
from ...geodesy.systems import parse_crs, project
from ...messages import Message
from ...network.frames import GeocentricFrame
from ...network.kinds.azimuth import Azimuths
from ...network.kinds.distance import Distances
from ...network.kinds.zenith import Zeniths
from ...network.mixed.grid_north import grid_turns
from .effect import Effect, flat_rows

LARGEST_REFRACTION = 1.0
"""By which the coefficient of a whole survey can differ from the usual one."""


def effects_on_earth(solution: Solution) -> Iterator[Effect]:
    frame, state = solution.network.frame, solution.state
    if not isinstance(frame, GeocentricFrame):
        return
    crs = frame.crs if frame.crs and parse_crs(frame.crs).is_projected else None
    for index, kind in enumerate(solution.network.observations):
        starts, ends = kind.nodes[:, :2].T
        if type(kind) is Zeniths:
            sizes = -np.hypot(*state.between(starts, ends)[:, :2].T) / (2 * MEAN_RADIUS)
            words = partial(_refraction_words, kind.reduction.refraction)
            rows = flat_rows(solution, {index: sizes})
            yield Effect(rows, words, plausible=LARGEST_REFRACTION, alone=True)
        elif crs and type(kind) is Distances:
            grid = project(crs, frame.ellipsoid.geographic(solution.positions))
            measured = kind.values[:, 0] + solution.equations.split(solution.residuals)[index][:, 0]
            sizes = np.hypot(*(grid[ends] - grid[starts]).T) - measured
            yield Effect(flat_rows(solution, {index: sizes}), _on_the_map_words, 1.0, 0.15)
        elif crs and type(kind) is Azimuths:
            on_grid = bool(np.any(kind.corrections))
            sizes = grid_turns(frame, state, starts, ends) * (-1 if on_grid else 1)
            words = partial(_north_words, on_grid)
            yield Effect(flat_rows(solution, {index: sizes}), words, 1.0, 0.15)


def _on_the_map_words(_share: float) -> tuple[Message, Message]:
    return (
        Message("The horizontal distances fit as distances on the map, as if already reduced."),
        Message("Give them as they were measured, or use 'Adjust a total-station network'."),
    )


def _north_words(on_grid: bool, _share: float) -> tuple[Message, Message]:
    if on_grid:
        return (
            Message("The azimuths fit as counted from true north, and not from grid north."),
            Message("Switch off 'Azimuths are from grid north' (GRID_AZIMUTHS)."),
        )
    return (
        Message("The azimuths fit as counted from grid north, and not from true north."),
        Message("Switch on 'Azimuths are from grid north' (GRID_AZIMUTHS)."),
    )


def _refraction_words(applied: float, more: float) -> tuple[Message, Message]:
    return (
        Message(
            "The zenith angles fit a refraction coefficient of {found:.2f}, and not {applied:g}.",
            found=applied + more,
            applied=applied,
        ),
        Message("Give that as the refraction coefficient (REFRACTION)."),
    )
