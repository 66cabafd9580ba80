"""The tests of heights, vectors and set-ups, against a dense solution and by simulation."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from networks import horizon, table

from nirengi.core import api
from nirengi.core.adjustment.verdict.finding import Grade
from nirengi.core.quality.alternatives import Shape, all_families
from nirengi.core.quality.outliers import Status

CENTRE = np.array([4119284.0, 2654697.0, 4070115.0])
AXES = horizon(CENTRE)
COVARIANCE = AXES.T @ np.diag([0.003, 0.003, 0.006]) ** 2 @ AXES
REMOVE = api.Settings(remove_outliers=True)


class Campaign:
    """Each station is set up in `visits` sessions of three receivers, with all three baselines."""

    def __init__(self, stations=9, visits=3, seed=0, set_up_noise=0.0):
        rng = np.random.default_rng(seed)
        self.truth = CENTRE + rng.uniform(-3000, 3000, (stations, 3)) * (1, 1, 0.05) @ AXES
        each = np.arange(stations)
        sessions = (
            [each, each + 1, each + 3] if visits == 3 else [each[::2], each[::2] + 1, each[::2] + 2]
        )
        self.lines = [
            (session, start, end)
            for session, members in enumerate(np.transpose(sessions) % stations)
            for start, end in combinations(members, 2)
        ]
        offsets = rng.normal(0, set_up_noise, (stations, stations, 3))
        self.vectors = np.array(
            [
                self.truth[b] + offsets[s, b] - self.truth[a] - offsets[s, a]
                for s, a, b in self.lines
            ]
        )
        self.vectors += rng.multivariate_normal(np.zeros(3), COVARIANCE, len(self.lines))

    def signs(self, station, session):
        return np.array(
            [(s == session) * (int(b == station) - (a == station)) for s, a, b in self.lines]
        )

    def lift(self, station, session, metres):
        self.vectors += np.outer(
            self.signs(station, session), metres * horizon(self.truth[station])[2]
        )

    def adjust(self, settings=None):
        pairs = {f"c{'xyz'[i]}{'xyz'[j]}": COVARIANCE[i, j] for i in range(3) for j in range(i, 3)}
        rows = [
            {
                "from": f"P{a}",
                "to": f"P{b}",
                "session": f"s{s}",
                **dict(zip(("dx", "dy", "dz"), vector)),
                **pairs,
            }
            for (s, a, b), vector in zip(self.lines, self.vectors.tolist())
        ]
        base = {"id": "P0", "role": "fixed", **dict(zip("xyz", self.truth[0].tolist()))}
        network = api.gnss_network(api.read_points(table([base])), api.read_baselines(table(rows)))
        return api.adjust_gnss(network, settings)

    def vtpv(self, extra=None):
        incidence = np.zeros((len(self.lines), len(self.truth)))
        for row, (_, start, end) in enumerate(self.lines):
            incidence[row, [start, end]] = -1, 1
        design = np.kron(incidence[:, 1:], np.eye(3))
        design = design if extra is None else np.hstack([design, extra])
        root = np.kron(np.eye(len(self.lines)), np.linalg.inv(np.linalg.cholesky(COVARIANCE)))
        misfit = root @ (self.vectors - incidence @ self.truth).ravel()
        rest = misfit - root @ design @ np.linalg.lstsq(root @ design, misfit, rcond=None)[0]
        return rest @ rest


def test_each_drop_is_what_an_unknown_for_that_error_would_gain():
    campaign = Campaign()
    result = campaign.adjust()
    families = all_families(result.solution, [one.reliability for one in result.observations])
    assert [one.shape for one in families] == list(Shape)
    for family in families[1:]:
        one, up = family.alternative(4), family.shape in (Shape.HEIGHT, Shape.ANTENNA)
        if one.station is None:
            signs, place = (
                np.eye(len(campaign.lines))[4],
                campaign.truth[list(campaign.lines[4][1:])].mean(axis=0),
            )
        else:
            station = int(result.ids[one.station][1:])
            signs, place = campaign.signs(station, int(one.session[1:])), campaign.truth[station]
        extra = np.kron(signs[:, None], horizon(place)[2][:, None] if up else np.eye(3))
        drops, ranks = family.drops(result.solution.weighted_residuals)
        assert drops[4] == pytest.approx(campaign.vtpv() - campaign.vtpv(extra), rel=1e-4)
        assert ranks[4] == extra.shape[1]


def test_all_the_tests_together_raise_an_alarm_about_as_often_as_alpha():
    runs = 100
    alarms = sum(bool(Campaign(seed=seed).adjust().suspects) for seed in range(runs))
    assert alarms / runs < 0.05 + 3 * np.sqrt(0.05 * 0.95 / runs)


def test_where_every_set_up_errs_only_one_that_stands_out_is_named():
    runs, alarms = 40, 0
    for seed in range(runs):
        suspects = Campaign(seed=seed, set_up_noise=0.01).adjust().suspects
        alarms += any(one.station is not None for one in suspects)
    assert alarms / runs < 0.05 + 3 * np.sqrt(0.05 * 0.95 / runs)
    campaign = Campaign(set_up_noise=0.01)
    campaign.lift(2, 2, 0.2)
    result = campaign.adjust()
    assert (result.ids[result.suspect.station], result.suspect.session) == ("P2", "s2")


def test_two_antenna_heights_do_not_hide_each_other():
    campaign = Campaign(7)
    campaign.lift(2, 2, 0.5)
    campaign.lift(5, 4, -0.7)
    result = campaign.adjust(REMOVE)
    found = {(result.ids[one.station], one.session) for one in result.removals}
    assert found == {("P2", "s2"), ("P5", "s4")} and result.sigma0 < 1.3


def test_a_station_set_up_twice_is_not_mended_by_guess():
    campaign = Campaign(10, visits=2)
    campaign.lift(4, 2, 0.3)
    result = campaign.adjust(REMOVE)
    station = result.ids.index("P4")
    assert (result.observations[0].status[3:9] != Status.REMOVED).all() and api.judge(
        result
    ).grade == Grade.BAD
    error = np.linalg.norm(result.positions[station] - campaign.truth[4])
    assert error < 3 * result.precision.sigmas[station, 2]
    assert "set up only once" in " ".join(map(str, api.judge(result).findings))


def test_a_reversed_baseline_is_said_to_be_so():
    campaign = Campaign()
    campaign.vectors[7] *= -1
    for settings in (REMOVE, replace(REMOVE, remove_outliers=False)):
        assert "the other way round" in str(api.judge(campaign.adjust(settings)).next_steps)
