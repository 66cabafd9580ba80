import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from nirengi.core.geoid.blunders import find_blunders
from nirengi.core.geoid.layout import distance_outside, hull_corners, spread_sample
from nirengi.core.geoid.methods import POLYNOMIALS, Method
from nirengi.core.geoid.surfaces.collocation import Collocation, fit_collocation
from nirengi.core.geoid.surfaces.covariance import Covariance, fit_covariance
from nirengi.core.geoid.surfaces.interpolation import fit_inverse_distance, fit_multiquadric
from nirengi.core.geoid.surfaces.polynomials import fit_polynomial
from nirengi.core.messages import InputError

ORIGIN = np.array([500_000.0, 4_400_000.0])
TRUE = Covariance(0.15, 12_000.0, 0.01)


def matern(distances, covariance):
    scaled = np.sqrt(3) * distances / covariance.length
    return covariance.signal**2 * (1 + scaled) * np.exp(-scaled)


def field(count, seed=0):
    rng = np.random.default_rng(seed)
    plane = ORIGIN + rng.uniform(0, 50_000, (count, 2))
    matrix = matern(cdist(plane, plane), TRUE) + TRUE.noise**2 * np.eye(count)
    signal = np.linalg.cholesky(matrix) @ rng.standard_normal(count)
    return plane, 36 + (plane - ORIGIN) @ (1e-5, -2e-5) + signal


def plane_design(plane):
    return np.column_stack([np.ones(len(plane)), (plane - ORIGIN) / 1e4])


FITS = {
    "cubic": lambda plane, values: fit_polynomial(Method.CUBIC, plane, values),
    "cones": lambda plane, values: fit_multiquadric(plane, values, Method.QUADRATIC, 0),
    "smoothed": lambda plane, values: fit_multiquadric(plane, values, Method.LINEAR, 2000),
    "inverse distance": lambda plane, values: fit_inverse_distance(plane, values, 3),
}


@pytest.mark.parametrize("name", FITS)
def test_closed_form_leave_one_out_equals_refitting(name):
    plane, values = field(40)
    refitted = [
        FITS[name](np.delete(plane, i, 0), np.delete(values, i)).surface.values(plane[[i]])[0]
        for i in range(40)
    ]
    assert FITS[name](plane, values).left_out == pytest.approx(refitted - values, abs=1e-8)


def test_collocation_leave_one_out_equals_refitting():
    plane, values = field(40)
    fitted = fit_collocation(plane, values)
    refitted = [
        Collocation.of(
            np.delete(plane, i, 0), np.delete(values, i), fitted.surface.covariance
        ).values(plane[[i]])[0]
        for i in range(40)
    ]
    assert fitted.left_out == pytest.approx(refitted - values, abs=1e-8)


@pytest.mark.parametrize("name", ["cones", "smoothed", "inverse distance"])
def test_interpolators_pass_through_their_points(name):
    plane, values = field(30)
    assert FITS[name](plane, values).surface.values(plane) == pytest.approx(values, abs=1e-8)


def test_the_six_polynomials_have_their_terms():
    plane, values = field(80)
    sizes = [fit_polynomial(method, plane, values).surface.size for method in POLYNOMIALS]
    assert sizes == [3, 6, 10, 4, 9, 16]


def test_the_significance_test_keeps_just_the_true_terms():
    plane, _ = field(200)
    u, v = ((plane - plane.mean(axis=0)) / 25_000).T
    values = 36 + 0.4 * u + 0.2 * u * v + np.random.default_rng(1).normal(0, 0.01, 200)
    surface = fit_polynomial(Method.BICUBIC, plane, values, alpha=0.001).surface
    assert surface.terms.powers.tolist() == [[0, 0], [1, 0], [1, 1]]


def test_points_on_a_circle_do_not_determine_a_quadratic():
    turn = np.linspace(0, 6.2, 30)
    plane = np.round(ORIGIN + 5000 * np.column_stack([np.cos(turn), np.sin(turn)]), 3)
    with pytest.raises(InputError, match="do not determine"):
        fit_polynomial(Method.QUADRATIC, plane, np.sin(turn))


def test_a_smoothing_constant_that_makes_the_system_singular_is_refused():
    with pytest.raises(InputError, match="smoothing constant"):
        fit_multiquadric(*field(100), Method.LINEAR, 1e6)


def test_collocation_equals_the_bordered_kriging_system():
    plane, values = field(50)
    wanted = field(7, seed=1)[0]
    design = plane_design(plane)
    matrix = matern(cdist(plane, plane), TRUE) + TRUE.noise**2 * np.eye(50)
    right = np.vstack([matern(cdist(plane, wanted), TRUE), plane_design(wanted).T])
    solved = np.linalg.solve(np.block([[matrix, design], [design.T, np.zeros((3, 3))]]), right)
    expected = matern(cdist(wanted, wanted), TRUE) + TRUE.noise**2 * np.eye(7) - right.T @ solved

    surface = Collocation.of(plane, values, TRUE)
    errors = surface.errors(wanted)
    assert surface.values(wanted) == pytest.approx(values @ solved[:50], abs=1e-9)
    assert errors.columns(np.arange(7)) == pytest.approx(expected, abs=1e-12)
    first, second = np.triu_indices(7)
    assert errors.between(first, second) == pytest.approx(expected[first, second], abs=1e-12)


def test_the_covariance_maximises_the_restricted_likelihood():
    plane, values = field(120)
    contrasts = np.linalg.svd(plane_design(plane))[0][:, 3:]

    def deviance(logarithms):
        trial = Covariance(*np.exp(logarithms))
        matrix = matern(cdist(plane, plane), trial) + trial.noise**2 * np.eye(120)
        matrix, seen = contrasts.T @ matrix @ contrasts, contrasts.T @ values
        return np.linalg.slogdet(matrix)[1] + seen @ np.linalg.solve(matrix, seen)

    best = minimize(deviance, np.log([TRUE.signal, TRUE.length, TRUE.noise]), method="Powell")
    found = fit_covariance(plane, values)
    assert deviance(np.log([found.signal, found.length, found.noise])) < best.fun + 0.05


@pytest.mark.parametrize(("count", "runs"), [(100, 12), (900, 2)])
def test_collocation_sigmas_cover_the_errors_as_often_as_they_claim(count, runs):
    ratios = []
    for seed in range(runs):
        plane, values = field(count + 1200 // runs, seed)
        surface = fit_collocation(plane[:count], values[:count]).surface
        sigmas = np.sqrt(surface.errors(plane[count:]).variances())
        ratios += list(abs(surface.values(plane[count:]) - values[count:]) / sigmas)
    assert np.mean(np.array(ratios) < 1) == pytest.approx(0.683, abs=0.05)
    assert np.mean(np.array(ratios) < 1.96) == pytest.approx(0.95, abs=0.03)


def test_blunders_are_found_and_their_neighbours_are_not_blamed():
    plane, values = field(200)
    values[[17, 90]] += (0.4, -0.25)
    blunders = find_blunders(fit_collocation(plane, values).projector, 0.05)
    assert np.flatnonzero(np.isfinite(blunders)).tolist() == [17, 90]
    assert blunders[[17, 90]] == pytest.approx([0.4, -0.25], abs=0.07)


def test_sound_points_are_seldom_flagged():
    runs = [find_blunders(fit_collocation(*field(60, seed)).projector, 0.05) for seed in range(40)]
    assert sum(np.isfinite(blunders).any() for blunders in runs) <= 5


def test_distance_outside_a_square():
    square = np.array([[0.0, 0], [10, 0], [10, 10], [0, 10]])
    places = np.array([[5.0, 5], [10, 3], [12, 5], [13, 14], [np.nan, np.nan]])
    assert distance_outside(square, places) == pytest.approx([0, 0, 2, 5, np.nan], nan_ok=True)


def test_a_picked_sample_is_evenly_spread_and_spares_the_hull():
    plane = field(400)[0]
    chosen = spread_sample(plane, 80)
    quarters = np.bincount((plane[chosen] > np.median(plane, axis=0)) @ (1, 2))
    assert chosen.sum() == 80
    assert abs(quarters - 20).max() <= 3
    assert not chosen[hull_corners(plane)].any()
