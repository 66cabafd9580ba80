"""comparemodels point by point, observation by observation and by δ₀, against dense solutions."""

import numpy as np
import pytest
from dense_survey import dense_survey
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of
from surveys import ANGULAR, mesh, traverse

from nirengi.core.adjustment.comparison import parse_deltas

TABLES = {f"OUTPUT_BY_{name}": "memory:" for name in ("POINT", "OBSERVATION", "DELTA0")}
DELTA0 = 4.132148


@pytest.fixture
def compare(run, make_layer, tmp_path):
    def compare(survey, **more):
        given = {"POINTS": make_layer(survey.point_rows()), "OBSERVATIONS": make_layer(survey.rows)}
        results = run("comparemodels", given | TABLES | more, OUTPUT_REPORT=tmp_path / "a.html")
        return [rows_of(results[name]) for name in TABLES]

    return compare


def column(rows, name):
    return np.array([row[name] for row in rows], dtype=float)


def by_model(rows):
    models = {}
    for row in rows:
        models.setdefault((row["datum"], row["types"], row["weights"]), []).append(row)
    return models


def dense_model(survey, datum, types, weights):
    rows = [row | {"id": str(n + 1)} for n, row in enumerate(survey.rows) if row["type"] in types]
    if weights == "unit":
        rows = [row | {"sigma": 0.001 if row["type"] in ANGULAR else 0.01} for row in rows]
    control = {(name, axis) for name in survey.roles for axis in (0, 1)}
    held, defining = None if datum == "roles" else set(), control if "partial" in datum else None
    return rows, dense_survey(survey, held, datum=defining, rows=rows)


def test_every_point_and_observation_has_the_dense_figures(compare):
    survey = mesh(6, fixed=(0, 2, 5))
    survey.set_up(0, [2, 4, 5], set="far")
    survey.set_up(3, [1, 2, 5], set="far")
    points, observations = map(by_model, compare(survey)[:2])
    assert (len(points), len(observations)) == (24, 12)
    for model in (one for one in points if one[0] != "minimal"):
        rows, dense = dense_model(survey, *model)
        sigma0, ids = np.sqrt(dense.vtpv / dense.dof), [row["id"] for row in points[model]]
        expected = sigma0 * np.hypot(*dense.table(dense.sigmas, ids, (0, 1)).T)
        assert column(points[model], "sigma_p") == pytest.approx(expected, rel=2e-3)
        if found := observations.get(model):
            r, sigmas = dense.redundancy, column(rows, "sigma")
            assert [row["id"] for row in found] == [row["id"] for row in rows]
            assert column(found, "v") == pytest.approx(dense.v, abs=2e-6)
            for name, values in (
                ("r", r),
                ("mdb", DELTA0 * sigmas / np.sqrt(r)),
                ("ext", DELTA0 * np.sqrt(1 / r - 1)),
                ("sigma_adj", sigma0 * dense.adjusted_sigmas),
            ):
                assert column(found, name) == pytest.approx(values, rel=2e-3), (model, name)


def test_each_delta0_gives_its_own_reliability(compare, tmp_path):
    survey = mesh(6)
    rows, r = compare(survey)[2], dense_survey(survey, set()).redundancy
    deltas = np.array([[3.42], [DELTA0], [4.27]])
    assert column(rows, "delta0") == pytest.approx(np.repeat(deltas, len(r)))
    expected = deltas * column(survey.rows, "sigma") / np.sqrt(r)
    assert column(rows, "mdb") == pytest.approx(expected.ravel(), rel=1e-3)
    assert column(rows, "ext") == pytest.approx((deltas * np.sqrt(1 / r - 1)).ravel(), rel=1e-3)
    # At a power of 0.80, δ₀ = 3.42 and 4.13 belong to these levels.
    report = (tmp_path / "a.html").read_text("utf-8")
    assert ">0.0099<" in report and ">0.0010<" in report


def test_a_network_that_needs_its_control_shows_the_constrained_model(compare):
    survey = traverse(6, oriented=True)
    survey.rows = [r for r in survey.rows if r["type"] == "direction" or "far" not in r["to"]]
    _, observations, deltas = compare(survey, DELTAS="5")
    assert {row["datum"] for row in observations} == {"roles"}
    assert len(deltas) == 2 * len(survey.rows)


def test_baselines_keep_their_components_in_a_shapefile(run, examples, tmp_path):
    folder = examples / "four_stations"
    given = {"POINTS": folder / "points.csv", "BASELINES": folder / "baselines.csv"}
    saved = {name: tmp_path / f"{name}.shp" for name in TABLES}
    found = rows_of(run("comparemodels", given | saved)["OUTPUT_BY_OBSERVATION"])
    single = rows_of(run("adjustgnss", given, OUTPUT_BASELINES="memory:")["OUTPUT_BASELINES"])
    for name in ("v_x", "r_y", "mdb_z", "ext_x"):
        constrained = by_model(found)["roles", "baseline", "given"]
        assert column(constrained, name) == pytest.approx(column(single, name), abs=1e-7)


@pytest.mark.parametrize(
    "text", ["3.42; 4.27", "3.42,4.27", "3,42; 4,27", " 3,42, 4,27", "3,42 4,27"]
)
def test_a_list_of_deltas_is_read_with_either_decimal_mark(text):
    assert parse_deltas(text) == [3.42, 4.27]


@pytest.mark.parametrize("text", ["3,4,5", "four", "-1", "nan", "3,42; 4.27", "1 2 3 4 5 6"])
def test_what_is_no_list_of_deltas_is_refused(compare, text):
    with pytest.raises(QgsProcessingException, match="is no list of δ₀"):
        compare(mesh(6), DELTAS=text)
