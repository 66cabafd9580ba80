"""The client's files, read back by other programs: GDAL, poppler and the csv module."""

import csv
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from mixed_surveys import mountain_survey
from office_jobs import OfficeJob
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsLayoutItemMap,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop
from qgis_helpers import Log, rows_of

EXAMPLES = {
    "densification": ("densify", "BASELINES", "BASELINES", "EPSG:2321"),
    "four_stations": ("adjustgnss", "BASELINES", "BASELINES", None),
    "total_station": ("adjustterrestrial", "OBSERVATIONS", "OBSERVATIONS", "EPSG:5255"),
    "levelling": ("adjustlevelling", "LEVELLING", "OBSERVATIONS", "EPSG:5255"),
}
NO_FILES = dict.fromkeys(["OUTPUT_LIST", "OUTPUT_DXF", "OUTPUT_PLAN"])


@pytest.fixture
def adjusted(run, examples, tmp_path):
    """The inputs of `deliver` from an example."""

    def adjust(example, **more):
        algorithm, table, lines, crs = EXAMPLES[example]
        given = {
            "POINTS": examples / example / "points.csv",
            table: examples / example / f"{table.lower()}.csv",
            "POINTS_CRS": crs,
            "OUTPUT_POINTS": tmp_path / "points.gpkg",
            f"OUTPUT_{lines}": tmp_path / "lines.gpkg",
        }
        results = run(algorithm, given | more)
        return {name: results[f"OUTPUT_{name}"] for name in ("POINTS", lines)}

    yield adjust
    QgsProject.instance().clear()


@pytest.fixture
def listed(run, tmp_path):
    def deliver(inputs, **more):
        run("deliver", inputs | NO_FILES | more, OUTPUT_LIST=tmp_path / "list.csv")
        with open(tmp_path / "list.csv", encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))

    return deliver


def features(path, layer=0):
    source = ogr.Open(str(path))
    return [one.Clone() for one in source.GetLayer(layer)]


def printed(path):
    if shutil.which("pdftotext") is None:
        pytest.skip("poppler is not installed")
    text = subprocess.run(["pdftotext", str(path), "-"], capture_output=True, check=True).stdout
    return " ".join(text.decode().split())


def test_the_turkish_order_has_the_easting_as_y(adjusted, listed):
    rows = listed(adjusted("densification"), COLUMNS="name, Y, X, h")
    assert rows[0] == ["Point", "Easting Y (m)", "Northing X (m)", "Ellipsoidal height (m)"]
    assert rows[1] == ["1", "466245.463", "4397545.116", "1247.191"]  # held, as in points.csv
    assert [row[0] for row in rows[1:]] == [str(number) for number in range(1, 16)]


def test_axes_decimals_and_bare_rows(adjusted, listed):
    options = {"LIST_AXES": 1, "DECIMALS": 2, "HEIGHT_DECIMALS": 1, "HEADINGS": False}
    rows = listed(adjusted("densification"), COLUMNS="X Y height name", **options)
    assert rows[0] == ["466245.46", "4397545.12", "1247.2", "1"]


def test_an_ellipsoidal_height_is_never_listed_as_orthometric(adjusted, listed, tmp_path):
    with pytest.raises(QgsProcessingException, match="only a geoid turns one into the other"):
        listed(adjusted("densification"), COLUMNS="name, Y, X, H")
    assert not (tmp_path / "list.csv").exists()


def test_levelled_control_gives_orthometric_heights_and_no_alarm(
    adjusted, listed, run, examples, tmp_path
):
    points, given = tmp_path / "levelled.csv", examples / "densification" / "points.csv"
    points.write_text(given.read_text().replace("h_ell", "h_ortho"))
    inputs = adjusted("densification", POINTS=points)
    rows = listed(inputs)
    assert rows[0][3:] == ["Orthometric height (m)"] and rows[1][3] == "1247.191"
    assert run.log.warnings == [] and "rest on the levelled control" in run.log.text
    with pytest.raises(QgsProcessingException, match="means “Ellipsoidal height"):
        listed(inputs, COLUMNS="name h")
    with pytest.raises(QgsProcessingException, match="off by the geoid height"):
        listed(inputs, COLUMNS="name ecef_x")


@pytest.mark.parametrize("with_geoid", [False, True])
def test_a_mixed_network_has_a_true_h_only_with_a_geoid(run, listed, tmp_path, with_geoid):
    survey = mountain_survey(0)
    for name in ("N1", "N2", "N3", "N4"):
        survey.fix(name, "east", "north", "h_ortho")
    if with_geoid:
        survey.list_geoid()
    outputs = {"OUTPUT_POINTS": tmp_path / "p.gpkg", "OUTPUT_REPORT": tmp_path / "r.html"}
    inputs = {"POINTS": run("adjustnetwork", survey.write(tmp_path) | outputs)["OUTPUT_POINTS"]}
    report = outputs["OUTPUT_REPORT"].read_text(encoding="utf-8")
    assert ("Ellipsoidal h" in report) == ("come from a geoid" in report) == with_geoid
    if with_geoid:
        heights = {row[0]: row[1] for row in listed(inputs, COLUMNS="name h")}
        assert float(heights["N1"]) == pytest.approx(survey.of("N1", "h_ell")["h_ell"], abs=0.02)
    else:
        with pytest.raises(QgsProcessingException, match="means “Ellipsoidal height"):
            listed(inputs, COLUMNS="name h")


def test_heights_with_an_arbitrary_zero_are_not_called_orthometric(run, listed, make_layer):
    lines = [("A", "B", 1.5), ("B", "C", 2.0), ("C", "A", -3.5)]
    levelling = make_layer([dict(zip(("from", "to", "dh"), line)) for line in lines])
    benchmark = make_layer([{"id": "A", "h_ortho": 900.0, "role": "datum"}])
    for points, title in ((None, "Local height, on no datum"), (benchmark, "Orthometric height")):
        given = {"POINTS": points, "LEVELLING": levelling, "OUTPUT_POINTS": "TEMPORARY_OUTPUT"}
        rows = listed({"POINTS": run("adjustnetwork", given)["OUTPUT_POINTS"]}, COLUMNS="name H")
        assert rows[0][1] == f"{title} (m)"
        assert float(rows[3][1]) - float(rows[1][1]) == pytest.approx(3.5)


def test_a_csv_list_states_the_epoch(run, listed, tmp_path):
    job = OfficeJob("h_ortho")
    for row in job.points[:5]:
        row |= {"vel_e": 0.012, "vel_n": 0.014}
    results = run("densify", job.write(tmp_path), REFERENCE_EPOCH=2020, SURVEY_EPOCH=2025.5)
    inputs = {"POINTS": results["OUTPUT_POINTS"], "COLUMNS": "name, Y, X, H"}
    titles, *rows = listed(inputs)
    assert titles[4:] == ["Epoch"] and {row[4] for row in rows} == {"2020.00"}
    found = next(row[1:4] for row in rows if row[0] == "G5")
    truth = [job.truth["G5"][name] for name in ("east", "north", "h_ortho")]
    assert list(map(float, found)) == pytest.approx(truth, abs=0.025)
    assert len(listed(inputs, HEADINGS=False)[0]) == 4


def test_the_client_learns_of_rejected_control_and_of_a_crs_without_a_code(adjusted, listed, run):
    listed(adjusted("densification"))
    assert "Rejected as control, and given new coordinates: “9”." in run.log.text
    assert "has no code" not in run.log.text
    listed(adjusted("four_stations"))
    assert "longitude of natural origin 33 degree" in run.log.text


@pytest.mark.parametrize(
    "example, options, warning, remark",
    [
        ("four_stations", {}, "FAILED", "failed adjustment"),
        ("total_station", {"DATUM": 1}, "FREE NETWORK", "free network"),
    ],
)
def test_every_file_says_what_it_is_worth(
    adjusted, run, tmp_path, example, options, warning, remark
):
    names = {"OUTPUT_LIST": "a.txt", "OUTPUT_DXF": "a.dxf", "OUTPUT_PLAN": "a.pdf"}
    paths = {output: tmp_path / name for output, name in names.items()}
    results = run("deliver", adjusted(example, **options) | paths)
    lines = paths["OUTPUT_LIST"].read_text().splitlines()
    assert warning in results["WARNINGS"] and warning in lines[0] and remark in lines[-1]
    assert warning in paths["OUTPUT_DXF"].read_text("cp1254")
    assert warning in printed(paths["OUTPUT_PLAN"])


def test_a_workbook_keeps_names_as_text_and_coordinates_as_numbers(run, make_layer, tmp_path):
    names = ["007", "=1+1", "Işık <&> _x0041_"]
    points = make_layer([{"id": n, "east": 10.00049, "north": -0.0001} for n in names])
    run("deliver", NO_FILES, POINTS=points, HEADINGS=False, OUTPUT_LIST=tmp_path / "a.xlsx")
    rows = [list(one.items().values()) for one in features(tmp_path / "a.xlsx")]
    assert sorted(row[0] for row in rows)[:2] == names[:2]
    assert [row[1:] for row in rows] == [[10, 0]] * 3


def test_the_dxf_has_each_thing_on_its_layer_and_in_its_place(adjusted, run, tmp_path):
    inputs = adjusted("densification")
    run("deliver", inputs | NO_FILES, ELLIPSE_SCALE=1e5, OUTPUT_DXF=tmp_path / "a.dxf")
    layers = {}
    for one in features(tmp_path / "a.dxf"):
        layers.setdefault(one["Layer"], []).append(one)
    points = sorted(rows_of(inputs["POINTS"]), key=lambda row: int(row["id"]))
    assert [one["Text"] for one in layers["NAMES"]] == [row["id"] for row in points]
    assert layers["HEIGHTS_ELLIPSOIDAL"][0]["Text"] == "1247.191"
    drawn = [one.geometry().GetPoint() for one in layers["POINTS"]]
    true = [(row["east"], row["north"], row["h_ell"]) for row in points]
    assert np.abs(np.subtract(drawn, true)).max() <= 0.0005001
    pairs = {frozenset((one["from_id"], one["to_id"])) for one in rows_of(inputs["BASELINES"])}
    assert len(layers["LINES"]) + len(layers["LINES_REMOVED"]) == len(pairs)

    new = [row for row in points if row["role"] == "new"]
    assert len(layers["ELLIPSES"]) == len(new)
    for row, ellipse in zip(new, layers["ELLIPSES"]):
        spokes = np.array(ellipse.geometry().GetPoints())[:, :2] - (row["east"], row["north"])
        lengths = np.hypot(*spokes.T)
        assert [lengths.max(), lengths.min()] == pytest.approx(
            [1e5 * row["ell_a"], 1e5 * row["ell_b"]], rel=1e-3
        )
        turn = np.degrees(np.arctan2(*spokes[lengths.argmax()])) - row["ell_az"]
        assert abs((turn + 90) % 180 - 90) < 0.5  # the meridian convergence is less


@pytest.mark.parametrize("crs", ["EPSG:5255", None])
def test_the_plan_is_at_its_scale_on_paper_and_its_layout_survives(adjusted, run, tmp_path, crs):
    project = QgsProject.instance()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    project.setTitle("Işıklı [% 1+1 %]")
    inputs = adjusted("total_station", POINTS_CRS=crs)
    results = run("deliver", inputs | NO_FILES, CLIENT="Belediye", OUTPUT_PLAN=tmp_path / "a.pdf")
    text = printed(tmp_path / "a.pdf")
    assert re.fullmatch(r"(1|2|25|5)0+", str(results["SCALE"]))
    wanted = [f"1:{results['SCALE']}", "Işıklı [% 1+1 %]", "Belediye", "Legend", "Grid north"]
    names = [row["id"] for row in rows_of(inputs["POINTS"])]
    assert [one for one in (*wanted, "497000", *names) if one not in text] == []

    assert project.write(str(tmp_path / "job.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "job.qgz"))
    [layout] = project.layoutManager().layouts()
    [view] = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap)]
    assert 1000 * view.extent().width() / view.rect().width() == pytest.approx(results["SCALE"])
    assert view.layers()[0].featureCount() == len(names)
    assert all(layer.isValid() for layer in view.layers())
    assert all(str(tmp_path / "a_layers") in layer.source() for layer in view.layers())


def test_the_layout_of_a_temporary_plan_is_saved_inside_the_project(adjusted, run, tmp_path):
    project = QgsProject.instance()
    results = run("deliver", adjusted("total_station") | NO_FILES, OUTPUT_PLAN="TEMPORARY_OUTPUT")
    assert project.write(str(tmp_path / "job.qgz"))
    project.clear()
    shutil.rmtree(Path(results["OUTPUT_PLAN"]).parent)
    assert project.read(str(tmp_path / "job.qgz"))
    assert [layer.featureCount() > 0 for layer in project.mapLayers().values()] == [True] * 3


def test_a_dense_site_with_far_control_gets_a_sheet_of_its_own(run, make_layer, tmp_path):
    site = [(f"P{i}", 30.0 * (i % 4), 30.0 * (i // 4)) for i in range(12)]
    stations = [*site, ("A", -9e3, 0.0), ("B", 8e3, 7e3), ("C", 5e3, -8e3)]
    points = make_layer([dict(zip(("id", "east", "north"), one)) for one in stations])
    run("deliver", NO_FILES, POINTS=points, KEEP_LAYOUT=False, OUTPUT_PLAN=tmp_path / "a.pdf")
    words = printed(tmp_path / "a.pdf").split()
    assert [words.count(name) for name, _, _ in stations] == [1] * len(stations)
    assert "2 / 2" in " ".join(words) and not QgsProject.instance().layoutManager().layouts()


def test_heights_without_positions_give_a_table_and_no_drawing(run, make_layer, tmp_path):
    points = make_layer([{"id": f"R{i}", "h_ortho": 100.0 + i} for i in range(80)])
    files = {"OUTPUT_DXF": tmp_path / "a.dxf", "OUTPUT_PLAN": tmp_path / "a.pdf"}
    run("deliver", NO_FILES | files, POINTS=points, KEEP_LAYOUT=False)
    text = printed(tmp_path / "a.pdf")
    assert [i for i in range(80) if f"{100 + i}.000" not in text] == []
    assert not files["OUTPUT_DXF"].exists() and "there is no DXF" in run.log.text


@pytest.mark.parametrize(
    "options, message",
    [
        ({"COLUMNS": "name, colour"}, "cannot have a column “colour”"),
        ({"COLUMNS": "name Y X H"}, "no values for the column “H”"),
        ({"SCALE": 500, "PAPER": 1}, "At 1:500 the network does not fit on A4. Choose 1:20000"),
    ],
)
def test_a_refusal_leaves_no_file_and_no_layout(adjusted, run, tmp_path, options, message):
    files = {"OUTPUT_LIST": tmp_path / "a.csv", "OUTPUT_PLAN": tmp_path / "a.pdf"}
    with pytest.raises(QgsProcessingException, match=message):
        run("deliver", adjusted("total_station") | files | options)
    assert not list(tmp_path.glob("a.*")) and not QgsProject.instance().layoutManager().layouts()


def test_a_reprojected_layer_is_refused(adjusted, listed, tmp_path):
    import processing

    moved = processing.run(
        "native:reprojectlayer",
        {
            "INPUT": adjusted("total_station")["POINTS"],
            "TARGET_CRS": "EPSG:32636",
            "OUTPUT": "memory:",
        },
    )
    with pytest.raises(QgsProcessingException, match="edited or reprojected"):
        listed({"POINTS": moved["OUTPUT"]})


def test_it_runs_in_the_background_as_from_the_dialog(adjusted, tmp_path):
    algorithm = QgsApplication.processingRegistry().algorithmById("nirengi:deliver")
    context, log, loop = QgsProcessingContext(), Log(), QEventLoop()
    context.setProject(QgsProject.instance())
    given = adjusted("levelling") | NO_FILES | {"OUTPUT_PLAN": str(tmp_path / "a.pdf")}
    for _ in range(2):
        task = QgsProcessingAlgRunnerTask(algorithm, given, context, log)
        task.executed.connect(loop.quit)
        QgsApplication.taskManager().addTask(task)
        loop.exec()
    names = [one.name() for one in QgsProject.instance().layoutManager().layouts()]
    assert log.errors == [] and names == ["Network plan", "Network plan 2"]
    assert "902.415" in printed(tmp_path / "a.pdf")


def test_it_runs_on_the_command_line(adjusted, qgis_process, tmp_path):
    files = {"OUTPUT_LIST": tmp_path / "a.xlsx", "OUTPUT_PLAN": tmp_path / "a.pdf"}
    results = qgis_process("deliver", adjusted("densification") | files)
    assert results["COUNT"] == 15 == len(features(files["OUTPUT_LIST"]))
    assert "ED50 / TM33" in printed(files["OUTPUT_PLAN"])
