"""Variance components against a known truth, a dense likelihood, and NGS's factors."""

import networks
import numpy as np
import pytest
from scipy.linalg import block_diag
from scipy.optimize import minimize
from surveys import SPATIAL, mesh

from nirengi.core.adjustment.procedure import adjust
from nirengi.core.engine.datum import DatumKind
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.network.levelling import levelling_network
from nirengi.core.quality.settings import Settings

ESTIMATE = Settings(variance_components=True)


def factors(adjustment):
    return {str(one.name): one.factor for one in adjustment.variance_components}


def most_likely(design, errors, covariance_for):
    """The two factors of greatest restricted likelihood."""

    def deviance(logarithms):
        covariance = covariance_for(np.exp(logarithms))
        weights = np.linalg.inv(covariance)
        normal = design.T @ weights @ design
        v = design @ np.linalg.solve(normal, design.T @ weights @ errors) - errors
        return np.linalg.slogdet(covariance)[1] + np.linalg.slogdet(normal)[1] + v @ weights @ v

    options = {"initial_simplex": [[0, 0], [1, 0], [0, 1]]}
    return np.exp(minimize(deviance, [0, 0], method="Nelder-Mead", options=options).x)


@pytest.mark.parametrize("datum", [DatumKind.ROLES, DatumKind.TOTAL_TRACE])
def test_each_type_gets_its_true_factor(datum):
    survey, true = mesh(150, SPATIAL), {"direction": 3.0, "slope_distance": 0.5, "zenith": 1.5}
    for row in survey.rows:
        row["sigma"] /= true[row["type"]]
    adjustment = survey.adjust(datum=datum, variance_components=True)
    assert list(factors(adjustment).values()) == pytest.approx(list(true.values()), rel=0.1)
    assert adjustment.sigma0 == pytest.approx(1, abs=2e-3)
    shares = [one.redundancy for one in adjustment.variance_components]
    assert sum(shares) == pytest.approx(adjustment.dof)


def test_a_group_is_taken_out_of_its_type_and_an_unused_one_has_no_factor():
    survey = mesh(150)
    for row in [row for row in survey.rows if row["type"] == "distance"][::2]:
        row |= {"group": "tape", "sigma": row["sigma"] / 4}
    survey.rows[0] |= {"group": "spoilt", "use": 0}
    found = factors(survey.adjust(variance_components=True))
    assert found == pytest.approx({"Direction": 1, "Distance": 1, "Group tape": 4}, rel=0.15)


def test_a_type_without_redundancy_keeps_its_sigmas():
    survey = mesh(16)
    survey.measure(0, 1, "zenith")
    survey.measure(1, 2, "zenith")
    adjustment = survey.adjust(variance_components=True)
    assert factors(adjustment)["Zenith angle"] == 1
    assert "'Zenith angle' is not reliable" in str(adjustment.notes)


def test_levelling_groups_are_the_most_likely():
    rng = np.random.default_rng(4)
    edges = networks.delaunay_edges(rng.uniform(0, 1, (30, 2)))
    old = np.arange(len(edges)) % 2
    errors = rng.normal(0, np.where(old, 0.004, 0.001))
    rows = [
        {"from": f"P{a}", "to": f"P{b}", "dh": dh, "sigma": 0.001, "group": ("new", "old")[group]}
        for (a, b), dh, group in zip(edges, errors.tolist(), old)
    ]
    found = factors(adjust(levelling_network(None, networks.levelling(rows)), ESTIMATE))
    design = np.diff(np.eye(30)[edges], axis=1)[:, 0, 1:]
    expected = most_likely(design, errors, lambda both: np.diag((0.001 * both[old]) ** 2))
    assert [found["Group new"], found["Group old"]] == pytest.approx(expected, rel=0.01)


def test_horizontal_and_vertical_factors_are_the_most_likely():
    truth = networks.gnss(14, radius=2000)
    up = networks.horizon(truth.truth.mean(axis=0))[2]
    given = truth.covariances

    def scaled(both):
        scaling = both[0] * np.eye(3) + (both[1] - both[0]) * np.outer(up, up)
        return scaling @ given @ scaling

    truth.covariances = scaled((2.0, 6.0))
    truth.observe(np.random.default_rng(2)).covariances = given
    found = factors(adjust(gnss_network(truth.points(), truth.baselines()), ESTIMATE))
    errors = truth.vectors.ravel() - truth.design() @ truth.truth.ravel()
    expected = most_likely(truth.design()[:, 3:], errors, lambda both: block_diag(*scaled(both)))
    assert list(found.values()) == pytest.approx(expected, rel=0.01)


def test_the_arizona_sessions_get_the_factors_of_ngs(reference):
    network = gnss_network(*networks.read_gnss(reference / "gnss" / "arizona_sessions"))
    expected = {"Baselines, horizontal": 23.6, "Baselines, vertical": 5.2}
    assert factors(adjust(network, ESTIMATE)) == pytest.approx(expected, rel=0.05)


def test_a_blunder_that_inflated_one_component_takes_no_good_observation_with_it():
    for seed in range(5):
        survey = mesh(9, SPATIAL, seed=seed)
        survey.rows[40]["value"] += 0.2
        adjustment = survey.adjust(variance_components=True, remove_outliers=True)
        (removal,) = adjustment.removals
        assert adjustment.network.observations[removal.kind].rows[removal.item] == 40
