"""What the first page of an adjustment's report vouches for."""

import csv
import html
import re

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer


@pytest.fixture
def report(run, tmp_path):
    def first_page(algorithm, given, **more):
        run(algorithm, given | more, OUTPUT_REPORT=tmp_path / "report.html")
        first_page.whole = (tmp_path / "report.html").read_text(encoding="utf-8")
        cover = re.search(r'<section class="cover">(.*?)</section>', first_page.whole)[1]
        rows = re.findall(r"<th>(.*?)</th><td>(.*?)</td>", cover)
        return {html.unescape(label): html.unescape(value) for label, value in rows}

    yield first_page
    QgsProject.instance().clear()


def tables(examples, name, lines="baselines"):
    return {one.upper(): examples / name / f"{one}.csv" for one in ("points", lines)}


def test_it_says_who_left_out_what(report, examples):
    given = tables(examples, "densification") | {"POINTS_CRS": "EPSG:2321"}
    page = report("densify", given, EXCLUDE="1", CLIENT="<b>Belediye</b>")
    assert page["Client"] == "<b>Belediye</b>" and "<b>Belediye" not in report.whole
    assert page["Sources"] == "points.csv; baselines.csv"
    assert page["Coordinate system"] == "ED50 / TM33 (EPSG:2321)"
    assert "Three rotations and a scale" in page["Datum"]
    assert page["Held in position and height"] == "“1”; “4”; “5”"
    assert "Levelled heights used" not in page
    assert page["Left out by the surveyor"] == "Baseline 1 → 3 (id 1)"
    assert page["Removed by the outlier test"] == "Baseline 1 → 10, ΔY (id 4)"
    assert page["Control rejected by the control test"] == "“9”"
    assert "as new points: “9” (" in report.whole

    page = report("densify", given, RELEASE="9")
    assert page["Control released by the surveyor"] == "“9”"
    assert "Control rejected by the control test" not in page


@pytest.mark.parametrize(
    "options, datum, label, points",
    [
        ({}, "Tied to the control", "Held in position", "“N1”; “N2”; “N3”; “N4”"),
        ({"DATUM": 2}, "Free network", "Fitted to, but not held", "“N1”; “N2”; “N3”; “N4”"),
        ({"RELEASE": "N2,N3,N4"}, "datum defect of 1", "Held in position", "“N1”"),
    ],
)
def test_the_datum_is_the_one_that_was_used(report, examples, options, datum, label, points):
    page = report("adjustterrestrial", tables(examples, "total_station", "observations"), **options)
    assert datum in page["Datum"] and page[label] == points
    assert ("Left out" in page) == ("RELEASE" not in options)


def test_a_point_held_along_one_axis_is_not_called_held_in_position(report, examples, make_layer):
    given = tables(examples, "total_station", "observations")
    with open(given["POINTS"], encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["id"] in ("N1", "N2")]
    points = make_layer([rows[0] | {"components": "en"}, rows[1] | {"components": "n"}])
    page = report("adjustterrestrial", given, POINTS=points)
    assert (page["Held in position"], page["Held in northing"]) == ("“N1”", "“N2”")


def test_levelled_control_is_not_called_free_nor_its_h_ellipsoidal(report, examples, tmp_path):
    given, levelled = tables(examples, "densification"), tmp_path / "levelled.csv"
    levelled.write_text(given["POINTS"].read_text().replace("h_ell", "h_ortho"))
    page = report("densify", given, POINTS=levelled, POINTS_CRS="EPSG:2321")
    assert page["Datum"].startswith("Tied") and "“1”" in page["Levelled heights used"]
    assert "Approximate h" in report.whole and "Ellipsoidal h" not in report.whole


def test_a_survey_names_its_field_files_and_a_selection_is_declared(
    report, run, examples, tmp_path
):
    files = [str(path) for path in tables(examples, "four_stations").values()]
    run("import", INPUT=files, OUTPUT_SURVEY=tmp_path / "job.gpkg")
    page = report("adjustgnss", {"SURVEY": tmp_path / "job.gpkg"})
    assert sorted(page["Sources"].split("; ")) == ["baselines.csv", "job.gpkg", "points.csv"]

    layer = QgsVectorLayer(f"{tmp_path / 'job.gpkg'}|layername=baselines", "Lines")
    QgsProject.instance().addMapLayer(layer).selectByIds(list(range(2, 9)))
    some = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    page = report("adjustgnss", {"SURVEY": tmp_path / "job.gpkg", "BASELINES": some})
    assert page["Only the surveyor's selection was read of"] == "Lines"


def test_long_lists_are_whole_at_the_end_and_every_point_on_request(report, make_layer):
    rows = [{"from": f"R{i}", "to": f"R{i + 1}", "dh": 1.0, "sigma": 0.001} for i in range(400)]
    spare = [row | {"use": 0} for row in rows[:9]]
    given = {
        "POINTS": make_layer([{"id": "R0", "h_ortho": 1000.0, "role": "fixed"}]),
        "LEVELLING": make_layer([row | {"use": 1} for row in rows] + spare),
    }
    page = report("adjustlevelling", given)
    assert "9 in all" in page["Switched off in the data (use = 0)"]
    assert "R8 → R9 (id 409)" in report.whole and ">1001.0000<" not in report.whole
    report("adjustlevelling", given, FULL_LIST=True)
    assert all(f">{1000 + i}.0000<" in report.whole for i in range(401))
