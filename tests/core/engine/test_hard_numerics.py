"""Networks that strain the arithmetic, against exact, closed-form and dense solutions."""

from fractions import Fraction

import networks
import numpy as np
import pytest
from networks import Gnss, dense_adjustment, gnss, horizon, in_truth_order
from pyproj import Transformer
from scipy.linalg import block_diag

from nirengi.core.adjustment.gnss import adjust_gnss
from nirengi.core.adjustment.reporting.columns import point_columns
from nirengi.core.adjustment.reporting.placement import place
from nirengi.core.adjustment.terrestrial import adjust_terrestrial
from nirengi.core.engine.datum import DatumKind
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.quality.settings import Settings

A_PRIORI = Settings(a_priori=True)
exactly = np.vectorize(Fraction, otypes=[object])


def exact_inverse(matrix):
    work = np.hstack([matrix, exactly(np.eye(len(matrix)))])
    for step in range(len(matrix)):
        row = work[step] / work[step, step]
        work -= np.outer(work[:, step], row)
        work[step] = row
    return work[:, len(matrix) :]


def adjusted(survey, settings=A_PRIORI, **roles):
    return adjust_gnss(gnss_network(survey.points(**roles), survey.baselines()), settings)


def geocentric_sigmas(result):
    columns = point_columns(result, place(result.solution))
    return np.column_stack([columns[f"sigma_{axis}"] for axis in "xyz"])[in_truth_order(result)]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("datum", [DatumKind.ROLES, DatumKind.MINIMAL])
def test_weights_that_span_twelve_orders_of_magnitude(seed, datum):
    rng = np.random.default_rng(seed)
    survey = gnss(10, seed)
    variances = rng.permutation(np.logspace(-12, 0, len(survey.edges)))
    survey.covariances = variances[:, None, None] * np.eye(3)
    survey.observe(rng)
    # The axes are independent and alike, so one small exact system serves all three.
    design, weights = exactly(survey.design()[::3, 3::3]), 1 / exactly(variances)
    cofactors = exact_inverse(design.T @ (design * weights[:, None]))
    from_first = cofactors @ design.T @ (exactly(survey.vectors) * weights[:, None])
    residuals = (design @ from_first - exactly(survey.vectors)).astype(float)
    redundancy = (1 - (design @ cofactors * design).sum(axis=1) * weights).astype(float)

    result = adjusted(survey, Settings(datum=datum, a_priori=True))

    positions = result.positions[in_truth_order(result)]
    assert np.abs(positions[1:] - positions[0] - from_first.astype(float)).max() < 1e-7
    assert result.solution.vtpv == pytest.approx((residuals.T**2 / variances).sum(), rel=1e-3)
    sigmas = np.sqrt(cofactors.diagonal().astype(float))
    assert geocentric_sigmas(result)[1:, 0] == pytest.approx(sigmas, rel=1e-4)
    reliability = result.observations[0].reliability
    assert np.abs(reliability.redundancy - redundancy[:, None]).max() < 1e-3
    assert not reliability.checked[redundancy < 1e-7].any()


def test_a_gnss_traverse_of_a_thousand_legs():
    legs, sigma = 1000, 0.005
    steps = np.arange(legs + 1)
    geographic = (27 + steps * 0.015, 39 + np.sin(steps / 50), 900 + 0 * steps)
    truth = np.column_stack(Transformer.from_crs(4979, 4978, always_xy=True).transform(*geographic))
    edges = np.column_stack([steps[:-1], steps[1:]])
    survey = Gnss(truth, edges, np.tile(sigma**2 * np.eye(3), (legs, 1, 1)), None)
    survey.observe(np.random.default_rng(0))
    misclosure = survey.vectors.sum(axis=0) - (truth[-1] - truth[0])
    expected = truth[0] + np.cumsum(survey.vectors - misclosure / legs, axis=0)

    result = adjusted(survey, fixed=(0, legs))

    assert np.abs(result.positions[in_truth_order(result)][1:] - expected).max() < 1e-6
    bridge = sigma * np.sqrt(steps * (legs - steps) / legs)
    assert np.abs(geocentric_sigmas(result) - bridge[:, None]).max() < 1e-9
    assert np.abs(result.observations[0].reliability.redundancy - 1 / legs).max() < 1e-9


def test_a_total_station_traverse_of_a_thousand_legs():
    """Straight and open, so the error across it is a closed sum over the angles."""
    legs, length, angle_sigma, distance_sigma = 1000, 100.0, 1e-3, 0.002
    truth = np.column_stack([np.arange(-1, legs + 1) * length, np.zeros(legs + 2)])
    rows = []
    for at in range(1, legs + 1):
        rows.append(networks.sight(at, at + 1, "angle", 200, angle_sigma, back=f"P{at - 1}"))
        rows.append(networks.sight(at, at + 1, "distance", length, distance_sigma))
    points = networks.points(networks.plane_point_rows(truth, {0: "fixed", 1: "fixed"}))

    result = adjust_terrestrial(points, networks.observations(rows), A_PRIORI)

    order, counts = in_truth_order(result), np.arange(legs + 1)
    assert np.abs(result.positions[order] - truth).max() < 1e-6
    along, across = result.precision.sigmas[order][1:, :2].T
    assert along == pytest.approx(distance_sigma * np.sqrt(counts), rel=1e-6)
    lever = length * np.sqrt(np.cumsum(counts**2))
    assert across == pytest.approx(angle_sigma * networks.GON * lever, rel=1e-4)


@pytest.mark.parametrize("datum", [DatumKind.ROLES, DatumKind.TOTAL_TRACE])
def test_a_star_with_one_hub(datum):
    """Each rover is measured twice from the hub, and a rover is what is fixed."""
    rovers, sigma, rng = 3000, 0.004, np.random.default_rng(0)
    truth = gnss().truth[0] + rng.uniform(-5e3, 5e3, (rovers + 1, 3))
    edges = np.column_stack([np.zeros(2 * rovers, int), np.repeat(np.arange(rovers) + 1, 2)])
    covariances = np.tile(sigma**2 * np.eye(3), (len(edges), 1, 1))
    survey = Gnss(truth, edges, covariances, None).observe(rng)

    result = adjusted(survey, Settings(datum=datum, a_priori=True), fixed=(1,))

    positions, means = result.positions[in_truth_order(result)], survey.vectors.reshape(-1, 2, 3)
    assert np.abs(positions[1:] - positions[0] - means.mean(axis=1)).max() < 1e-7
    assert np.abs(result.observations[0].reliability.redundancy - 0.5).max() < 1e-9
    assert result.relative.sigmas == pytest.approx(sigma / np.sqrt(2), rel=1e-7)
    share = 2 if datum == DatumKind.ROLES else 1 - 2 / (rovers + 1) + rovers / (rovers + 1) ** 2
    assert geocentric_sigmas(result)[2:] == pytest.approx(sigma * np.sqrt(share / 2), rel=1e-7)


@pytest.mark.parametrize("lon, lat", [(180, -17), (-179.99, 65), (0, 90), (77, -90), (10, 89.95)])
@pytest.mark.parametrize("fixed", [(0, 5), (3,)])
def test_across_the_date_line_and_at_a_pole(lon, lat, fixed):
    survey = gnss(15, 1, lon, lat)
    survey.truth[0] = Transformer.from_crs(4979, 4978, always_xy=True).transform(lon, lat, 900)
    survey.observe(np.random.default_rng(2))
    reduced = survey.vectors.ravel() - survey.design() @ (survey.truth - survey.truth[0]).ravel()
    free = np.repeat(~np.isin(np.arange(15), fixed), 3)
    dense = dense_adjustment(survey.design(), block_diag(*survey.covariances), reduced, free)

    result = adjusted(survey, fixed=fixed)

    order = in_truth_order(result)
    assert np.abs(result.positions[order] - survey.truth - dense.x.reshape(-1, 3)).max() < 1e-6
    assert result.solution.vtpv == pytest.approx(dense.vtpv, rel=1e-5)
    assert geocentric_sigmas(result).ravel() == pytest.approx(np.sqrt(dense.qxx.diagonal()))
    for station in range(1, 15):
        own, axes = slice(3 * station, 3 * station + 3), horizon(survey.truth[station])
        local = axes @ dense.qxx[own, own] @ axes.T
        assert np.abs(result.precision.covariances[order[station]] - local).max() < 1e-10
    # On the map the network is in one piece, and true to scale.
    plane = place(result.solution).plane.positions[order]
    on_map, in_space = (np.diff(one[survey.edges], axis=1) for one in (plane, survey.truth))
    lengths = np.linalg.norm(in_space, axis=2)
    assert np.linalg.norm(on_map, axis=2) == pytest.approx(lengths, rel=0.01, abs=50)
