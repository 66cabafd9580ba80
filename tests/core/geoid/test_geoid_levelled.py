from dataclasses import replace

import numpy as np
import pytest
from pyproj import Transformer
from scipy.spatial import Delaunay

from nirengi.core.adjustment.gnss import adjust_gnss
from nirengi.core.engine.datum import DatumKind
from nirengi.core.geodesy.ellipsoid import WGS84
from nirengi.core.geoid.fitting import fit_geoid
from nirengi.core.geoid.grid import GeoidGrid
from nirengi.core.geoid.levelled.heights import levelled_heights
from nirengi.core.geoid.methods import GeoidSettings, Method
from nirengi.core.geoid.places import Places
from nirengi.core.messages import InputError
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.quality.settings import Settings
from nirengi.core.records.table import Table
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.points import read_points

COUNT, SIGMA = 12, 0.01
FREE = Settings(datum=DatumKind.TOTAL_TRACE, a_priori=True)
_rng = np.random.default_rng(4)
DEGREES = np.array([32.6, 39.7]) + _rng.uniform(0, 0.5, (COUNT, 2))
TRUE_H = _rng.uniform(800, 1400, COUNT)
_sides = Delaunay(DEGREES).simplices[:, [[0, 1], [1, 2], [0, 2]]].reshape(-1, 2)
PAIRS = np.unique(np.sort(_sides, axis=1), axis=0)


def true_n(degrees):
    return 36 + (degrees - (32.6, 39.7)) @ (-0.8, 0.6)


def grid(sigma=0.02):
    nodes = np.array([[(32.5, 40.3), (33.2, 40.3)], [(32.5, 39.6), (33.2, 39.6)]])
    return GeoidGrid.of("plane", "EPSG:4326", (32.5, 40.3), (0.7, -0.7), true_n(nodes), sigma)


def table(**columns):
    cells = {
        name: [None if v != v else v for v in np.asarray(c).tolist()] for name, c in columns.items()
    }
    return Table("table", cells, range(len(next(iter(cells.values())))))


def network(known, degrees=DEGREES, pairs=PAIRS, ed50=False, wrong=0.0):
    h = TRUE_H + true_n(degrees)
    xyz = WGS84.geocentric(np.column_stack([np.radians(degrees), h]))
    dx, dy, dz = (xyz[pairs[:, 1]] - xyz[pairs[:, 0]]).T
    ids, sigmas = np.array([f"P{i}" for i in range(COUNT)]), np.full(len(pairs), SIGMA)
    ends = {"from": ids[pairs[:, 0]], "to": ids[pairs[:, 1]]}
    baselines = read_baselines(table(**ends, dx=dx, dy=dy, dz=dz, sx=sigmas, sy=sigmas, sz=sigmas))
    h_ortho = np.full(COUNT, np.nan)
    h_ortho[known] = TRUE_H[known] + wrong
    lon, lat = degrees.T
    if ed50:
        lon, lat = Transformer.from_crs(4326, 4230, always_xy=True).transform(lon, lat)
        h = TRUE_H
    given = table(id=ids, lon=lon, lat=lat, h_ell=h, h_ortho=h_ortho)
    return gnss_network(read_points(given, crs="EPSG:4230" if ed50 else "EPSG:4326"), baselines)


def heights(known, geoid=None, **more):
    return levelled_heights(adjust_gnss(network(known, **more), FREE), geoid or grid())


def text(result):
    return " ".join(map(str, result.notes))


def test_one_known_height_gives_all_the_others():
    result = heights([3])
    assert result.heights == pytest.approx(TRUE_H, abs=1e-5)
    assert result.sigmas[3] == 0
    assert "Nothing checks the known" in text(result)


def test_a_solution_on_ed50_control_is_moved_back_before_its_heights_are_used():
    adjustment = adjust_gnss(network([3], ed50=True), FREE)
    naive = adjustment.network.frame.ellipsoid.geographic(adjustment.positions)[:, 2]
    assert np.ptp(naive - true_n(DEGREES) - TRUE_H) > 0.5
    result = levelled_heights(adjustment, grid())
    assert result.heights == pytest.approx(TRUE_H, abs=0.002)
    assert "moved by" in text(result)


def fitted_geoid():
    rng = np.random.default_rng(1)
    degrees = np.array([32.4, 39.5]) + rng.uniform(0, 0.9, (60, 2))
    n = true_n(degrees) + 0.05 * np.sin(9 * degrees).prod(axis=1) + rng.normal(0, 0.005, 60)
    given = table(lon=degrees[:, 0], lat=degrees[:, 1], h_ell=n, h_ortho=0 * n)
    points = read_points(given, crs="EPSG:4326", require_ids=False)
    return fit_geoid(points, GeoidSettings(Method.COLLOCATION)).model


def test_heights_and_sigmas_equal_a_dense_solution_with_full_propagation():
    known, geoid = [0, 5, 9], fitted_geoid()
    places = Places.on_datum("EPSG:4326", np.radians(DEGREES))
    design = np.eye(COUNT)[PAIRS[:, 1]] - np.eye(COUNT)[PAIRS[:, 0]]
    up = WGS84.horizons(WGS84.geocentric(np.column_stack([np.radians(DEGREES), TRUE_H])))[:, 2]
    covariance = SIGMA**2 * np.linalg.pinv(design.T @ design) * (up @ up.T)
    covariance += geoid.errors(places).columns(np.arange(COUNT))
    weights = np.diag(1 / np.diag(design @ covariance @ design.T))
    new = np.setdiff1d(np.arange(COUNT), known)
    solver = np.linalg.solve(
        design[:, new].T @ weights @ design[:, new], design[:, new].T @ weights
    )
    observed = design @ (TRUE_H + true_n(DEGREES) - geoid.heights(places).values)
    expected = solver @ (observed - design[:, known] @ TRUE_H[known])
    variances = np.diag(solver @ design @ covariance @ design.T @ solver.T)

    gnss = adjust_gnss(network(known), replace(FREE, alpha=1e-15))
    result = levelled_heights(gnss, geoid)
    assert result.heights[new] == pytest.approx(expected, abs=1e-5)
    assert result.sigmas[new] == pytest.approx(np.sqrt(variances), rel=1e-5)
    assert (result.levelling.precision.sigmas[new, 2] < result.sigmas[new]).all()


def test_a_wrong_known_height_is_named_and_widens_the_sigmas():
    known = [0, 2, 5, 9]
    sound, spoiled = heights(known), heights(known, wrong=np.array([0, 0, 0.4, 0]))
    assert "agree with GNSS" in text(sound)
    assert "Check P5 first" in text(spoiled)
    assert spoiled.misfits[known] == pytest.approx([0.1, 0.1, -0.3, 0.1], abs=1e-4)
    assert spoiled.sigmas[1] > 5 * sound.sigmas[1]


def test_a_base_station_outside_the_geoid_gets_no_height_but_links_its_rovers():
    degrees = np.vstack([(33.6, 40.0), DEGREES[1:]])
    result = heights([0, 4], degrees=degrees, pairs=np.array([(0, i) for i in range(1, COUNT)]))
    assert np.isnan(result.heights[0]) and result.outside.tolist() == [True] + 11 * [False]
    assert result.heights[1:] == pytest.approx(TRUE_H[1:], abs=1e-5)
    assert result.sigmas[1] == pytest.approx(np.sqrt(2 * (SIGMA**2 + 0.02**2)), rel=1e-3)


def test_a_listed_point_without_baselines_gets_no_height():
    result = heights([3], pairs=PAIRS[(PAIRS != 7).all(axis=1)])
    assert np.flatnonzero(np.isnan(result.heights)).tolist() == [7]
    assert np.flatnonzero(np.isnan(result.sigmas)).tolist() == [7]


def test_without_a_known_height_it_is_refused():
    with pytest.raises(InputError, match="h_ortho is known"):
        heights([])
