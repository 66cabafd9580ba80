import numpy as np
import pytest
import surveys
from qgis.core import QgsProcessingException
from qgis_helpers import open_layer, rows_of
from surveys import SPATIAL
from traverses import in_rounds, ring, spoil

LAYERS = ("OUTPUT_POINTS", "OUTPUT_MEANS", "OUTPUT_TRAVERSES", "OUTPUT_REPEATS", "OUTPUT_SETUPS")


@pytest.fixture
def check(run, make_layer, tmp_path):
    def check(survey, **parameters):
        points = survey.point_rows()
        return run(
            "checkterrestrial",
            {"POINTS": make_layer(points) if points else None},
            OBSERVATIONS=make_layer(survey.rows),
            **{**dict.fromkeys(LAYERS, "TEMPORARY_OUTPUT"), **parameters},
            OUTPUT_REPORT=tmp_path / "report.html",
        )

    return check


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "shp"])
def test_the_means_adjust_to_the_truth(check, run, make_layer, tmp_path, suffix):
    survey = surveys.traverse(6, SPATIAL, oriented=True, side_shots=1, noise=0)
    results = check(in_rounds(survey, 3, 50, 0.005, 0.005), OUTPUT_MEANS=tmp_path / f"m.{suffix}")
    assert (results["FAILURES"], results["SUSPECTS"]) == (0, "")
    adjusted = run(
        "adjustterrestrial",
        POINTS=make_layer(survey.point_rows()),
        OBSERVATIONS=results["OUTPUT_MEANS"],
        OUTPUT_POINTS="TEMPORARY_OUTPUT",
    )
    rows = rows_of(adjusted["OUTPUT_POINTS"])
    assert len(rows) == len(survey.truth)
    for row in rows:
        place = [row[name] for name in surveys.FIELDS]
        assert place == pytest.approx(survey.truth[row["id"]], abs=0.002)


def test_a_blunder_is_in_the_results_the_layers_and_the_report(check, tmp_path):
    survey = surveys.traverse(8, SPATIAL, oriented=True)
    (wrong,) = spoil(survey, 3, 4, "direction", 1.0)
    results = check(survey)
    assert (results["FAILED_TRAVERSES"], results["SUSPECT_PLACES"]) == (1, "3")
    assert wrong in results["SUSPECTS"].split(",")
    traverse = rows_of(results["OUTPUT_TRAVERSES"])[0]
    assert (traverse["status"], traverse["legs"]) == ("failed", 7)
    assert traverse["angular"] == pytest.approx(1000, abs=10)
    means = rows_of(results["OUTPUT_MEANS"])
    assert {row["from"] for row in means if row["status"] == "suspect"} == {"3"}
    assert open_layer(results["OUTPUT_MEANS"]).renderer().classAttribute() == "status"
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "point to the angle at 3," in report and "Traverse 1: 0 – 1 – 2" in report
    assert check(survey, EXCLUDE=wrong)["FAILURES"] == 0


def test_names_stay_text_in_the_report(check, tmp_path):
    survey = surveys.traverse(4)
    for row in survey.rows:
        row.update({end: "<b>{x}" for end in ("from", "to") if row[end] == "1"})
    spoil(survey, 2, "<b>{x}", "distance", 1)
    check(survey)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;{x}" in report and "<b>{x}" not in report


@pytest.mark.parametrize(
    "kind", [*surveys.ANGULAR, "distance", "slope_distance", "height_difference"]
)
def test_a_single_reading_of_any_type_is_passed_on_unchecked(check, kind):
    survey = surveys.Survey()
    survey.rows = [{"from": "A", "to": "B", "back": "C", "type": kind, "value": 90.0}]
    results = check(survey)
    (mean,) = rows_of(results["OUTPUT_MEANS"])
    assert (mean["value"], mean["status"]) == (pytest.approx(90), "unchecked")
    assert (results["FAILURES"], results["UNCHECKED"]) == (0, 1)


def test_a_closing_point_under_a_new_name_is_noticed_and_can_be_joined(check, run):
    survey = ring(6, fixed=(0, 1))
    for row in survey.rows:
        row["to"] = "end" if (row["from"], row["to"]) == ("5", "0") else row["to"]
    survey.rows = [row for row in survey.rows if (row["from"], row["to"]) != ("0", "5")]
    assert check(survey)["TRAVERSE_COUNT"] == 1 and "fall on earlier ones: end=0." in run.log.text
    results = check(survey, SAME_POINTS="end=0")
    assert (results["TRAVERSE_COUNT"], results["FAILURES"]) == (2, 0)
    assert "end" not in {row["to"] for row in rows_of(results["OUTPUT_MEANS"])}
    for text, error in (
        ("ned=0", "ned=0 does not name"),
        ("end=5", "two of its points"),
        ("end=0, 0=1", "both"),
    ):
        with pytest.raises(QgsProcessingException, match=error):
            check(survey, SAME_POINTS=text)


def test_a_table_with_no_row_in_use_is_refused(check):
    survey = surveys.traverse(3)
    survey.rows = [{**row, "use": 0} for row in survey.rows]
    with pytest.raises(QgsProcessingException, match="no row in use"):
        check(survey)


def test_a_leica_field_book_goes_from_import_through_the_means_to_an_adjustment(
    run, make_layer, reference
):
    book = reference / "fieldbooks" / "network.gsi"
    readings = run("import", INPUT=book, OUTPUT_OBSERVATIONS="TEMPORARY_OUTPUT")
    checked = run(
        "checkterrestrial",
        OBSERVATIONS=readings["OUTPUT_OBSERVATIONS"],
        DISTANCE_MM=1,
        DISTANCE_PPM=0,
        OUTPUT_MEANS="TEMPORARY_OUTPUT",
    )
    means = rows_of(checked["OUTPUT_MEANS"])
    assert len(means) == 300 and {row["n"] for row in means} == {14}
    first = {row["type"]: row for row in means if (row["from"], row["to"]) == ("BP04", "BP03")}
    values = [first[kind]["value"] for kind in ("direction", "zenith", "slope_distance")]
    assert values == pytest.approx([169.014001, 99.559941, 29.462], abs=1e-6)
    assert (first["zenith"]["hi"], first["zenith"]["ht"]) == pytest.approx((1.538, 1.565))

    adjusted = run(
        "adjustterrestrial", OBSERVATIONS=checked["OUTPUT_MEANS"], OUTPUT_POINTS="TEMPORARY_OUTPUT"
    )
    at = {row["id"]: (row["east"], row["north"]) for row in rows_of(adjusted["OUTPUT_POINTS"])}
    assert np.hypot(*np.subtract(at["BP04"], at["SP08"])) == pytest.approx(107.0547, abs=0.0003)

    zeniths = {(row["set"], row["to"]): row["value"] for row in means if row["type"] == "zenith"}
    flat = [row for row in means if row["type"] == "direction"]
    for row in (row for row in means if row["type"] == "slope_distance"):
        sine = np.sin(zeniths[row["set"], row["to"]] * np.pi / 200)
        flat.append(row | {"type": "distance", "value": row["value"] * sine})
    in_plane = run("adjustterrestrial", OBSERVATIONS=make_layer(flat))
    assert (in_plane["DOF"], in_plane["SIGMA0"]) == (137, pytest.approx(0.5205, abs=1e-4))


def test_a_carlson_traverse_closes_once_its_closing_point_is_named(run, reference):
    outputs = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_OBSERVATIONS"), "TEMPORARY_OUTPUT")
    book = run("import", INPUT=reference / "fieldbooks" / "traverse.rw5", **outputs)
    given = {"POINTS": book["OUTPUT_POINTS"], "OBSERVATIONS": book["OUTPUT_OBSERVATIONS"]}
    assert run("checkterrestrial", given)["TRAVERSE_COUNT"] == 0
    assert "1087=103" in run.log.text and "1093=104" in run.log.text
    names = "1087=103, 1093=104"
    checked = run("checkterrestrial", given, SAME_POINTS=names, OUTPUT_TRAVERSES="TEMPORARY_OUTPUT")
    (loop,) = rows_of(checked["OUTPUT_TRAVERSES"])
    # The logger's own coordinates of 1087 lie 14 mm from 103, after 4.6 km.
    assert (loop["kind"], loop["legs"]) == ("loop", 19) and loop["ratio"] > 100_000
