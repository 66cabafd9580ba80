"""The general test of model errors, against Baarda's figures and simulated sums of squares."""

import numpy as np
import pytest
from scipy import stats

from nirengi.core.quality.global_test import global_test
from nirengi.core.quality.model_errors import ModelErrors, model_error_test
from nirengi.core.quality.settings import Settings


def examine(vtpv, dof, **options):
    settings = Settings(**options)
    return model_error_test(global_test(vtpv, dof, settings), settings)


def test_with_one_degree_of_freedom_the_b_method_is_the_w_test():
    test = examine(1.0, 1)
    assert (test.limit, test.level, test.critical) == pytest.approx(
        (17.075, 0.001, 3.2905**2), 1e-4
    )


@pytest.mark.parametrize("dof", [3, 47, 2_000])
def test_simulated_errors_are_found_with_the_stated_power(dof):
    rng, test = np.random.default_rng(dof), examine(dof, dof)

    def sums(w):
        return (rng.standard_normal(40_000) + np.sqrt(w)) ** 2 + rng.chisquare(dof - 1, 40_000)

    assert np.mean(sums(test.limit) > dof * test.critical) == pytest.approx(0.8, abs=0.01)
    assert np.mean(sums(0) > dof * test.critical) == pytest.approx(test.level, abs=0.01)
    found = sums(test.detectable) > stats.chi2.ppf(0.975, dof)
    assert np.mean(found) == pytest.approx(0.8, abs=0.01)


def test_a_million_stations_are_within_its_range():
    dof = 6_000_000
    expected = (stats.norm.ppf(0.975) + stats.norm.ppf(0.8)) * np.sqrt(2 * dof)
    assert examine(dof, dof).detectable == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("vtpv", "dof", "estimate", "outcome"),
    [
        (30, 47, 0, ModelErrors.ABSENT),
        (60, 47, 13, ModelErrors.ABSENT),
        (1_050, 1_000, 50, ModelErrors.CHANCE),
        (15, 3, 12, ModelErrors.SMALL),
        (90, 47, 43, ModelErrors.PRESENT),
        (0, 0, np.nan, ModelErrors.UNTESTED),
    ],
)
def test_it_never_contradicts_the_global_test(vtpv, dof, estimate, outcome):
    test = examine(vtpv, dof)
    assert (test.outcome, test.non_centrality) == (outcome, pytest.approx(estimate, nan_ok=True))
