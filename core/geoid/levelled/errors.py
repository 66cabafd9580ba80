"""The precision of heights from ΔH = Δh − ΔN, and the test of the known heights."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...adjustment.result import Adjustment
from ...arrays import Bools, Floats, Ints
from ...distributions import fisher_quantile
from ...geodesy.ellipsoid import WGS84
from ...linalg.memory import require_memory
from ...messages import Caution, Message
from ...progress import Progress
from ..model import METRES_PER_RADIAN, Geoid
from ..places import Places
from ..surfaces.base import SurfaceErrors, chunks

UP = 2
# A free solution's heights have a singular covariance; this is (0.1 mm)².
RIDGE = 1e-8


@dataclass(frozen=True)
class HeightErrors:
    """The covariance of h − N: the adjustment's, the geoid's, and a tilt from the frame's place."""

    gnss: Adjustment
    geoid: SurfaceErrors
    covered: Bools
    tilt: Floats
    """(stations, 2): the covariance from the tilt is tilt tiltᵀ."""

    @staticmethod
    def of(
        gnss: Adjustment,
        geoid: Geoid,
        places: Places,
        covered: Bools,
        geocentric: Floats,
        accuracy: float,
    ) -> HeightErrors:
        stand_ins = np.where(covered, np.arange(len(covered)), covered.argmax())
        errors = geoid.errors(
            Places(places.crs, places.coordinates[stand_ins], places.is_geographic)
        )
        centre = np.nanmean(geocentric, axis=0)
        offsets = np.nan_to_num(geocentric - centre) @ WGS84.horizons(centre[None])[0, :UP].T
        return HeightErrors(gnss, errors, covered, offsets * accuracy / METRES_PER_RADIAN)

    def between(self, first: Ints, second: Ints) -> Floats:
        """For a station with itself, or with one that it shares a baseline with."""
        heights = self.gnss.cofactors.blocks(first, second)[:, UP, UP]
        geoid = self.geoid.between(first, second) * (self.covered[first] & self.covered[second])
        tilt = (self.tilt[first] * self.tilt[second]).sum(axis=1)
        return self.gnss.confidence.sigma0**2 * heights + geoid + tilt

    def variances(self) -> Floats:
        stations = np.flatnonzero(self.gnss.network.observed)
        variances = np.full(len(self.covered), np.nan)
        variances[stations] = self.between(stations, stations)
        return variances

    def of_differences(self, first: Ints, second: Ints) -> Floats:
        """σ²(ΔH) = σ²(Δh) + σ²(ΔN), each as σᵢ² + σⱼ² − 2 σᵢⱼ."""
        variances = self.variances()
        return variances[first] + variances[second] - 2 * self.between(first, second)

    def columns(self, stations: Ints, progress: Progress) -> Floats:
        """The covariance of every station with each of these, which the geoid must cover."""
        count, slots = len(self.covered), self.gnss.network.start.size
        require_memory(5 * 8.0 * count * len(stations))
        columns = self.geoid.columns(stations) * self.covered[:, None]
        columns += self.tilt @ self.tilt[stations].T
        for some in chunks(len(stations), slots, progress):
            units = np.zeros((slots, len(stations[some])))
            units[3 * stations[some] + UP, np.arange(units.shape[1])] = 1
            solved = self.gnss.cofactors.times(units)[UP : 3 * count : 3]
            columns[:, some] += self.gnss.confidence.sigma0**2 * solved
        return columns


def propagated_sigmas(
    levelling: Adjustment,
    first: Ints,
    second: Ints,
    variances: Floats,
    anchors: Ints,
    errors: HeightErrors,
    columns: Floats,
    known_variances: Floats,
) -> Floats:
    """The adjustment amounts to H = g + S (H₀ − g₀), with g = h − N; this is that, propagated.

    S = Q W holds each station's share of each known height, from the levelling's cofactors Q and
    the weights W of the lines to the known stations.
    """
    count = len(columns)
    weights = sparse.csc_matrix((1 / variances, (first, second)), shape=(count, count))
    shares = levelling.cofactors.times((weights + weights.T)[:, anchors].toarray())
    shares[anchors] = np.eye(len(anchors))
    among_known = columns[anchors] + np.diag(known_variances)
    added = np.einsum("ij,ij->i", shares, shares @ among_known - 2 * columns)
    return np.sqrt(np.maximum(errors.variances() + added, 0))


@dataclass(frozen=True)
class Agreement:
    """How well the known heights agree with h − N, but for one constant in each island."""

    misfits: Floats
    dof: int
    ratio: float
    """√(mᵀ C⁻¹ m / dof); about 1 if the sigmas are right."""
    passed: bool
    worst: int

    @property
    def factor(self) -> float:
        """What the sigmas are multiplied by."""
        return 1.0 if self.passed else self.ratio

    def notes(self, names: Sequence[str]) -> list[Message]:
        spread = 1e3 * float(np.ptp(self.misfits))
        if not self.dof:
            return [Caution("Nothing checks the known orthometric height. Give a second one.")]
        if self.passed:
            note = Message(
                "The known orthometric heights agree with GNSS and the geoid within {spread:.0f} "
                "mm, as the sigmas allow.",
                spread=spread,
            )
            return [note]
        caution = Caution(
            "The known orthometric heights disagree with GNSS and the geoid by up to {spread:.0f} "
            "mm, {ratio:.1f} times what the sigmas allow. They were held, and the new heights' "
            "sigmas were multiplied by that. Check {stations} first.",
            spread=spread,
            ratio=self.ratio,
            stations=names[self.worst] if self.dof > 1 else ", ".join(names),
        )
        return [caution]


def agreement(misfits: Floats, covariance: Floats, parts: Ints, alpha: float) -> Agreement:
    design = (parts[:, None] == np.unique(parts)).astype(float)
    misfits = misfits - design @ (misfits @ design / design.sum(axis=0))
    dof = len(misfits) - design.shape[1]
    if not dof:
        return Agreement(misfits, 0, math.nan, True, 0)
    weights = np.linalg.inv(covariance + RIDGE * np.eye(len(misfits)))
    pulled = weights @ design
    weights -= pulled @ np.linalg.solve(design.T @ pulled, pulled.T)
    weighted = weights @ misfits
    variance = max(float(misfits @ weighted), 0.0) / dof
    worst = int(np.argmax(weighted**2 / np.maximum(np.diagonal(weights), RIDGE)))
    passed = variance <= fisher_quantile(dof, math.inf, 1 - alpha)
    return Agreement(misfits, dof, math.sqrt(variance), passed, worst)
