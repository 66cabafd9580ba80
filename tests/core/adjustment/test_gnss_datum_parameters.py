"""Three rotations and a scale between the baselines and the control."""

import numpy as np
import pytest
from gnss_cases import ED50_TM33, PARAMETERS, adjusted, national, numbers
from networks import gnss, horizon
from pyproj import Transformer
from scipy import optimize, stats

from nirengi.core.adjustment.reporting.placement import place
from nirengi.core.adjustment.reporting.result_json import in_usual_unit
from nirengi.core.engine.datum import DatumKind
from nirengi.core.messages import Caution, NetworkError


def estimated(result):
    return np.transpose([in_usual_unit(result.parameters[name]) for name in PARAMETERS])


def cautions(result):
    return " ".join(str(note) for note in result.notes if isinstance(note, Caution))


def test_error_free_baselines_give_the_parameters_of_proj_s_helmert():
    case = national()
    case.net.vectors = np.diff(case.net.truth[case.net.edges], axis=1)[:, 0]
    result = adjusted(case.net, case.rows(), parameters=True, crs=ED50_TM33)
    assert estimated(result)[0] == pytest.approx(list(PARAMETERS.values()), abs=1e-4)
    plane = place(result.solution).plane.positions
    np.testing.assert_allclose(plane, case.plane[numbers(result), :2], 0, 1e-5)
    assert not cautions(result)


def test_values_and_sigmas_are_those_of_a_general_least_squares_solver():
    case = national(9, control=4)
    net, new = case.net, [i for i in range(9) if i not in case.control]
    to_space = Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=33 +x_0=500000 +ellps=intl "
        "+step +proj=cart +ellps=intl"
    )
    truth = np.column_stack(to_space.transform(*case.plane.T))
    truth -= truth.mean(axis=0)
    whiten = np.linalg.inv(np.linalg.cholesky(net.covariances))

    def misfits(unknowns):
        (a, b, c), positions = np.radians(unknowns[:3] / 3600), truth.copy()
        positions[new] += unknowns[4:].reshape(-1, 3)
        matrix = (1 + 1e-6 * unknowns[3]) * np.array([[1, c, -b], [-c, 1, a], [b, -a, 1]])
        vectors = np.linalg.solve(matrix, np.diff(positions[net.edges], axis=1)[:, 0].T).T
        return np.einsum("mij,mj->mi", whiten, vectors - net.vectors).ravel()

    fit = optimize.least_squares(misfits, np.zeros(4 + 3 * len(new)), jac="3-point")
    dof = fit.fun.size - fit.x.size
    sigmas = np.sqrt(np.diag(np.linalg.inv(fit.jac.T @ fit.jac)) * 2 * fit.cost / dof)
    result = adjusted(net, case.rows(), parameters=True, crs=ED50_TM33)
    assert result.dof == dof
    np.testing.assert_allclose(estimated(result), [fit.x[:4], sigmas[:4]], 0, 2e-5)
    assert result.parameters["rx"].critical == pytest.approx(stats.t.ppf(0.975, dof))
    assert all(one.significant for one in result.parameters.values())


def test_control_in_the_frame_of_the_baselines_has_no_significant_parameter():
    case = national()
    result = adjusted(case.net, case.net.point_rows(case.control), parameters=True, alpha=0.01)
    assert len(result.parameters) == 4
    assert not any(one.significant for one in result.parameters.values())


def test_a_classical_datum_without_parameters_draws_a_warning():
    case = national()
    assert "classical datum" in cautions(adjusted(case.net, case.rows(), crs=ED50_TM33))
    assert not cautions(adjusted(case.net, case.net.point_rows(case.control), crs="EPSG:5250"))


def test_two_points_are_too_few():
    with pytest.raises(NetworkError, match=r"at least three fixed points.*has 2 \(P0, P1\)"):
        adjusted(gnss(), gnss().point_rows((0, 1)), parameters=True)


def test_a_free_network_has_no_parameters():
    with pytest.raises(NetworkError, match="free network cannot"):
        adjusted(gnss(), gnss().point_rows(range(4)), parameters=True, datum=DatumKind.TOTAL_TRACE)


def test_points_nearly_in_a_line_leave_the_tilt_to_its_prior():
    net = gnss()
    net.truth[2] = net.truth[:2].mean(axis=0) + 20 * horizon(net.truth[0])[0]
    net.observe(np.random.default_rng(0))
    result = adjusted(net, net.point_rows((0, 1, 2)), parameters=True)
    errors = np.linalg.norm(result.positions - net.truth[numbers(result)], axis=1)
    assert (errors[3:] < 3 * result.precision.spatial[3:]).all()
    assert "do not settle the tilt" in str(result.notes)


def test_positions_without_enough_heights_are_right():
    case = national()
    rows = [row | {"components": "en" if i else "enh"} for i, row in enumerate(case.rows())]
    result = adjusted(case.net, rows, parameters=True, crs=ED50_TM33)
    errors = place(result.solution).plane.positions - case.plane[numbers(result), :2]
    assert (abs(errors) <= 4 * result.precision.sigmas[:, :2] + 1e-6).all()
