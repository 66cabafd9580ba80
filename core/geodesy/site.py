"""Where on the Earth a GNSS network lies, judged from its baselines alone."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..messages import NetworkError
from .ellipsoid import WGS84

LEAST_WIDTH = 0.02
"""The baselines' spread across the network, over that along it, below which they form a line."""
MOST_RELIEF = 0.3
"""Their spread out of the plane, over that across the network, above which there is no plane."""
LEAST_AGREEMENT = 0.9999


def estimate_site(vectors: Floats, covariances: Floats | None = None) -> Floats:
    """A geocentric point on the ellipsoid whose horizon is the plane of (n, 3) baselines.

    It gives a horizon, not a position: a ground slope of 1 % moves it by 64 km. The antipode has
    the same plane, and the northern of the two is returned. Where the baselines span no plane,
    the vertical is the direction in which their (n, 3, 3) covariances are largest.
    """
    vectors = vectors[np.isfinite(vectors).all(axis=1)]
    squares, axes = np.linalg.eigh(vectors.T @ vectors)
    relief, width, length = np.sqrt(np.maximum(squares, 0))
    if width > LEAST_WIDTH * length and relief < MOST_RELIEF * width:
        up = axes[:, 0]
    else:
        up = _weakest_direction(covariances, axes[:, :2] if width < length / 3 else axes)
    return _site_under(up)


def site_from_grid(vectors: Floats, differences: Floats) -> Floats | None:
    """As `estimate_site`, but exact on sloping ground, where a grid gives the same baselines.

    `differences` (n, 3) are along the grid's two axes and in height, in any one unit. None if
    they span no plane, or are not the baselines turned and scaled.
    """
    left, spreads, right = np.linalg.svd(differences.T @ vectors)
    fit = spreads.sum() ** 2 >= LEAST_AGREEMENT * (differences**2).sum() * (vectors**2).sum()
    if not fit or spreads[1] <= LEAST_WIDTH**2 * spreads[0]:
        return None
    return _site_under((left @ right)[2])


def _site_under(up: Floats) -> Floats:
    up = -up if up[2] < 0 else up
    position = [np.arctan2(up[1], up[0]), np.arctan2(up[2], np.hypot(up[0], up[1])), 0.0]
    return WGS84.geocentric(np.array([position]))[0]


def _weakest_direction(covariances: Floats | None, candidates: Floats) -> Floats:
    """Within the span of the columns of `candidates`. GNSS determines heights worst."""
    if covariances is not None:
        known = covariances[np.isfinite(covariances).all(axis=(1, 2))]
        shape = (known / np.einsum("nii->n", known)[:, None, None]).sum(axis=0)
        variances, axes = np.linalg.eigh(candidates.T @ shape @ candidates)
        if variances[-1] > 1.2 * variances[-2]:
            return candidates @ axes[:, -1]
    raise NetworkError(
        "The baselines do not show where on the Earth the network lies. Give approximate "
        "coordinates for one station."
    )
