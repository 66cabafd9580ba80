"""Total-station adjustments against a dense solution with numerical derivatives."""

from dataclasses import replace

import numpy as np
import pytest
from dense_survey import dense_survey
from networks import GON
from surveys import ANGULAR, POLAR, SPATIAL, building, mesh, traverse

from nirengi.core.engine.datum import DatumKind
from nirengi.core.network.options.terrestrial_model import TerrestrialModel

KINDS_AND_DEFECTS = [
    (POLAR, 3),
    (("direction",), 4),
    (("distance",), 3),
    (("angle",), 4),
    (("angle", "distance"), 3),
    (("azimuth",), 3),
    (("azimuth", "distance"), 2),
    (SPATIAL, 4),
    (("slope_distance", "zenith"), 4),
    (("direction", "zenith", "height_difference"), 4),
    (("direction", "slope_distance", "height_difference"), 4),
    ((*SPATIAL, "distance", "angle", "azimuth", "height_difference"), 3),
]


def by_row(adjustment, figure):
    found = np.zeros(len(adjustment.network.records))
    for one in adjustment.observations:
        found[one.kind.rows] = figure(one)[:, 0]
    return found


def assert_agrees(adjustment, dense):
    ids, axes = adjustment.ids, adjustment.network.frame.axes
    assert (adjustment.dof, adjustment.solution.datum.defect) == (dense.dof, dense.defect)
    assert adjustment.solution.vtpv == pytest.approx(dense.vtpv, rel=1e-5)
    expected = dense.table(dense.values, ids, axes)
    np.testing.assert_allclose(adjustment.positions, expected, rtol=0, atol=2e-6)
    sigmas = adjustment.precision.sigmas[:, axes] / adjustment.sigma0
    np.testing.assert_allclose(sigmas, dense.table(dense.sigmas, ids, axes), rtol=2e-4, atol=1e-8)
    v = by_row(adjustment, lambda one: one.residuals / (GON if one.kind.angular else 1))
    np.testing.assert_allclose(v, dense.v[: len(v)], atol=1e-6)
    redundancy = by_row(adjustment, lambda one: one.reliability.redundancy)
    np.testing.assert_allclose(redundancy, dense.redundancy[: len(v)], atol=1e-5)
    assert redundancy.sum() + dense.redundancy[len(v) :].sum() == pytest.approx(dense.dof, abs=1e-4)


def list_all(survey):
    survey.roles = dict.fromkeys(survey.truth, "new") | survey.roles
    return survey


def coordinates(*stations, axes=(0, 1, 2)):
    return {(str(station), axis) for station in stations for axis in axes}


@pytest.mark.parametrize(("kinds", "defect"), KINDS_AND_DEFECTS, ids=str)
def test_each_kind_free_and_on_control(kinds, defect):
    survey = list_all(mesh(7, kinds, spacing=150))
    free = survey.adjust(datum=DatumKind.TOTAL_TRACE)
    assert free.solution.datum.defect == defect
    assert_agrees(free, dense_survey(survey, held=set()))
    assert_agrees(survey.adjust(), dense_survey(survey))


@pytest.mark.parametrize("kinds", [POLAR, ("direction",), SPATIAL], ids=str)
def test_the_free_datums_differ_only_in_the_coordinates(kinds):
    survey = list_all(mesh(8, kinds, fixed=(0, 2, 7)))
    partial = survey.adjust(datum=DatumKind.PARTIAL_TRACE)
    assert_agrees(partial, dense_survey(survey, held=set(), datum=coordinates(0, 2, 7)))

    minimal = survey.adjust(datum=DatumKind.MINIMAL)
    pins = np.argwhere(minimal.solution.datum.defining)
    held = {(minimal.ids[station], axis) for station, axis in pins.tolist()}
    assert len(held) == partial.solution.datum.defect and held <= coordinates(0, 2, 7)
    assert_agrees(minimal, replace(dense_survey(survey, held=held), defect=len(held)))
    np.testing.assert_allclose(minimal.solution.residuals, partial.solution.residuals, atol=1e-8)


@pytest.mark.parametrize(
    ("kinds", "defect"), [(POLAR, 1), (("direction",), 2), ((*POLAR, "azimuth"), 0)], ids=str
)
def test_one_fixed_point_leaves_the_rest_of_the_defect_to_the_datum_points(kinds, defect):
    survey = mesh(7, kinds, fixed=(0,))
    survey.roles |= {"5": "datum", "6": "datum"}
    adjustment = survey.adjust()
    assert adjustment.solution.datum.defect == defect
    assert_agrees(adjustment, dense_survey(survey, datum=coordinates(5, 6)))


def test_angles_alone_in_space_leave_the_scale_open():
    survey = list_all(mesh(7, ("direction",)))
    for row in survey.rows[:]:
        survey.measure(row["from"], row["to"], "zenith", hi=0, ht=0)
    free = survey.adjust(datum=DatumKind.TOTAL_TRACE)
    assert free.solution.datum.defect == 5
    assert_agrees(free, dense_survey(survey, held=set()))


def test_plane_spatial_and_levelled_points_mix():
    survey = mesh(7)
    survey.set_up(0, [1, 3, survey.point("mast", 150, 200, 60)], SPATIAL, set="second")
    survey.measure(1, 3, "height_difference")
    survey.measure(3, survey.point("bolt", 0, 0, 4), "height_difference")
    adjustment = survey.adjust()
    assert_agrees(adjustment, dense_survey(survey))
    known = dict(zip(adjustment.ids, np.isfinite(adjustment.positions).tolist()))
    assert (known["4"], known["bolt"]) == ([True, True, False], [False, False, True])


def test_steep_sights_with_instrument_and_target_heights():
    survey = building(floors=1)
    assert_agrees(survey.adjust(), dense_survey(survey))


@pytest.mark.parametrize("kinds", [POLAR, SPATIAL], ids=str)
def test_the_scale_of_the_distances(kinds):
    survey = mesh(7, kinds)
    for row in (row for row in survey.rows if row["type"] not in ANGULAR):
        row["value"] /= 1 + 60e-6
    adjustment = survey.adjust(TerrestrialModel(scale_unknown=True))
    dense, scale = dense_survey(survey, scale=True), adjustment.parameters["scale"]
    assert_agrees(adjustment, dense)
    assert scale.value == pytest.approx(dense.values["scale"], abs=1e-9)
    assert scale.sigma == pytest.approx(adjustment.sigma0 * dense.sigmas["scale"], rel=1e-4)
    assert scale.significant and abs(scale.value - 60e-6) < 3 * scale.sigma


@pytest.mark.parametrize("datum", list(DatumKind)[1:])
def test_a_free_datum_has_no_scale_to_estimate(datum):
    survey = mesh(7)
    adjustment = survey.adjust(TerrestrialModel(scale_unknown=True), datum=datum)
    assert not adjustment.parameters and any("scale" in str(one) for one in adjustment.notes)
    assert adjustment.solution.vtpv == pytest.approx(dense_survey(survey, held=set()).vtpv, 1e-5)


def test_weighted_and_partial_control():
    survey = mesh(7, SPATIAL, fixed=(0, 2, 5, 6))
    points = survey.point_rows()
    points[1] |= {"sigma_e": 0.01, "sigma_n": 0.02, "sigma_h": 0.03}
    points[1]["east"] += 0.015
    points[2]["components"], points[3]["components"] = "h", "n"
    given = [points[1][name] for name in ("east", "north", "h_ortho")]
    weighted = {("2", axis): (given[axis], 0.01 * (axis + 1)) for axis in range(3)}
    held = coordinates(0) | {("5", 2), ("6", 1)}
    assert_agrees(survey.adjust(points=points), dense_survey(survey, held, weighted))


def test_each_set_has_its_own_orientation():
    survey = mesh(6)
    survey.set_up(1, [0, 2, 4], ["direction"], set="2")
    survey.set_up(4, [0, 1, 3], ["direction"], set="2")
    assert_agrees(survey.adjust(), dense_survey(survey))


def test_the_order_of_the_rows_does_not_matter():
    survey = traverse(8, SPATIAL, oriented=True, side_shots=1)
    dense = dense_survey(survey)
    order = survey.rng.permutation(len(survey.rows))
    survey.rows = [survey.rows[row] for row in order]
    assert_agrees(
        survey.adjust(), replace(dense, v=dense.v[order], redundancy=dense.redundancy[order])
    )


def sexagesimal(degrees, form):
    minutes, seconds = divmod(round(degrees * 3600, 6), 60)
    text = form.format(*divmod(int(minutes), 60), seconds)
    return text if "-" in text else text[:-7] + text[-6:]


@pytest.mark.parametrize(
    ("unit", "write", "per_gon"),
    [
        (1, lambda gon: 0.9 * gon, 0.9),
        (2, lambda gon: sexagesimal(0.9 * gon, "{}-{:02}-{:09.6f}"), 3240),
        (2, lambda gon: sexagesimal(0.9 * gon, "{}.{:02}{:09.6f}"), 3240),
    ],
    ids=["degrees", "dashes", "packed"],
)
def test_the_angle_unit_does_not_matter(unit, write, per_gon):
    survey = mesh(6, (*SPATIAL, "angle", "azimuth"))
    dense = dense_survey(survey)
    for row in (row for row in survey.rows if row["type"] in ANGULAR):
        row |= {"value": write(row["value"]), "sigma": row["sigma"] * per_gon}
    assert_agrees(survey.adjust(unit=unit), dense)


def test_default_sigmas_and_centring():
    survey = mesh(6, (*POLAR, "angle", "azimuth", "zenith", "height_difference"), spacing=80)
    model = TerrestrialModel(0.0015 * GON, 0.003, 20.0, 0.004, centring=0.001)
    expected = []
    for row in survey.rows:
        del row["sigma"]
        sigma = {"distance": 0.003 + 20e-6 * row["value"], "height_difference": 0.004}
        variance = sigma.get(row["type"], 0.0015) ** 2
        # What a millimetre at each end, in each plane axis, does to a horizontal value.
        ends = [
            row[end] for end in ("from", "to", "back") if end in row and row["type"] != "zenith"
        ]
        for name, step in ((name, step) for name in ends for step in 0.001 * np.eye(3)[:2]):
            moved = survey.truth | {name: survey.truth[name] + step}
            variance += (survey.value(row, moved) - survey.value(row, survey.truth)) ** 2
        expected.append(np.sqrt(variance) * (GON if row["type"] in ANGULAR else 1))
    found = by_row(survey.adjust(model), lambda one: np.sqrt(one.kind.covariances[:, 0]))
    np.testing.assert_allclose(found, expected, rtol=1e-3)


def test_the_control_test_finds_the_point_that_moved():
    survey = mesh(12, fixed=(0, 3, 5, 8, 11))
    survey.truth["8"] = survey.truth["8"] + (0.06, -0.05, 0)
    adjustment = survey.adjust()
    first, (rejection,) = adjustment.control_test.rounds[0], adjustment.control_test.rejections
    rise = dense_survey(survey).vtpv - dense_survey(survey, held=set()).vtpv
    assert (first.rank, first.form) == (2 * 5 - 3, pytest.approx(rise, rel=1e-4))
    assert adjustment.ids[rejection.station] == "8"
    assert rejection.shift == pytest.approx([-0.06, 0.05], abs=0.008)
