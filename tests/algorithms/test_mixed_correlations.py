"""Correlated observations and control, against the equivalent uncorrelated adjustment."""

import numpy as np
import pytest
from mixed_surveys import controlled_survey, write_rows
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of

FIGURES = ("east", "north", "h_ell", "sigma_e", "sigma_n", "sigma_h")
VALUE, SIGMA = "value (gon/m)", "sigma (gon/m)"


@pytest.fixture
def adjust(run, tmp_path):
    def adjust(survey, imported=False, **tables):
        given = survey.write(tmp_path)
        for name, rows in tables.items():
            given[name] = write_rows(tmp_path / f"{name.lower()}.csv", rows)
        if imported:
            options = {"POINTS_CRS": survey.crs, "OUTPUT_SURVEY": tmp_path / "survey.gpkg"}
            given = {"SURVEY": run("import", options, FOLDER=tmp_path)["OUTPUT_SURVEY"]}
        results = run("adjustnetwork", given, OUTPUT_POINTS="memory:")
        rows = sorted(rows_of(results["OUTPUT_POINTS"]), key=lambda row: row["id"])
        figures = np.array([[row[name] or 0 for name in FIGURES] for row in rows])
        return results["DOF"], results["SIGMA0"], figures

    return adjust


def assert_same(one, other):
    assert one[:2] == pytest.approx(other[:2], rel=1e-4)
    np.testing.assert_allclose(one[2], other[2], rtol=0, atol=2e-6)


@pytest.mark.parametrize("imported", [False, True])
def test_angles_that_share_a_sight_equal_their_directions(adjust, imported):
    survey, angles, pairs, last = controlled_survey(), [], [], None
    expected = adjust(survey)
    for row in (row for row in survey.observations if row["type"] == "direction"):
        if last and last["set"] == row["set"]:
            if angles and angles[-1]["set"] == row["set"]:
                pairs.append({"first": len(angles), "second": len(angles) + 1, "correlation": -0.5})
            value, sigma = (row[VALUE] - last[VALUE]) % 400, row[SIGMA] * 2**0.5
            angles.append(row | {"type": "angle", "back": last["to"], VALUE: value, SIGMA: sigma})
        last = row
    survey.observations = angles + [r for r in survey.observations if r["type"] != "direction"]
    assert len(pairs) == 4
    assert_same(adjust(survey, imported, OBSERVATION_CORRELATIONS=pairs), expected)


def blocks(pairs, variance):
    return [
        {"first": first, "second": second, **dict.fromkeys(("cee", "cnn", "chh"), variance)}
        for first, second in pairs
    ]


@pytest.mark.parametrize("imported", [False, True])
def test_an_error_that_all_control_shares_only_adds_to_the_sigmas(adjust, imported):
    survey, names = controlled_survey(), ("N1", "N2", "N3", "N4")
    own = blocks(zip(names, names), 0.004**2)
    apart = adjust(survey, CONTROL_COVARIANCES=own)
    shared = [(one, other) for one in names for other in names if one < other]
    rows = blocks(zip(names, names), 0.004**2 + 0.01**2) + blocks(shared, 0.01**2)
    together = adjust(survey, imported, CONTROL_COVARIANCES=rows)
    sigmas = apart[2][:, 3:]
    sigmas[:] = np.hypot(sigmas, 0.01 * apart[1]) * (sigmas > 0)
    np.testing.assert_allclose(together[2], apart[2], rtol=0, atol=3e-5)


def test_a_covariance_that_is_not_positive_is_refused(adjust):
    rows = blocks([("N1", "N1"), ("N2", "N2")], 1e-4) + blocks([("N1", "N2")], 2e-4)
    with pytest.raises(QgsProcessingException, match="not positive definite"):
        adjust(controlled_survey(), CONTROL_COVARIANCES=rows)


def test_a_sinex_solution_counts_once(run, reference, tmp_path):
    sinex, survey = reference / "sinex" / "auspos_str1.snx", tmp_path / "survey.gpkg"
    given = {"SURVEY": survey, "FIXED_POINTS": "ALIC", "OUTPUT_POINTS": "memory:"}
    run("import", INPUT=[str(sinex)], OUTPUT_SURVEY=survey)
    assert len(rows_of(run("adjustnetwork", given)["OUTPUT_POINTS"])) == 15

    vector = {"dx": 100, "dy": 100, "dz": 50, "sx": 0.002, "sy": 0.002, "sz": 0.002}
    new = write_rows(tmp_path / "new.csv", [{"from": "ALIC", "to": "NEW", **vector}])
    run("import", INPUT=[str(sinex), str(new)], OUTPUT_SURVEY=survey)
    points = {row["id"]: row for row in rows_of(run("adjustnetwork", given)["OUTPUT_POINTS"])}
    assert points["NEW"]["x"] == pytest.approx(-4052052.96884 + 100, abs=1e-5, rel=0)
    assert points["NEW"]["sigma_x"] == pytest.approx(np.hypot(0.00135326, 0.002), rel=1e-4)


def test_an_empty_variance_leaves_the_point_its_own_sigma(adjust):
    survey, names = controlled_survey(), ("N1", "N2", "N3", "N4")
    rows = blocks(zip(names, names), 0.004**2)
    expected = adjust(survey, CONTROL_COVARIANCES=rows)
    for row, point in zip(rows, survey.points):
        row["chh"], point["sigma_h"] = None, 0.004
    assert_same(adjust(survey, CONTROL_COVARIANCES=rows), expected)
    rows[0] |= {"cee": None, "cen": 1e-6}
    with pytest.raises(QgsProcessingException, match="cee.*A value is needed"):
        adjust(survey, CONTROL_COVARIANCES=rows)
