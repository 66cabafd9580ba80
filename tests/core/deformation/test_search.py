"""Finding the stable points, and the ids that are not the same mark."""

import networks
import numpy as np
import pytest
import surveys
from campaigns import again, by_id, campaign_of, compare, gnss_campaign

from nirengi.core.deformation.comparison import Monitoring, compare_campaigns
from nirengi.core.messages import InputError, NetworkError


def pair_with(moves, kinds=surveys.POLAR, count=16, spacing=150):
    first = surveys.mesh(count, kinds, spacing=spacing)
    return [campaign_of(first, "1"), campaign_of(again(first, moves), "2")]


def test_a_block_of_nearly_half_the_points_is_found_without_a_reference():
    block = [0, 1, 2, 4, 5, 6, 8]
    comparison = compare(pair_with(dict.fromkeys(block, (0.03, 0.02, 0))), alpha=0.01)
    assert comparison.moved == list(map(str, block))
    rows, shifts = by_id(comparison)
    assert shifts.values[rows["5"], :2] == pytest.approx((0.03, 0.02), abs=0.006)


@pytest.mark.parametrize("seed", range(6))
def test_the_largest_group_wins_though_one_by_one_would_eat_into_it(seed):
    network = networks.gnss(24, seed)
    east = (network.truth - network.truth.mean(axis=0)) @ networks.horizon(network.truth[0])[0]
    moving = np.argsort(east)[:10]
    moves = np.zeros((24, 3))
    moves[moving] = 0.08, 0.03, -0.05
    comparison = compare([gnss_campaign(network), gnss_campaign(network, moves, 1)], alpha=0.001)
    assert set(comparison.moved) == {f"P{one}" for one in moving}


def test_a_large_network_gives_up_a_block_and_single_points():
    network = networks.gnss(600, radius=60_000)
    centre = np.linalg.norm(network.truth - network.truth[0], axis=1)
    moving = {*np.argsort(centre)[:120].tolist(), *range(500, 510)}
    moves = np.zeros((600, 3))
    moves[list(moving)] = 0.06, -0.04, 0.03
    comparison = compare([gnss_campaign(network), gnss_campaign(network, moves, 1)])
    found = {int(name[1:]) for name in comparison.moved}
    assert moving <= found
    assert len(found - moving) <= 5
    rows, shifts = by_id(comparison)
    own = [rows[f"P{one}"] for one in moving]
    assert (np.abs(shifts.values[own] - moves[0]) < 4.5 * shifts.precision.sigmas[own]).all()


def test_one_point_does_not_drown_in_a_large_reference():
    network = networks.gnss(190, radius=40_000)
    moves = np.zeros((190, 3))
    moves[7] = 0.016, 0, 0
    campaigns = [gnss_campaign(network, seed=5), gnss_campaign(network, moves, 6)]
    comparison = compare(campaigns, [f"P{one}" for one in range(190)])
    whole = comparison.last.group.rounds[0]
    assert whole.statistic < whole.critical
    assert comparison.moved == ["P7"]


def test_two_benchmarks_that_disagree_are_not_judged_by_guess():
    comparison = compare(pair_with({0: (0, 0, 0.05)}, ("height_difference",)), [0, 15])
    assert comparison.stable == []
    assert {"0", "15"} <= set(comparison.moved)


def test_a_reference_in_height_only_may_slide():
    campaigns = pair_with({5: (0.05, 0, 0)}, surveys.SPATIAL)
    reference = dict.fromkeys(["0", "3", "12", "15"], (True,) * 3) | {"5": (False, False, True)}
    comparison = compare_campaigns(campaigns, Monitoring(reference, alpha=0.001))
    assert "5" in comparison.stable
    assert comparison.moved == ["5"]


@pytest.mark.parametrize("reference", [(), (0, 3, 12, 15), (0, 3, 5, 15)])
def test_a_station_set_up_metres_away_is_named_and_left_out(reference):
    comparison = compare(pair_with({5: (3, -2, 0), 9: (0.03, 0, 0)}), reference, alpha=0.001)
    ((point, distance),) = comparison.last.reused.items()
    assert (comparison.ids[point], distance) == ("5", pytest.approx(3.606, abs=0.02))
    assert comparison.moved == ["9"]
    assert "5" not in by_id(comparison)[0]


def test_a_landslide_of_metres_is_movement():
    moves = {5: (2, 1, 0), 6: (2.4, 1.1, 0), 9: (1.8, 0.7, 0), 10: (2.1, 1.2, 0)}
    comparison = compare(pair_with(moves), [0, 3, 12, 15], alpha=0.001)
    rows, shifts = by_id(comparison)
    assert comparison.last.reused == {}
    for name, move in moves.items():
        assert shifts.values[rows[str(name)], :2] == pytest.approx(move[:2], abs=0.008)


def test_points_may_differ_between_campaigns():
    every = surveys.mesh(16, spacing=150)

    def lacking(name):
        return lambda row: name not in (row["from"], row["to"])

    campaigns = [
        campaign_of(again(every, seed=1, keep=lacking("5"))),
        campaign_of(again(every, seed=2, keep=lacking("0"))),
        campaign_of(again(every, {5: (0.04, 0, 0)}, 3, lacking("10"))),
    ]
    comparison = compare(campaigns, [0, 3, 12, 15], alpha=0.001)
    assert comparison.moved == ["5"]
    (late,) = comparison.late_intervals
    assert late.earlier is campaigns[1]
    assert late.displacements.values[0, :2] == pytest.approx((0.04, 0), abs=0.006)


def test_what_cannot_be_compared_is_refused():
    campaigns = pair_with({})
    with pytest.raises(NetworkError, match=r"\(3\) do not tie"):
        compare(campaigns, [3])
    with pytest.raises(InputError, match="no stations called 99"):
        compare(campaigns, [0, 99])
    with pytest.raises(InputError, match="at least two campaigns"):
        compare(campaigns[:1])
    with pytest.raises(InputError, match="no point in common"):
        compare(campaigns, temporary=list(map(str, range(16))))
