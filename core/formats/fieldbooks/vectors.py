"""A book's GNSS vectors, brought from the antennas to the marks."""

from __future__ import annotations

from collections.abc import Sequence
from math import isnan, nan

import numpy as np

from ...arrays import Floats
from ...geodesy.ellipsoid import WGS84
from ...messages import Caution, Message
from ..draft import Draft
from .remarks import Remarks

SAME_POSITION = 0.02
UNKNOWN = (nan, nan, nan)

Position = Sequence[float]
"""Longitude and latitude in degrees, and the ellipsoidal height."""

_NOT_FIXED = Caution("{file}: these vectors are not fixed, and have use = 0: lines {lines}.")
_PRECISION = Message(
    "{file}: these vectors have no covariance, so it was made from their horizontal and vertical "
    "precision: lines {lines}."
)
_POSITION = Caution(
    "{file}: the job's own position disagrees with the vector and its antenna heights at lines "
    "{lines}. Check the base and the antenna heights."
)


class VectorBook:
    def __init__(self, draft: Draft, remarks: Remarks) -> None:
        self._draft, self._remarks = draft, remarks
        self.positions: dict[str, tuple[int, Position]] = {}
        """Of the marks, each with its line."""

    def locate(self, line: int, name: str, position: Position) -> None:
        if abs(position[0]) > 360 or abs(position[1]) > 90:
            raise self._draft.error(line, Message("The latitude or longitude is out of range."))
        if not isnan(sum(position)):
            self.positions[name] = (line, position)

    def add(
        self,
        line: int,
        base: str,
        rover: str,
        deltas: Sequence[float],
        heights: Sequence[float],
        covariance: Sequence[float],
        precision: Sequence[float] = (nan, nan),
        result: Position = UNKNOWN,
    ) -> None:
        """`heights` are those of the vector's ends above the marks. `precision` is horizontal and
        vertical, for want of a covariance. `result` is where the job put the rover's mark."""
        vector = np.array(deltas)
        if not np.isfinite(vector).all():
            raise self._draft.cut_short(line)
        across, up = precision
        estimated = isnan(sum(covariance)) and across > 0 and up > 0
        if any(heights) or estimated:
            start = self._start(line, base, rover, vector)
            horizons = WGS84.horizons(np.array([start, start + vector]))
            vector += heights[0] * horizons[0, 2] - heights[1] * horizons[1, 2]
            gap = np.linalg.norm(start + vector - geocentric(result))
            if base in self.positions and gap > SAME_POSITION:
                self._remarks.add(_POSITION, line, f"{rover}: {gap:.3f} m")
            if estimated:
                local = np.diag([across**2 / 2, across**2 / 2, up**2])
                covariance = (horizons[1].T @ local @ horizons[1])[np.triu_indices(3)].tolist()
                self._remarks.add(_PRECISION, line)
        given = () if isnan(sum(covariance)) else covariance
        self._draft.add_baseline(line, base, rover, vector.tolist(), given, use=1)

    def set_aside(self, remark: Message = _NOT_FIXED) -> None:
        """Give the last vector use = 0."""
        baselines = self._draft.baselines
        baselines.rows[-1]["use"] = 0
        self._remarks.add(remark, baselines.lines[-1], baselines.rows[-1]["to"])

    def add_points(self) -> None:
        positions = self.positions.items() if self._draft.baselines else ()
        self._draft.add_geographic([(line, {"id": name}, at) for name, (line, at) in positions])

    def _start(self, line: int, base: str, rover: str, vector: Floats) -> Floats:
        if base in self.positions:
            return geocentric(self.positions[base][1])
        if rover in self.positions:
            return geocentric(self.positions[rover][1]) - vector
        if site := self._draft.options.site:
            return WGS84.geocentric(np.array([[*site, 0.0]]))[0]
        problem = Message(
            "The job does not say where this vector lies, which its antenna heights and precision "
            "need. Give the approximate position (SITE)."
        )
        raise self._draft.error(line, problem)


def geocentric(position: Position) -> Floats:
    return WGS84.geocentric(np.array([[*np.radians(position[:2]), position[2]]]))[0]
