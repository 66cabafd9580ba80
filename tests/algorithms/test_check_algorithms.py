import csv

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis_helpers import open_layer, rows_of
from scipy.sparse import coo_matrix, csgraph

LAYERS = ("OUTPUT_POINTS", "OUTPUT_KNOWN", "OUTPUT_REPEATS", "OUTPUT_LOOPS")
RUNS = [
    ("A", "B", 1.002, 1.0),
    ("B", "A", -0.998, 1.0),
    ("B", "C", 2.000, 4.0),
    ("C", "A", -2.991, 4.0),
    ("C", "D", 0.500, 2.0),
    ("D", "E", 0.100, 1.0),
]


def read(path):
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def by_axis(row, prefix):
    return [row[f"{prefix}_{axis}"] for axis in "xyz"]


@pytest.fixture
def check(run, tmp_path):
    def check(folder=None, **parameters):
        files = {"POINTS": "points.csv", "BASELINES": "baselines.csv"} if folder else {}
        return run(
            "checkbaselines",
            {name: folder / file for name, file in files.items()},
            **dict.fromkeys((*LAYERS, "OUTPUT_BASELINES"), "TEMPORARY_OUTPUT"),
            OUTPUT_REPORT=tmp_path / "report.html",
            **parameters,
        )

    return check


@pytest.fixture
def level(run, make_layer, tmp_path):
    def level(runs=RUNS, **parameters):
        rows = [dict(zip(("from", "to", "dh", "length_km"), one)) for one in runs]
        return run(
            "checklevelling",
            {"LEVELLING": make_layer(rows)},
            **dict.fromkeys((*LAYERS, "OUTPUT_OBSERVATIONS"), "TEMPORARY_OUTPUT"),
            OUTPUT_REPORT=tmp_path / "report.html",
            **parameters,
        )

    return level


def test_four_stations_gives_the_three_published_tables(check, examples, tmp_path):
    results = check(examples / "four_stations", LOOPS="A,C,D; A,B,C,D")
    (known,) = rows_of(results["OUTPUT_KNOWN"])
    assert by_axis(known, "mm") == pytest.approx([-83.0, 37.3, -81.4], abs=1e-3)
    assert by_axis(known, "ppm") == pytest.approx([31.6, 14.2, 31.0], abs=0.05)
    assert (known["stations"], known["status"], known["over_tol"]) == ("A → B", "failed", 1)

    repeats = [by_axis(row, "ppm") for row in rows_of(results["OUTPUT_REPEATS"])]
    published = [[0.71, 0.65, 0.29], [0.58, 0.76, 1.34], [0.13, 0.11, 1.05]]
    assert np.array(repeats) == pytest.approx(np.array(published), abs=0.006)

    loops = {row["lines"]: row for row in rows_of(results["OUTPUT_LOOPS"])}
    published = {"1, 5, 6": 0.27, "4, 5, 7": 1.94, "1, 4, 8": 1.28, "6, 7, 8": 0.40}
    published["1, 5, 7, 8"] = 0.48
    assert {ids: loops[ids]["ppm"] for ids in published} == pytest.approx(published, abs=0.01)
    assert (loops["1, 5, 7, 8"]["named"], loops["1, 5, 6"]["named"]) == (1, 0)
    assert "31.62" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_tolerances_are_the_users(check, examples):
    folder = examples / "four_stations"
    lax = check(folder, KNOWN_TOLERANCE_MM=100, KNOWN_TOLERANCE_PPM=10)
    assert lax["OVER_TOLERANCE"] == 0
    assert rows_of(lax["OUTPUT_KNOWN"])[0]["tol_mm"] == pytest.approx(100 + 26.25, abs=0.01)
    strict = rows_of(check(folder, TOLERANCE_MM=0, TOLERANCE_PPM=1)["OUTPUT_LOOPS"])
    assert [row["over_tol"] for row in strict] == [int(row["ppm"] > 1) for row in strict]
    assert {row["over_tol"] for row in strict} == {0, 1}


def test_the_planted_blunder_is_the_first_suspect_and_can_be_left_out(check, examples, run):
    results = check(examples / "densification", POINTS_CRS="EPSG:2321")
    suspect = results["SUSPECTS"].split(",")[0]
    row = next(row for row in rows_of(results["OUTPUT_BASELINES"]) if row["id"] == suspect)
    assert (row["from_id"], row["to_id"], row["status"]) == ("1", "10", "suspect")
    assert any("1 → 10" in warning for warning in run.log.warnings)
    again = check(examples / "densification", POINTS_CRS="EPSG:2321", EXCLUDE=suspect)
    assert rows_of(again["OUTPUT_BASELINES"])[int(suspect) - 1]["status"] == "unused"
    assert again["LOOP_COUNT"] == results["LOOP_COUNT"] - 1 == 39 - 15 + 1


@pytest.mark.parametrize(
    ("crs", "cause"), [("EPSG:2322", "central meridian 33°"), ("EPSG:23036", "Gauss-Krüger")]
)
def test_control_in_the_wrong_system_is_named_as_the_cause(check, examples, run, crs, cause):
    check(examples / "densification", POINTS_CRS=crs)
    assert any(cause in warning for warning in run.log.warnings)


def test_points_of_another_network_are_pointed_out(check, examples, run):
    points, baselines = examples / "four_stations", examples / "densification"
    check(POINTS=points / "points.csv", BASELINES=baselines / "baselines.csv")
    assert any("the id that the baselines use" in warning for warning in run.log.warnings)


def test_the_layers_lie_at_the_stations_and_every_feature_has_a_symbol(check, examples):
    folder = examples / "densification"
    results = check(folder, POINTS_CRS="EPSG:2321")
    places = {one["id"]: one.geometry().asPoint() for one in results["OUTPUT_POINTS"].getFeatures()}
    assert len(places) == 15
    for given in read(folder / "points.csv"):
        assert places[given["id"]].distance(float(given["east"]), float(given["north"])) < 1e-3
    for line in results["OUTPUT_BASELINES"].getFeatures():
        assert line.geometry().asPolyline() == [places[line["from_id"]], places[line["to_id"]]]
    for name in ("OUTPUT_POINTS", "OUTPUT_BASELINES", "OUTPUT_KNOWN", "OUTPUT_LOOPS"):
        layer = open_layer(results[name])
        assert layer.crs().authid() == "EPSG:2321"
        symbols = {category.value() for category in layer.renderer().categories()}
        assert {row["status"] for row in rows_of(layer)} <= symbols


def test_known_points_can_be_listed_by_id(check, examples, make_layer):
    folder = examples / "four_stations"
    rows = [{name: row[name] for name in ("id", *"xyz")} for row in read(folder / "points.csv")]
    given = {"POINTS": make_layer(rows), "BASELINES": folder / "baselines.csv"}
    assert rows_of(check(**given)["OUTPUT_KNOWN"]) == []
    (known,) = rows_of(check(**given, FIXED_POINTS="A, B")["OUTPUT_KNOWN"])
    assert known["mm_x"] == pytest.approx(-83.0, abs=1e-3)
    with pytest.raises(QgsProcessingException, match="Q are not in the table"):
        check(**given, FIXED_POINTS="A, Q")


def test_single_sessions_and_spurs_are_marked_without_any_points(check, make_layer, tmp_path):
    places = {"A": (0, 0, 0), "B": (900, 0, 0), "C": (0, 900, 0), "D": (900, 900, 0)}
    places["<b>E"] = (0, 0, 900)
    lines = [("A", "B", 1), ("B", "C", 1), ("C", "A", 1), ("B", "D", 2), ("D", "C", 2)]
    rows = [
        {"from": start, "to": end, "session": session}
        | dict(zip(("dx", "dy", "dz"), np.subtract(places[end], places[start], dtype=float)))
        for start, end, session in [*lines, ("D", "<b>E", 2)]
    ]
    results = check(BASELINES=make_layer(rows))
    marks = {row["lines"]: row["single_ses"] for row in rows_of(results["OUTPUT_LOOPS"])}
    assert marks == {"1, 2, 3": 1, "2, 4, 5": 0}
    statuses = [row["status"] for row in rows_of(results["OUTPUT_BASELINES"])]
    assert statuses == 5 * ["ok"] + ["unchecked"]
    assert (results["UNCHECKED"], results["FAILURES"]) == (1, 0)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;E" in report and "<b>E" not in report


def test_a_loop_that_does_not_exist_is_refused_and_nothing_is_written(check, examples, tmp_path):
    with pytest.raises(QgsProcessingException, match="names the station Q"):
        check(examples / "four_stations", LOOPS="A, B, Q")
    assert not list(tmp_path.iterdir())


def test_every_czech_baseline_that_is_no_bridge_is_in_a_short_loop(check, reference):
    results = check(reference / "gnss" / "czech_national")
    lines = rows_of(results["OUTPUT_BASELINES"])
    names, ends = np.unique([(row["from_id"], row["to_id"]) for row in lines], return_inverse=True)
    ends = np.sort(ends.reshape(-1, 2))
    pairs, link = np.unique(ends, axis=0, return_inverse=True)

    def islands(kept):
        graph = coo_matrix((np.ones(len(kept)), kept.T), shape=(len(names),) * 2)
        return csgraph.connected_components(graph, directed=False)[0]

    loops = rows_of(results["OUTPUT_LOOPS"])
    assert len({row["stations"] for row in loops}) == len(pairs) - len(names) + islands(pairs)
    assert np.median([row["stations"].count("→") for row in loops]) <= 4
    for lone in {int(index) for index, row in zip(link.ravel(), lines) if not row["n_loops"]}:
        assert islands(np.delete(pairs, lone, axis=0)) > islands(pairs)


def test_levelling_runs_loops_and_benchmarks_against_k_root_km(level, make_layer):
    benchmarks = make_layer([{"id": "A", "h_ortho": 100.0}, {"id": "D", "h_ortho": 103.4}])
    results = level(
        POINTS=benchmarks,
        FIXED_POINTS="A, D",
        RUN_TOLERANCE=3,
        LOOP_TOLERANCE=4,
        BENCHMARK_TOLERANCE=10,
    )
    expected = {
        "OUTPUT_REPEATS": ("A → B", 4, 3, "failed"),
        "OUTPUT_LOOPS": ("A → B → C → A", 9, 4 * np.sqrt(9), "ok"),
        "OUTPUT_KNOWN": ("A → C → D", 91, 10 * np.sqrt(6), "failed"),
    }
    for output, (stations, misclosure, tolerance, status) in expected.items():
        (row,) = rows_of(results[output])
        assert (row["stations"], row["status"]) == (stations, status)
        assert (row["mm"], row["tol_mm"]) == pytest.approx((misclosure, tolerance))
    assert (results["FAILURES"], results["UNCHECKED"]) == (2, 1)


def test_a_levelling_blunder_is_traced_to_its_run(level):
    results = level(
        [("A", "B", 1.1, 1), ("B", "A", -1.0, 1), ("B", "C", 2.0, 1), ("C", "A", -3, 1)]
    )
    assert results["SUSPECTS"] == "1"
    assert rows_of(results["OUTPUT_OBSERVATIONS"])[0]["blunder_mm"] == pytest.approx(100)


def test_a_back_run_with_the_forward_sign_is_explained(level, run):
    level([("A", "B", 1.002, 1), ("B", "A", 1.001, 1), ("B", "C", 2.0, 1), ("C", "B", -2.1, 1)])
    assert any("the other sign: 1 of 2" in warning for warning in run.log.warnings)


def test_the_checks_run_from_the_command_line(qgis_process, examples, tmp_path):
    results = qgis_process(
        "checklevelling",
        POINTS=examples / "levelling" / "points.csv",
        LEVELLING=examples / "levelling" / "levelling.csv",
        OUTPUT_OBSERVATIONS=tmp_path / "lines.gpkg",
    )
    lines = rows_of(results["OUTPUT_OBSERVATIONS"])
    assert len(lines) == len(read(examples / "levelling" / "levelling.csv"))
    assert results["UNCHECKED"] == 0


def test_the_misnamed_line_of_a_digital_level_book_is_the_only_suspect(run, reference):
    book = reference / "fieldbooks" / "dna03.gsi"
    runs = run("import", INPUT=book, OUTPUT_LEVELLING="TEMPORARY_OUTPUT")["OUTPUT_LEVELLING"]
    suspects = run("checklevelling", LEVELLING=runs)["SUSPECTS"].split(",")
    named = [(row["from"], row["to"]) for row in rows_of(runs) if row["id"] in suspects]
    assert named == [("I", "N")]
