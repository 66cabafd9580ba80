"""Critical values, from the small networks of printed tables to millions of observations."""

import math

import pytest

from nirengi.core.distributions import fisher_quantile, single_test_level, student_quantile


@pytest.mark.parametrize(
    "first, second, probability, printed",
    [
        (1, 1, 0.95, 161.45),
        (2, 10, 0.95, 4.103),
        (3, 20, 0.99, 4.938),
        (10, 30, 0.975, 2.511),
        (15, math.inf, 0.975, 1.833),
        (10, 10, 0.05, 1 / 2.978),
    ],
)
def test_fisher_quantiles_match_printed_tables(first, second, probability, printed):
    assert fisher_quantile(first, second, probability) == pytest.approx(printed, rel=3e-4)


@pytest.mark.parametrize("dof", [5, 1_000, 68_612, 700_000, 7_000_000])
@pytest.mark.parametrize("tail", [0.05, 1e-5, 5.2e-7, 5e-9])
def test_the_far_tail_of_a_large_network_is_right(dof, tail):
    closed_form = dof / 2 * math.expm1(-2 / dof * math.log(tail))
    assert fisher_quantile(2, dof, 1 - tail) == pytest.approx(closed_form, rel=1e-6)
    student = student_quantile(dof, 1 - tail / 2)
    assert fisher_quantile(1, dof, 1 - tail) == pytest.approx(student**2, rel=1e-6)


def test_all_single_tests_together_have_the_given_level():
    assert (1 - single_test_level(0.05, 1_000_000)) ** 1_000_000 == pytest.approx(0.95)
