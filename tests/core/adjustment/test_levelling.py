"""Levelling networks against a dense solution."""

import networks
import numpy as np
import pytest

from nirengi.core.adjustment.procedure import adjust
from nirengi.core.engine.datum import DatumKind
from nirengi.core.messages import InputError, NetworkError
from nirengi.core.network.levelling import levelling_network
from nirengi.core.quality.settings import Settings

COUNT, CONTROL, PER_KILOMETRE = 14, [0, 4, 9, 13], 0.002


class Lines:
    def __init__(self, weight="length_km"):
        rng = np.random.default_rng(1)
        plane, self.truth = rng.uniform(0, 8, (COUNT, 2)), rng.uniform(800, 1100, COUNT)
        edges = networks.delaunay_edges(plane)
        self.design = np.diff(np.eye(COUNT)[edges], axis=1)[:, 0]
        lengths = np.linalg.norm(self.design @ plane, axis=1)
        self.sigmas = PER_KILOMETRE * np.sqrt(lengths)
        self.errors = rng.normal(0, self.sigmas)
        columns = self.design @ self.truth + self.errors, (self.sigmas, lengths)[weight != "sigma"]
        self.rows = [
            {"from": f"P{a}", "to": f"P{b}", "dh": dh, weight: value}
            for (a, b), dh, value in zip(edges, *(column.tolist() for column in columns))
        ]
        self.points = [
            {"id": f"P{i}", "h_ortho": height, "role": "fixed" if i in CONTROL else "new"}
            for i, height in enumerate(self.truth.tolist())
        ]

    def adjust(self, **settings):
        points = networks.points(self.points) if self.points else None
        network = levelling_network(points, networks.levelling(self.rows), PER_KILOMETRE)
        return adjust(network, Settings(a_priori=True, **settings))

    def dense(self, held=()):
        free = ~np.isin(np.arange(COUNT), held)
        return networks.dense_adjustment(self.design, np.diag(self.sigmas**2), self.errors, free)


@pytest.mark.parametrize("weight", ["sigma", "length_km"])
@pytest.mark.parametrize("datum", DatumKind)
def test_each_weighting_under_each_datum(weight, datum):
    lines = Lines(weight)
    dense = lines.dense(CONTROL if datum == DatumKind.ROLES else ())
    defining = {DatumKind.PARTIAL_TRACE: CONTROL, DatumKind.MINIMAL: CONTROL[:1]}.get(datum, [])
    transform = np.eye(COUNT)
    transform[:, defining] -= 1 / max(len(defining), 1)

    adjustment = lines.adjust(datum=datum)
    assert (adjustment.dof, adjustment.solution.vtpv) == (dense.dof, pytest.approx(dense.vtpv))
    corrections = adjustment.positions[:, 0] - lines.truth
    np.testing.assert_allclose(corrections, transform @ dense.x, atol=1e-9)
    variances = np.diag(transform @ dense.qxx @ transform.T)
    np.testing.assert_allclose(adjustment.precision.sigmas[:, 2] ** 2, variances, atol=1e-14)
    (tested,) = adjustment.observations
    np.testing.assert_allclose(tested.reliability.redundancy[:, 0], dense.redundancy, atol=1e-9)
    np.testing.assert_allclose(tested.baarda[:, 0], dense.w, atol=1e-6)


def test_a_weighted_benchmark_is_one_more_observation():
    lines = Lines()
    lines.points[4] |= {"sigma_h": 0.003, "h_ortho": lines.truth[4] + 0.004}
    lines.design = np.vstack([lines.design, np.eye(COUNT)[4]])
    lines.sigmas, lines.errors = np.r_[lines.sigmas, 0.003], np.r_[lines.errors, 0.004]
    adjustment, dense = lines.adjust(), lines.dense([0, 9, 13])
    assert adjustment.dof == dense.dof
    np.testing.assert_allclose(adjustment.positions[:, 0] - lines.truth, dense.x, atol=1e-9)


def test_the_control_test_finds_the_benchmark_that_sank():
    lines = Lines()
    lines.points[9]["h_ortho"] += 0.04
    test = lines.adjust().control_test
    (rejection,) = test.rejections
    assert (rejection.station, test.rounds[0].rank, test.agrees) == (9, 3, True)
    assert rejection.shift[0] == pytest.approx(lines.dense([0, 4, 13]).x[9] - 0.04, abs=1e-8)


def test_without_benchmarks_the_heights_are_local():
    lines = Lines()
    lines.points = []
    adjustment = lines.adjust()
    heights = adjustment.positions[networks.in_truth_order(adjustment), 0]
    assert np.ptp(heights - lines.truth - lines.dense().x) < 1e-9
    assert "heights are local" in str(adjustment.notes)


def test_a_row_without_a_weight_is_refused_if_others_have_one():
    lines = Lines()
    lines.rows[3]["length_km"] = None
    with pytest.raises(InputError, match="row 5: it has neither a sigma nor a length"):
        lines.adjust()


def test_a_line_tied_to_no_benchmark_is_named():
    lines = Lines()
    lines.rows.append({"from": "X", "to": "Y", "dh": 1.0, "length_km": 1.0})
    with pytest.raises(NetworkError, match="heights of X, Y form an island"):
        lines.adjust()
