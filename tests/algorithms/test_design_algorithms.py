"""analysenetwork and optimisenetwork, as a user runs them."""

import json

import numpy as np
import pytest
from plans import make_plan
from pyproj import Transformer
from qgis.core import QgsProcessingException
from qgis_helpers import open_layer, rows_of

TABLES = {"gnss": "BASELINES", "terrestrial": "OBSERVATIONS", "levelling": "LEVELLING"}
TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture
def drawn(make_layer):
    """A plan as a user draws it: points without heights, and lines that miss them a little."""

    def layers(plan, crs="EPSG:5255", miss=3.0):
        move = Transformer.from_crs(5255, crs, always_xy=True).transform
        points = [
            {"id": row["id"], "role": row["role"], "wkt": f"POINT({row['east']} {row['north']})"}
            for row in plan.point_rows()
        ]
        lines = [
            {"wkt": "LINESTRING({} {}, {} {})".format(*move(*a[:2] + miss), *move(*b[:2] - miss))}
            for a, b in plan.places[np.unique([sorted(one[:2]) for one in plan.lines], axis=0)]
        ]
        return {
            "POINTS": make_layer(points, "Point", "EPSG:5255"),
            TABLES[plan.kind]: make_layer(lines, "LineString", crs),
        }

    return layers


@pytest.fixture
def example(examples):
    return {
        "POINTS": examples / "plan/points.geojson",
        "BASELINES": examples / "plan/lines.geojson",
    }


@pytest.mark.parametrize("kind", TABLES)
@pytest.mark.parametrize("crs", ["EPSG:5255", "EPSG:4326"])
def test_drawn_lines_without_any_field_are_a_plan(run, drawn, kind, crs):
    plan = make_plan(kind)
    results = run("analysenetwork", drawn(plan, crs), OUTPUT_OBSERVATIONS=TEMPORARY)
    dense, rows = plan.dense(), rows_of(results["OUTPUT_OBSERVATIONS"])
    # The drawn points have no heights, which shortens the baselines a little.
    assert results["TRACE"] == pytest.approx(dense.eigenvalues.sum(), rel=1e-3)
    assert results["LAMBDA_MAX"] == pytest.approx(dense.eigenvalues[0], rel=1e-3)
    assert sorted((row["from_id"], row["to_id"]) for row in rows) == sorted(
        (f"P{a}", f"P{b}") for a, b, _ in plan.lines
    )
    assert results["SIGMA0"] is None
    assert "reduction" not in run.log.text


def test_points_on_a_web_map_are_planned_in_true_metres(run, drawn, make_layer):
    plan = make_plan("levelling")
    move = Transformer.from_crs(5255, 3857, always_xy=True).transform
    rows = [
        {"id": one["id"], "role": one["role"], "wkt": "POINT({} {})".format(*move(*at[:2]))}
        for one, at in zip(plan.point_rows(), plan.places)
    ]
    given = drawn(plan, "EPSG:3857") | {"POINTS": make_layer(rows, "Point", "EPSG:3857")}
    assert run("analysenetwork", given)["TRACE"] == pytest.approx(plan.dense().qxx.trace(), 1e-5)


def test_a_line_that_ends_nowhere_is_refused_with_its_row(run, drawn):
    plan = make_plan("gnss")
    with pytest.raises(QgsProcessingException, match=r"row \d+: the line ends 141.4 m from"):
        run("analysenetwork", drawn(plan, miss=100))
    with pytest.raises(QgsProcessingException, match="row 1: the line ends 4.2 m"):
        run("analysenetwork", drawn(plan), SNAP=1)
    with pytest.raises(QgsProcessingException, match="could be at"):
        run("analysenetwork", drawn(plan, miss=400), SNAP=5000)
    with pytest.raises(QgsProcessingException, match="no points with positions"):
        run("analysenetwork", BASELINES=drawn(plan)["BASELINES"])
    with pytest.raises(QgsProcessingException, match="a table of lines"):
        run("analysenetwork", POINTS=drawn(plan)["POINTS"])


def test_named_ends_hold_and_the_missing_one_is_matched(run, example, make_layer):
    line = "LINESTRING(486000 4412200, 487300 4411850)"
    rows = [{"wkt": line}, {"from": "101", "wkt": line}, {"from": "N2", "to": "101", "wkt": line}]
    given = example | {"BASELINES": make_layer(rows, "LineString", "EPSG:5255")}
    lines = rows_of(
        run("analysenetwork", given, OUTPUT_OBSERVATIONS=TEMPORARY)["OUTPUT_OBSERVATIONS"]
    )
    assert [(row["from_id"], row["to_id"]) for row in lines] == [
        ("N1", "101"),
        ("101", "N1"),
        ("N2", "101"),
    ]


def test_layers_report_and_json(run, drawn, make_layer, tmp_path):
    plan = make_plan("terrestrial")
    layers = ("POINTS", "ELLIPSES", "RELATIVE_ELLIPSES", "OBSERVATIONS", "COMPONENTS")
    results = run(
        "analysenetwork",
        drawn(plan) | {f"OUTPUT_{name}": tmp_path / f"{name}.shp" for name in layers},
        PAIRS=make_layer([{"from": "P3", "to": "P11"}]),
        CRITERION=1,
        ADEQUATE_REDUNDANCY=0.6,
        OUTPUT_REPORT=tmp_path / "report.html",
        OUTPUT_JSON=tmp_path / "result.json",
    )
    dense = plan.dense()
    assert [row["ell_a"] for row in rows_of(results["OUTPUT_POINTS"])] == pytest.approx(
        dense.majors
    )
    assert results["WEAK"] == (dense.redundancy < 0.6).sum()
    wanted = plan.onto_fixed() @ plan.alberda(0.01, 0.01 / 1000**0.5) @ plan.onto_fixed().T
    assert results["MU"] == pytest.approx(dense.mu(wanted))
    (pair,) = rows_of(results["OUTPUT_RELATIVE_ELLIPSES"])
    assert (pair["from_id"], pair["to_id"]) == ("P3", "P11")

    arrows, shares = open_layer(results["OUTPUT_COMPONENTS"]), dense.eigenvalues / results["TRACE"]
    for rule, share in zip(arrows.renderer().rootRule().children(), shares):
        assert f"{100 * share:.1f} % of the trace" in rule.label()
    for arrow in arrows.getFeatures():
        start, end = arrow.geometry().vertices()
        shift = np.array([end.x() - start.x(), end.y() - start.y()]) / arrow["scale"]
        assert shift == pytest.approx([arrow["b_e"], arrow["b_n"]], abs=1e-9)
    stored = json.loads((tmp_path / "result.json").read_text())
    assert stored["predicted"]["log_det"] == pytest.approx(np.log(dense.eigenvalues).sum())
    assert "Confidence hyperellipsoid" in (tmp_path / "report.html").read_text()


def test_the_realised_precision_is_that_of_the_adjustment(run, examples):
    folder = examples / "four_stations"
    given = {"POINTS": folder / "points.csv", "BASELINES": folder / "baselines.csv"}
    results = run("analysenetwork", given, OUTPUT_POINTS=TEMPORARY)
    adjusted = rows_of(run("adjustgnss", given, OUTPUT_POINTS=TEMPORARY)["OUTPUT_POINTS"])
    assert results["SIGMA0"] == pytest.approx(11.6599, abs=1e-4)
    for row, other in zip(rows_of(results["OUTPUT_POINTS"]), adjusted):
        assert (row["real_a"], row["real_ca"]) == pytest.approx((other["ell_a"], other["conf_a"]))
    run("optimisenetwork", given, ROUNDS=0)
    assert "σ₀ = 11.66" in "".join(run.log.warnings)


@pytest.mark.parametrize(
    ("table", "target", "result", "limit"),
    [
        ("BASELINES", "MAX_ELLIPSE_MM", "MAX_ELLIPSE", 6),
        ("OBSERVATIONS", "MAX_POSITION_MM", "MAX_POSITION", 20),
        ("LEVELLING", "MAX_HEIGHT_MM", "MAX_HEIGHT", 1.2),
    ],
)
def test_an_optimised_plan_analysed_afresh_meets_its_targets(
    run, example, tmp_path, table, target, result, limit
):
    given = {"POINTS": example["POINTS"], table: example["BASELINES"]}
    assert run("analysenetwork", given)[result] > limit / 1e3
    found = run(
        "optimisenetwork",
        given | {target: limit, "CANDIDATE_DISTANCE": 3500, "ROUNDS": 10},
        OUTPUT_PLAN=tmp_path / "plan.gpkg",
        OUTPUT_REPORT=tmp_path / "report.html",
        OUTPUT_JSON=tmp_path / "result.json",
    )
    afresh, rows = (
        run("analysenetwork", given | {table: found["OUTPUT_PLAN"]}),
        rows_of(found["OUTPUT_PLAN"]),
    )
    assert found["TARGETS_MET"] == 1
    assert afresh[result] <= limit / 1e3
    assert afresh["MIN_REDUNDANCY"] >= 0.3
    assert afresh["TRACE"] == pytest.approx(found["TRACE"])
    assert "mdb" not in "".join(run.log.warnings)
    for status in ("kept", "added", "dropped"):
        assert found[status.upper()] == sum(row["status"] == status for row in rows) > 0
    assert {row["status"] for row in rows if row["keep"]} == {"kept"}
    stored = json.loads((tmp_path / "result.json").read_text())
    assert stored["before"]["grades"]["unchecked"] > stored["after"]["grades"]["unchecked"] == 0


@pytest.mark.parametrize("unit", [0, 2])
def test_the_plan_keeps_the_sigmas_and_sets_that_were_given(run, make_layer, unit):
    plan = make_plan("terrestrial", 6)
    sigmas = {"direction": (0.0004, 0, 1.5)[unit], "distance": 0.002}
    rows = [
        {"from": f"P{a}", "to": f"P{b}", "type": word, "sigma": sigmas[word], "set": "first"}
        for a, b, word in plan.lines
    ]
    given = {"POINTS": make_layer(plan.point_rows()), "ANGLE_UNIT": unit}
    more = {"CANDIDATE_DISTANCE": 5000, "ROUNDS": 5, "KEEP": "1, 2", "OUTPUT_PLAN": TEMPORARY}
    found = run("optimisenetwork", given | more, OBSERVATIONS=make_layer(rows))
    assert [row["status"] for row in rows_of(found["OUTPUT_PLAN"])[:2]] == ["kept", "kept"]
    afresh = run("analysenetwork", given, OBSERVATIONS=found["OUTPUT_PLAN"])
    assert afresh["TRACE"] == pytest.approx(found["TRACE"])


def test_candidates_alone_and_a_plan_that_must_stay(run, example):
    given = {"POINTS": example["POINTS"], "CANDIDATES": example["BASELINES"], "ROUNDS": 5}
    with pytest.raises(QgsProcessingException, match="NETWORK_KIND"):
        run("optimisenetwork", given)
    found = run("optimisenetwork", given, NETWORK_KIND=1)
    assert (found["TARGETS_MET"], found["KEPT"], found["UNCHECKED"]) == (0, 0, 1)
    assert "The targets cannot be met" in run.log.warnings
    assert "109–111" in "".join(run.log.warnings)
    found = run("optimisenetwork", example, CANDIDATE_DISTANCE=2500, KEEP_ALL=True, ROUNDS=5)
    assert (found["TARGETS_MET"], found["KEPT"], found["DROPPED"]) == (1, 23, 0)


@pytest.mark.parametrize(
    ("target", "result", "unit"),
    [
        ("MAX_TRACE_MM2", "TRACE", 1e6),
        ("MAX_RADIUS_MM", "MEAN_RADIUS", 1e3),
        ("MAX_LAMBDA_MM2", "LAMBDA_MAX", 1e6),
        ("MAX_LAMBDA_RATIO", "LAMBDA_RATIO", 1),
    ],
)
def test_a_target_on_the_whole_network(run, example, tmp_path, target, result, unit):
    limit, report = 0.9 * unit * run("analysenetwork", example)[result], tmp_path / "plan.html"
    given = {target: limit, "MAX_MDB": 7, "CANDIDATE_DISTANCE": 3000, "ROUNDS": 5}
    found = run("optimisenetwork", example | given, OUTPUT_PLAN=TEMPORARY, OUTPUT_REPORT=report)
    fresh = run("analysenetwork", example, BASELINES=found["OUTPUT_PLAN"])
    assert found["TARGETS_MET"] and 0.8 * limit < unit * fresh[result] <= limit
    assert fresh["MAX_MDB"] <= 7 and f"target {limit:g}" in report.read_text("utf-8")


@pytest.mark.parametrize("by_field", [True, False])
def test_a_candidate_point_bridges_a_gap(run, make_layer, by_field):
    places = {"A": (0, 0), "B": (800, 0), "C": (400, 600), "D": (2000, 0), "E": (2000, 700)}
    places |= {"gap": (1300, 400), "aside": (-500, 500)}
    rows = [
        {"id": name, "role": "fixed" if name == "A" else "new"}
        | {"wkt": f"POINT({486_000 + east} {4_412_000 + north})"}
        | ({"aday": int(name.islower())} if by_field else {})
        for name, (east, north) in places.items()
    ]
    given = {"POINTS": make_layer(rows, "Point", "EPSG:5255"), "NETWORK_KIND": 1}
    given |= {"CANDIDATE_DISTANCE": 1250, "CANDIDATE_POINTS": "" if by_field else "gap, aside"}
    found = run("optimisenetwork", given, MIN_REDUNDANCY=0.25, OUTPUT_POINTS=TEMPORARY)
    assert (found["TARGETS_MET"], found["ADDED_POINTS"]) == (1, "gap")
    assert [row["id"] for row in rows_of(found["OUTPUT_POINTS"])] == list(places)[:-1]
    assert not run.log.warnings


def test_czech_national(run, reference):
    folder = reference / "gnss" / "czech_national"
    given = {"POINTS": folder / "points.csv", "BASELINES": folder / "baselines.csv"}
    results = run("analysenetwork", given)
    assert results["SIGMA0"] == pytest.approx(6.894154, abs=1e-6)
    # From the geocentric normal matrix, built from the tables and factored by SuperLU.
    expected = {
        "TRACE": 0.0047279393,
        "LOG_DET": -136474.7,
        "LAMBDA_MAX": 7.17022577e-05,
        "LAMBDA_MIN": 6.26095426e-09,
    }
    assert {name: results[name] for name in expected} == pytest.approx(expected, rel=1e-6)
    with pytest.raises(QgsProcessingException, match="limited to 3000 coordinates"):
        run("analysenetwork", given, CRITERION=1)
    with pytest.raises(QgsProcessingException, match="limited to 1500 unknowns"):
        run("optimisenetwork", given)


def test_through_qgis_process(qgis_process, example, tmp_path):
    more = {"CANDIDATE_DISTANCE": 2500, "ROUNDS": 5, "OUTPUT_PLAN": tmp_path / "plan.csv"}
    found = qgis_process("optimisenetwork", example | more, MAX_ELLIPSE_MM=6)
    afresh = qgis_process("analysenetwork", example | {"BASELINES": found["OUTPUT_PLAN"]})
    assert afresh["MAX_ELLIPSE"] <= 0.006
