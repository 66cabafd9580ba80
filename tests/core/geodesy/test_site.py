"""The horizon that baselines suggest."""

import numpy as np
import pytest

from nirengi.core.geodesy.ellipsoid import WGS84, local_axes
from nirengi.core.geodesy.site import estimate_site, site_from_grid
from nirengi.core.messages import NetworkError

ANKARA = np.radians([32.85, 39.92])
AXES = local_axes(*ANKARA)


def degrees_from_ankara(site):
    return np.degrees(np.arccos(min(1.0, WGS84.horizons(site[None])[0, 2] @ AXES[2])))


def test_the_plane_of_the_baselines_is_the_horizon():
    local = np.random.default_rng(1).normal(size=(40, 3)) * [3000, 2000, 20]
    assert degrees_from_ankara(estimate_site(local @ AXES)) < 0.3


def test_a_line_of_baselines_needs_their_covariances():
    vectors = np.outer([1000, 2000, -500], [0.6, 0.8, 0]) @ AXES
    covariances = np.array([AXES.T @ np.diag([1, 2, 9]) @ AXES] * 3) * 1e-6
    assert degrees_from_ankara(estimate_site(vectors, covariances)) < 0.01
    for unhelpful in (None, covariances * np.nan, np.array([np.eye(3)] * 3)):
        with pytest.raises(NetworkError, match="approximate coordinates"):
            estimate_site(vectors, unhelpful)


def test_a_grid_shows_the_horizon_of_sloping_ground():
    local = np.random.default_rng(2).normal(size=(6, 2)) @ [[900, 0, 90], [0, 700, 0]]
    assert degrees_from_ankara(estimate_site(local @ AXES)) > 5
    assert degrees_from_ankara(site_from_grid(local @ AXES, local[:, [1, 0, 2]] / 0.3048)) < 1e-4
    assert site_from_grid(local @ AXES, local[::-1]) is None
