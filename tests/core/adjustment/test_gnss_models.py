"""Stochastic models, datums and control of a GNSS adjustment, against dense solutions."""

import numpy as np
import pytest
from gnss_cases import adjusted, assert_same, axes, control_rows, correlated, dense, numbers
from networks import UPPER, gnss, horizon, table
from scipy.linalg import block_diag

from nirengi.core.engine.datum import DatumKind
from nirengi.core.messages import Caution
from nirengi.core.network.options.baseline_model import BaselineModel, Correlations
from nirengi.core.tables.baselines import read_baselines

HELD = {0: "enh"}


def along_baselines(net, horizontal, vertical):
    """For each baseline, the matrix that is diagonal in the horizon of its middle."""
    horizontal, vertical = np.broadcast_arrays(horizontal, vertical, np.ones(len(net.edges)))[:2]
    turns = [horizon(middle) for middle in net.truth[net.edges].mean(axis=1)]
    return block_diag(
        *(turn.T @ np.diag([a, a, b]) @ turn for turn, a, b in zip(turns, horizontal, vertical))
    )


@pytest.mark.parametrize(
    ("held", "weighted"),
    [
        (HELD, {}),
        ({0: "enh", 5: "enh", 9: "enh"}, {}),
        ({0: "enh", 5: "en", 9: "h", 3: "n"}, {}),
        ({0: "en", 5: "h"}, {}),
        ({}, {0: (0.01, 0.02, 0.03), 5: (0.005, 0.005, 0.01)}),
        ({2: "enh", 9: "h"}, {5: (0.005, 0.005, 0.01)}),
    ],
)
def test_fixed_weighted_and_partly_fixed_control(held, weighted):
    net, offsets = gnss(), {5: (0.004, -0.006, 0.01), 9: (-0.003, 0.002, 0.008)}
    result = adjusted(net, control_rows(net, held, weighted, offsets))
    assert_same(result, net, dense(net, held, weighted, offsets=offsets))
    kinds = [*result.observations, *filter(None, [result.weighted_control])]
    assert sum(one.reliability.redundancy.sum() for one in kinds) == pytest.approx(result.dof)


@pytest.mark.parametrize("choice", Correlations)
def test_the_three_stochastic_models(choice):
    net = gnss(9)
    sessions = np.arange(len(net.edges)) % 4
    covariance, baselines = correlated(net, sessions, np.random.default_rng(1))
    used = {
        Correlations.ALL: np.ones((len(sessions),) * 2),
        Correlations.WITHIN_SESSIONS: sessions[:, None] == sessions,
        Correlations.NONE: np.eye(len(sessions)),
    }
    result = adjusted(net, baselines=baselines, model=BaselineModel(correlations=choice))
    covariance = covariance * np.kron(used[choice], np.ones((3, 3)))
    assert_same(result, net, dense(net, HELD, covariance=covariance))


def test_sigmas_are_scaled_in_the_horizon_and_so_are_cross_covariances():
    net = gnss(9)
    covariance, baselines = correlated(net, [0] * len(net.edges), np.random.default_rng(1))
    result = adjusted(net, baselines=baselines, model=BaselineModel(3, 7))
    scaling = along_baselines(net, 3, 7)
    assert_same(result, net, dense(net, HELD, covariance=scaling @ covariance @ scaling))


def test_each_end_of_a_baseline_adds_a_centring_error():
    net = gnss()
    result = adjusted(net, model=BaselineModel(centring=0.002, antenna_height=0.003))
    covariance = block_diag(*net.covariances) + 2 * along_baselines(net, 0.002**2, 0.003**2)
    assert_same(result, net, dense(net, HELD, covariance=covariance))


def test_a_correlated_session_shares_its_set_ups():
    net = gnss(7, radius=500)
    sessions = np.arange(len(net.edges)) % 3
    covariance, baselines = correlated(net, sessions, np.random.default_rng(1))
    same = np.kron(sessions[:, None] == sessions, np.ones((3, 3)))
    model = BaselineModel(centring=0.004, antenna_height=0.004)
    covariance = covariance + 0.004**2 * net.design() @ net.design().T * same
    result = adjusted(net, baselines=baselines, model=model)
    assert_same(result, net, dense(net, HELD, covariance=covariance))


def without_covariances(net, rows):
    lines = net.baseline_rows()
    for row in rows:
        lines[row] = {key: value for key, value in lines[row].items() if key not in UPPER}
    return read_baselines(table(lines))


def test_baselines_without_a_covariance_get_millimetres_and_ppm():
    net = gnss()
    model = BaselineModel(horizontal_sigma=0.003, horizontal_ppm=0.5, vertical_sigma=0.006)
    result = adjusted(net, baselines=without_covariances(net, range(10)), model=model)
    lengths = np.linalg.norm(net.vectors, axis=1)
    default = along_baselines(net, 0.003 + 0.5e-6 * lengths, 0.006 + 2e-6 * lengths)
    covariance = block_diag(*net.covariances)
    covariance[:30, :30] = (default @ default)[:30, :30]
    assert_same(result, net, dense(net, HELD, covariance=covariance))
    assert any("without a covariance: 10" in str(note) for note in result.notes)


def test_a_scale_factor_that_has_nothing_to_scale_draws_a_warning():
    net = gnss()
    baselines = without_covariances(net, range(len(net.edges)))
    notes = adjusted(net, baselines=baselines, model=BaselineModel(3, 3)).notes
    assert any(isinstance(note, Caution) and "no effect" in str(note) for note in notes)


@pytest.mark.parametrize(
    ("datum", "role", "defining"),
    [
        (DatumKind.TOTAL_TRACE, "fixed", range(12)),
        (DatumKind.PARTIAL_TRACE, "fixed", (2, 5, 9)),
        (DatumKind.MINIMAL, "fixed", (2,)),
        (DatumKind.ROLES, "datum", (2, 5, 9)),
        (DatumKind.ROLES, "new", range(12)),
    ],
)
def test_each_free_datum_is_the_s_transformation_of_any_other(datum, role, defining):
    net = gnss()
    rows = net.point_rows(fixed=(2, 5, 9), listed=range(12))
    rows = [row | {"role": role} if row["role"] == "fixed" else row for row in rows]
    result, expected = adjusted(net, rows, datum=datum), dense(net, {7: "enh"})
    shifts = axes(net).reshape(-1, 3)
    chosen = shifts * np.repeat(np.isin(np.arange(12), defining), 3)[:, None]
    s = np.eye(36) - shifts @ np.linalg.solve(chosen.T @ shifts, chosen.T)
    expected.x, expected.qxx = s @ expected.x, s @ expected.qxx @ s.T
    assert result.solution.datum.defect == 3
    assert_same(result, net, expected)


def test_the_order_and_direction_of_the_rows_do_not_matter():
    net = gnss(20)
    rows, order = net.point_rows((0, 7)), np.random.default_rng(0).permutation(len(net.edges))
    first = adjusted(net, rows)
    net.edges, net.vectors = net.edges[:, ::-1], -net.vectors
    second = adjusted(net, rows[::-1], net.baselines(order))
    residuals = first.observations[0].residuals[order]
    np.testing.assert_allclose(second.observations[0].residuals, -residuals, 0, 1e-8)
    ordered = [one.positions[np.argsort(numbers(one))] for one in (first, second)]
    np.testing.assert_allclose(*ordered, 0, 1e-8)


def test_two_parts_each_with_control_have_twice_the_defect():
    one, other = gnss(6), gnss(6, seed=1, lon=34)
    rename = {f"P{i}": f"P{i + 6}" for i in range(6)}
    lines = [
        row | {"id": "b" + row["id"], "from": rename[row["from"]], "to": rename[row["to"]]}
        for row in other.baseline_rows()
    ]
    baselines = read_baselines(table(one.baseline_rows() + lines))
    rows = [*one.point_rows(), other.point_rows()[0] | {"id": "P6"}]
    result = adjusted(one, rows, baselines, datum=DatumKind.PARTIAL_TRACE)
    assert result.solution.datum.defect == 6
    assert result.solution.vtpv == pytest.approx(dense(one).vtpv + dense(other).vtpv, rel=1e-6)
