"""A geoid raster, interpolated bilinearly between its cell centres as PROJ does."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..geodesy.systems import parse_crs
from ..messages import Caution, InputError, LimitError, Message
from ..progress import Progress, advance, silent
from .places import GeoidHeights, Places
from .surfaces.base import SurfaceErrors

TILE = 512
EDGE_SLACK = 1e-6
MOST_COPIED_CELLS = 4_000_000
# The geoid stays within 110 m of the GNSS ellipsoid.
LARGEST_GEOID_HEIGHT = 150.0
ASSUMED_SIGMA = 0.10

Window = Callable[[slice, slice], Floats]
"""Reads rows and columns, in metres, with NaN for no data."""


@dataclass(frozen=True)
class GeoidGrid:
    name: str
    crs: str | None
    origin: tuple[float, float]
    """x and y of the centre of the first cell, in the units of the CRS."""
    step: tuple[float, float]
    """From one column, and one row, to the next. The second is negative for north up."""
    shape: tuple[int, int]
    window: Window
    sigma: float | None = None
    """Of N. Where it is not known, ASSUMED_SIGMA stands in, with a caution."""
    fitted: bool = False
    """Made from the user's own points, whose heights may have any zero."""

    @staticmethod
    def of(
        name: str,
        crs: str | None,
        origin: tuple[float, float],
        step: tuple[float, float],
        values: Floats,
        sigma: float | None = None,
        fitted: bool = False,
    ) -> GeoidGrid:
        shape = (values.shape[0], values.shape[1])
        return GeoidGrid(name, crs, origin, step, shape, lambda r, c: values[r, c], sigma, fitted)

    def all_values(self) -> Floats:
        return self.window(slice(0, self.shape[0]), slice(0, self.shape[1]))

    def heights(self, places: Places, progress: Progress = silent) -> GeoidHeights:
        values = self.values(places, progress)
        sigma = ASSUMED_SIGMA if self.sigma is None else self.sigma
        notes: list[Message] = places.datum_notes(self.crs)
        if self.sigma is None:
            notes.append(
                Caution(
                    "The raster {name} does not state its accuracy, so the sigma of N is assumed "
                    "to be {sigma:g} m. Give it as the geoid's sigma (GEOID_SIGMA).",
                    name=self.name,
                    sigma=sigma,
                )
            )
        missing = np.isnan(values)
        return GeoidHeights(values, np.where(missing, np.nan, sigma), missing, notes)

    def errors(self, places: Places) -> SurfaceErrors:
        sigma = ASSUMED_SIGMA if self.sigma is None else self.sigma
        return SurfaceErrors(np.full(len(places), sigma**2))

    def values(self, places: Places, progress: Progress = silent) -> Floats:
        """NaN outside the outer cell centres, and next to a cell without data."""
        cells = self._cells(places)
        last = np.array([self.shape[0] - 1, self.shape[1] - (0 if self._wraps() else 1)])
        inside = ((cells >= -EDGE_SLACK) & (cells <= last + EDGE_SLACK)).all(axis=1)
        cells = np.clip(cells[inside], 0, last)
        corners = np.minimum(cells.astype(int), np.maximum(last - 1, 0))
        down, across = (cells - corners).T
        weights = np.array([1 - down, down])[:, None] * np.array([1 - across, across])
        rows = corners[:, 0] + np.array([0, 0, 1, 1])[:, None]
        columns = corners[:, 1] + np.array([0, 1, 0, 1])[:, None]
        nodes = self._nodes(rows.ravel(), columns.ravel(), progress).reshape(weights.shape)
        nodes[np.isnan(nodes) & (weights < EDGE_SLACK)] = 0
        values = np.full(len(places), np.nan)
        values[inside] = (weights * nodes).sum(axis=(0, 1))
        if not self.fitted and (np.abs(values) > LARGEST_GEOID_HEIGHT).any():
            raise InputError(
                "The raster {name} has values up to {value:.0f} at the points, which no geoid "
                "has. Choose a raster of geoid heights in metres, and check its no-data value.",
                name=self.name,
                value=float(values[np.nanargmax(np.abs(values))]),
            )
        return values

    def around(self, places: Places) -> GeoidGrid:
        """A copy in memory of the part that covers the places."""
        cells = self._cells(places)
        if self._wraps():
            half = self.shape[1] / 2
            cells[:, 1] = cells[0, 1] + (cells[:, 1] - cells[0, 1] + half) % self.shape[1] - half
        first = np.floor(np.nanmin(cells, axis=0)).astype(int) - 1
        end = np.ceil(np.nanmax(cells, axis=0)).astype(int) + 2
        bounded = [True, not self._wraps()]
        first = np.where(bounded, np.clip(first, 0, self.shape), first)
        end = np.where(bounded, np.clip(end, 0, self.shape), end)
        if (end - first).prod() > MOST_COPIED_CELLS:
            raise LimitError(
                "The raster {name} has more than {limit} cells around the points, too many to "
                "store in a model. Resample it to larger cells.",
                name=self.name,
                limit=MOST_COPIED_CELLS,
            )
        rows, columns = np.mgrid[first[0] : end[0], first[1] : end[1]]
        values = self._nodes(rows.ravel(), columns.ravel()).reshape(rows.shape)
        origin = (
            self.origin[0] + int(first[1]) * self.step[0],
            self.origin[1] + int(first[0]) * self.step[1],
        )
        return GeoidGrid.of(
            self.name, self.crs, origin, self.step, np.round(values, 6), self.sigma, self.fitted
        )

    def _full_turn(self) -> float:
        """360° in columns; infinite for a projected raster."""
        system = parse_crs(self.crs) if self.crs else None
        if system is None or not system.is_geographic:
            return math.inf
        return math.tau / system.axis_info[0].unit_conversion_factor / abs(self.step[0])

    def _wraps(self) -> bool:
        return abs(self._full_turn() - self.shape[1]) < 0.01

    def _cells(self, places: Places) -> Floats:
        """(n, 2) fractional row and column."""
        columns, rows = ((places.coordinates_in(self.crs) - self.origin) / self.step).T
        turn = self._full_turn()
        if math.isfinite(turn):
            west = 0.0 if self._wraps() else (self.shape[1] - 1 - turn) / 2
            columns = west + (columns - west) % turn
        return np.column_stack([rows, columns])

    def _nodes(self, rows: Ints, columns: Ints, progress: Progress = silent) -> Floats:
        """Read tile by tile, so that a model of the whole Earth need not fit in memory."""
        rows, columns = np.minimum(rows, self.shape[0] - 1), columns % self.shape[1]
        tiles = rows // TILE * self.shape[1] + columns // TILE
        order = np.argsort(tiles, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1) if len(rows) else []
        values = np.empty(len(rows))
        for done, group in enumerate(groups):
            advance(progress, done / len(groups))
            down, across = rows[group], columns[group]
            top, left = int(down.min()), int(across.min())
            block = self.window(slice(top, int(down.max()) + 1), slice(left, int(across.max()) + 1))
            values[group] = block[down - top, across - left]
        return values
