"""A fitted local geoid: a surface, the area in which it holds, and what it was fitted on."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Union

import numpy as np

from ..arrays import Floats
from ..geodesy.coordinates import geographic_system
from ..geodesy.systems import parse_crs
from ..messages import Caution, LimitError, Message, translatable
from ..progress import Progress, silent
from .grid import GeoidGrid
from .layout import diameter, distance_outside, probes
from .methods import Method, method_label
from .places import GeoidHeights, Places
from .surfaces.base import Surface, SurfaceErrors, chunks, typical_sigma

# Beyond the hull by this share of its diameter, no value is given at all.
REACH = 0.1
# A reference point stays inside after its coordinates have been converted and rounded.
HULL_SLACK = 0.02
MOST_GRID_CELLS = 4_000_000
METRES_PER_RADIAN = 6_371_000.0


@dataclass(frozen=True)
class GeoidModel:
    method: Method
    surface: Surface
    crs: str | None
    """The plane of the surface, in metres; None for a local grid."""
    hull: Floats
    base: GeoidGrid | None
    """The existing geoid whose residuals the surface describes."""
    reference_points: int
    rms: float
    """At the test points, or leave-one-out if there were none."""

    @property
    def label(self) -> Message:
        return method_label(self.method, getattr(self.surface, "power", None))

    def heights(self, places: Places, progress: Progress = silent) -> GeoidHeights:
        """Just outside the hull N is extrapolated and flagged; further out it is NaN."""
        plane = places.coordinates_in(self.crs)
        beyond = distance_outside(self.hull, plane)
        near = np.flatnonzero(beyond <= REACH * diameter(self.hull))
        values, sigmas = np.full((2, len(plane)), np.nan)
        for rows in chunks(len(near), self.surface.size, progress):
            chunk = plane[near[rows]]
            values[near[rows]] = self.surface.values(chunk)
            sigmas[near[rows]] = np.sqrt(np.maximum(self.surface.errors(chunk).variances(), 0))
        values[near] += self.base_values(plane[near])
        sigmas[np.isnan(values)] = np.nan
        outside = ~(beyond <= HULL_SLACK) | np.isnan(values)
        return GeoidHeights(values, sigmas, outside, places.datum_notes(self.crs))

    def errors(self, places: Places) -> SurfaceErrors:
        return self.surface.errors(places.coordinates_in(self.crs))

    def values(self, plane: Floats, progress: Progress = silent) -> Floats:
        """N anywhere in the model's plane, however far from its points."""
        values = self.base_values(plane)
        for rows in chunks(len(plane), self.surface.size, progress):
            values[rows] += self.surface.values(plane[rows])
        return values

    def base_values(self, plane: Floats) -> Floats:
        if self.base is None:
            return np.zeros(len(plane))
        return self.base.values(Places.plane(self.crs, plane))

    def usual_cell_size(self) -> float:
        """About eight cells from one point to the next, within 200 to 500 across."""
        across = min(max(8 * math.sqrt(self.reference_points), 200), 500)
        return float(f"{np.ptp(self.hull, axis=0).max() / across:.2g}")

    def grid_sigma(self) -> float:
        """The RMS knows only the places that have points; collocation knows the gaps too."""
        if self.method != Method.COLLOCATION:
            return self.rms
        return max(self.rms, typical_sigma(self.surface, self.hull))

    def grid_note(self, grid: GeoidGrid) -> Message:
        """How well a grid follows the model, at the places where it does so worst."""
        plane = getattr(self.surface, "points", probes(self.hull))
        gap = np.nanmax(np.abs(grid.values(Places.plane(self.crs, plane)) - self.values(plane)))
        kind = Caution if gap > max(self.rms, 0.001) else Message
        return kind(
            translatable(
                "The grid has {columns} × {rows} cells, and departs from the model by up to about "
                "{gap:.1f} mm. Smaller cells (CELL_SIZE) follow it more closely."
            ),
            columns=grid.shape[1],
            rows=grid.shape[0],
            gap=1e3 * float(gap),
        )

    def to_grid(self, cell_size: float | None = None, progress: Progress = silent) -> GeoidGrid:
        """Geographic, as PROJ needs it. It has data just far enough to cover the hull."""
        size = cell_size or self.usual_cell_size()
        shares = np.linspace(0, 1, 16)[:, None, None]
        rim = (self.hull + shares * (np.roll(self.hull, 1, axis=0) - self.hull)).reshape(-1, 2)
        crs = geographic_system(self.crs).to_wkt() if self.crs else None
        outline = Places.plane(self.crs, rim).coordinates_in(crs)
        step = np.full(2, float(size))
        if crs is not None:
            unit = parse_crs(crs).axis_info[0].unit_conversion_factor
            step /= METRES_PER_RADIAN * unit * np.array([math.cos(outline[0, 1] * unit), 1])
            turn = math.tau / unit
            outline[:, 0] -= turn * np.round((outline[:, 0] - outline[0, 0]) / turn)
        width, height = (np.ceil(np.ptp(outline, axis=0) / step) + 3).tolist()
        if width * height > MOST_GRID_CELLS:
            raise LimitError(
                "Cells of {size:g} m would make a grid of more than {limit} cells. "
                "Choose larger cells.",
                size=size,
                limit=MOST_GRID_CELLS,
            )
        step[1] *= -1
        origin = np.array([outline[:, 0].min(), outline[:, 1].max()]) - step
        rows, columns = np.mgrid[: int(height), : int(width)]
        nodes = origin + step * np.column_stack([columns.ravel(), rows.ravel()])
        plane = Places.plane(crs, nodes).coordinates_in(self.crs)
        by_cell = plane.reshape(*rows.shape, 2)
        diagonal = np.nanmax(np.linalg.norm(by_cell[1:, 1:] - by_cell[:-1, :-1], axis=2))
        covered = distance_outside(self.hull, plane) <= 1.05 * diagonal
        values = np.full(len(plane), np.nan)
        values[covered] = self.values(plane[covered], progress)
        return GeoidGrid.of(
            "",
            crs,
            tuple(origin.tolist()),
            tuple(step.tolist()),
            values.reshape(rows.shape),
            self.grid_sigma(),
            fitted=True,
        )


Geoid = Union[GeoidModel, GeoidGrid]
