"""The tests keep their promises, and strain and velocities return the truth within their sigmas."""

import networks
import numpy as np
import pytest
import surveys
from campaigns import again, by_id, campaign_of, compare, gnss_campaign
from monitoring_trials import trials
from scipy import stats

from nirengi.core.adjustment.procedure import adjust
from nirengi.core.deformation.congruence import Level
from nirengi.core.deformation.detectable import non_centrality
from nirengi.core.deformation.prediction import predict_sensitivity
from nirengi.core.network.gnss.build import gnss_network


def test_false_alarms_and_power_are_as_promised():
    """benchmarks/deformation_trials.py does the same at length, for every kind of network."""
    rates = trials("levelling", 80, vertical=True, with_pillar=False)
    promised = {"mark alarmed": 0.05, "reference alarmed": 0.05, "search alarmed": 0.05}
    for name, rate in (promised | {"mark found": 0.8}).items():
        hits, tries = rates[name]
        low, high = stats.binom.interval(0.999, tries, rate)
        assert low <= hits <= high, name


def test_the_non_centrality_is_that_of_baardas_tables():
    assert non_centrality(1, Level(0.001, np.inf), 0.8) == pytest.approx(17.075, abs=0.001)
    assert non_centrality(2, Level(0.05, np.inf), 0.8) == pytest.approx(9.635, abs=0.001)


def test_a_plan_predicts_what_its_comparison_then_finds():
    network, reference = networks.gnss(14), (0, 1, 2, 3)
    plan = adjust(gnss_network(network.points(reference), network.baselines()))
    predicted = dict(zip(plan.ids, predict_sensitivity(plan).limits.any_direction))
    campaigns = [gnss_campaign(network, seed=seed) for seed in (1, 2)]
    comparison = compare(campaigns, [f"P{one}" for one in reference])
    assert len(comparison.stable) == 4
    assert comparison.last.pooling.agrees
    rows, shifts = by_id(comparison)
    found = shifts.limits.any_direction / comparison.last.pooling.sigma0
    assert {name: found[row] for name, row in rows.items()} == pytest.approx(predicted, rel=1e-6)


def test_velocities_scatter_as_their_sigmas_say():
    network, years = networks.gnss(60, radius=20_000), np.array([0.0, 0.5, 2.0, 3.0])
    rates = np.random.default_rng(0).normal(0, 0.02, (60, 3))
    rates[:20], errors, unsteady = 0, [], []
    for seed in range(0, 24, 4):
        campaigns = [
            gnss_campaign(network, rates * year, seed + index, year=2020 + year)
            for index, year in enumerate(years)
        ]
        comparison = compare(campaigns, [f"P{one}" for one in range(20)])
        found = comparison.velocities
        rows = np.array([int(name[1:]) for name in comparison.names(found.points)])
        errors.append(((found.values - rates[rows]) / found.sigmas)[rows >= 20])
        unsteady.append(~found.steady[rows >= 20])
    assert np.sqrt(np.mean(np.square(errors))) == pytest.approx(1, abs=0.12)
    assert 0.01 < np.mean(unsteady) < 0.1


def test_a_known_strain_is_returned():
    first, group = surveys.mesh(16, spacing=150), ["5", "6", "9", "10"]
    east, shear, north, turn = 120e-6, -40e-6, -70e-6, 30e-6
    gradient = np.array([[east, shear + turn, 0], [shear - turn, north, 0], [0, 0, 0]])
    moves = {name: gradient @ (first.truth[name] - first.truth["5"]) for name in group}
    campaigns = [campaign_of(again(first, one, noise=0)) for one in (None, moves)]
    strain = compare(campaigns, [0, 3, 12, 15], strain_points=group).last.strain
    assert strain.values[:4] == pytest.approx((east, shear, north, turn), abs=2e-8)
    sizes, axes = np.linalg.eigh([[east, shear], [shear, north]])
    assert strain.principal == pytest.approx((*sizes[::-1], np.arctan2(*axes[:, 1]) % np.pi), 1e-3)
    assert strain.significant
    assert strain.homogeneous


def test_campaigns_of_unequal_precision_keep_their_own():
    first = surveys.mesh(16, spacing=150)
    campaigns = [campaign_of(first), campaign_of(again(first, noise=3.0))]
    pooling = compare(campaigns, [0, 3, 12, 15]).last.pooling
    assert not pooling.agrees
    assert np.sqrt(pooling.variances) == pytest.approx((1, 3), rel=0.2)
