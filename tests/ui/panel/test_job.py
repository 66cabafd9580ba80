"""A job in the panel: from dropped files, through control and advice, to a reopened project."""

import csv
import shutil

import numpy as np
import pytest
from desktop import run_onto_the_map, wait_until
from panels import cell, readjust, row_of, tick
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtWidgets import QMessageBox
from qgis_helpers import Log, rows_of

from nirengi.ui.menu import models
from nirengi.ui.menu.suggestions import suggest
from nirengi.ui.panel.runs import PROJECT_ENTRY

TEMPORARY, POINTS, LINES = "TEMPORARY_OUTPUT", "OUTPUT_POINTS", "OUTPUT_OBSERVATIONS"
TICKED = Qt.CheckState.Checked


@pytest.fixture
def drop(menu, examples, tmp_path):
    """`drop("levelling/levelling.csv")` opens copies of the examples' files, or other paths."""

    def drop(*names):
        (tmp_path / "job").mkdir(exist_ok=True)
        paths = [
            shutil.copy(examples / one, tmp_path / "job") if isinstance(one, str) else one
            for one in names
        ]
        menu.show_panel()
        menu.dock.open_files(list(map(str, paths)))
        wait_until(lambda: menu.dock.rerun is None)
        return menu.dock

    return drop


def reopen(path, as_path=None):
    project = QgsProject.instance()
    assert project.write(str(path))
    project.clear()
    if as_path is not None:
        path.parent.rename(as_path.parent)
    assert project.read(str(as_path or path))


def values(layer, *names):
    return {row["id"]: [row[name] for name in names] for row in rows_of(layer)}


def table(path):
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def drawn():
    return {n.layer() for n in QgsProject.instance().layerTreeRoot().findLayers() if n.isVisible()}


def follow(dock, words):
    [button] = [one for one in dock.widgets.advice if one.text().startswith(words)]
    button.click()
    wait_until(lambda: dock.rerun is None)


def test_pasted_control_gives_what_a_table_of_points_gives(drop, run, examples):
    dock = drop("total_station/observations.csv")
    assert not dock.run.layers.first(POINTS).crs().isValid()
    folder = examples / "total_station"
    control = [row for row in table(folder / "points.csv") if row["role"] == "fixed"]
    text = "\n".join(f"{r['id']}\t{r['east']}\t{r['north']}".replace(".", ",") for r in control)
    dock.widgets.stations.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:5255"))
    assert dock.widgets.stations.stations.paste(text) == ""
    readjust(dock, succeeds=False)
    assert "needs heights" in dock.widgets.note.text()  # the example's distances are in the grid
    methods = dock.widgets.job.method
    methods.setCurrentIndex(methods.findData("nirengi:adjustterrestrial"))
    points = readjust(dock)[POINTS]
    direct = run(
        "adjustterrestrial",
        POINTS=folder / "points.csv",
        POINTS_CRS="EPSG:5255",
        OBSERVATIONS=folder / "observations.csv",
        OUTPUT_POINTS=TEMPORARY,
    )
    expected = values(direct[POINTS], "east", "north")
    assert values(points, "east", "north") == {
        name: pytest.approx(one, abs=1e-5) for name, one in expected.items()
    }
    assert points.crs().authid() == "EPSG:5255" and "observations.gpkg" in points.source()
    assert QgsProject.instance().crs() == points.crs()


def test_a_typed_height_moves_every_height_and_bad_rows_are_refused(drop):
    dock = drop("levelling/levelling.csv")
    stations, before = dock.widgets.stations.stations, dock.run.layers.first(POINTS)
    assert "RS99 1 2" in stations.paste("RS1 1 2\nRS99 1 2") and not stations.changes()
    [item] = stations.items_of(["RS1"])
    stations.type_in(int(item), {"h_ortho": "nine"})
    readjust(dock, succeeds=False)
    assert "nine" in dock.widgets.note.text()
    stations.type_in(int(item), {"h_ortho": "902,415"})
    old, new = values(before, "h_ortho"), values(readjust(dock)[POINTS], "h_ortho")
    shift = 902.415 - old["RS1"][0]
    assert new == {name: pytest.approx([one + shift], abs=1e-6) for name, [one] in old.items()}


def test_a_ticked_station_without_coordinates_is_not_held_at_a_guess(drop):
    dock = drop("total_station/observations.csv")
    tick(dock.widgets.control, "N1", TICKED)
    readjust(dock, succeeds=False)
    assert "N1" in dock.widgets.note.text()


def test_runs_are_groups_and_one_can_go_back(drop):
    dock = drop("levelling/levelling.csv", "levelling/points.csv")
    first = dock.run
    tick(dock.widgets.observations, "3")
    second = set(readjust(dock).values())
    assert drawn() == second
    names = [one.name() for one in QgsProject.instance().layerTreeRoot().children()]
    assert names == [
        f"Run 2: σ₀ = {dock.run.results['SIGMA0']:.3f}, f = 24",
        f"Run 1: σ₀ = {first.results['SIGMA0']:.3f}, f = 25",
        "Survey levelling",
    ]
    dock.widgets.runs.activated.emit(1)
    assert dock.run is first and {one.id() for one in drawn()} == set(first.layers.all_ids())
    assert dock.widgets.observations.ticks.unticked_ids() == []
    dock.widgets.remove.click()
    assert drawn() == second and dock.widgets.runs.count() == 2


def test_a_job_is_readjusted_after_its_folder_has_moved(drop, tmp_path):
    dock = drop("levelling/levelling.csv", "levelling/points.csv")
    tick(dock.widgets.observations, "3")
    tick(dock.widgets.control, "RS2")
    dock.widgets.job.title_block["CLIENT"].setText("Çankaya <Belediyesi>")
    before = values(readjust(dock)[POINTS], "h_ortho")
    reopen(tmp_path / "job" / "job.qgz", tmp_path / "moved" / "job.qgz")
    assert dock.widgets.runs.count() == 3
    assert cell(dock.widgets.control, row_of(dock.widgets.control, "RS2"), "status") == "Released"
    assert values(readjust(dock)[POINTS], "h_ortho") == before
    report = (tmp_path / "moved" / "levelling_run3_report.html").read_text(encoding="utf-8")
    assert "Çankaya &lt;Belediyesi&gt;" in report


@pytest.mark.parametrize("name", ["job.qgz", "job.qgs"])
def test_a_selection_of_a_temporary_layer_is_readjusted_after_reopening(
    menu, examples, make_layer, tmp_path, name
):
    rows = table(examples / "levelling" / "levelling.csv")
    layer = QgsProject.instance().addMapLayer(make_layer(rows))
    layer.selectByIds(list(range(3, len(rows) + 1)))
    layers = run_onto_the_map(
        "adjustlevelling",
        dict.fromkeys((POINTS, LINES), TEMPORARY),
        POINTS=examples / "levelling" / "points.csv",
        LEVELLING=QgsProcessingFeatureSourceDefinition(layer.id(), True),
    )
    before = values(layers[POINTS], "h_ortho")
    layer.removeSelection()
    reopen(tmp_path / name)
    assert values(menu.dock.run.layers.first(POINTS), "h_ortho") == before
    assert values(readjust(menu.dock)[POINTS], "h_ortho") == before
    assert menu.dock.run.results["DOF"] == 23


def test_the_run_of_a_model_is_readjusted_after_reopening(menu, examples, tmp_path):
    from processing.gui.Postprocessing import handleAlgorithmResults

    model, context = models.for_dialog("import_check_adjust.model3"), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    given = {
        one.name(): QgsProcessingOutputLayerDefinition(TEMPORARY, QgsProject.instance())
        for one in model.destinationParameterDefinitions()
        if one.type() == "sink"
    }
    given["INPUT"] = [str(one) for one in (examples / "four_stations").glob("*.csv")]
    assert model.run(given, context, Log())[1]
    handleAlgorithmResults(model, context, Log())
    QCoreApplication.processEvents()
    dof = menu.dock.run.results["DOF"]
    assert set(menu.dock.run.layers.all_ids()) <= {one.id() for one in drawn()}
    reopen(tmp_path / "job.qgz")
    tick(menu.dock.widgets.observations, "2")
    assert readjust(menu.dock)[POINTS].featureCount() == 4
    assert menu.dock.run.results["DOF"] == dof - 3


@pytest.mark.parametrize(
    "text", ["{", '{"format": "nirengi-runs", "version": 99}', '{"format": "x", "version": 1}']
)
def test_runs_that_cannot_be_read_are_said_and_kept(menu, tmp_path, text):
    QgsProject.instance().writeEntry(*PROJECT_ENTRY, text)
    reopen(tmp_path / "job.qgz")
    assert menu.dock.run is None and menu.dock.widgets.note.text()
    reopen(tmp_path / "job.qgz")
    assert QgsProject.instance().readEntry(*PROJECT_ENTRY)[0] == text


def test_more_files_join_the_survey_and_the_control_stays(drop, examples, tmp_path, monkeypatch):
    dock = drop("levelling/levelling.csv", "levelling/points.csv")
    tick(dock.widgets.control, "RS2")
    more = tmp_path / "more.csv"
    more.write_text("from,to,dh,length_km\nRS1,NEW,1.5,1\n")
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    points = values(drop(more).run.layers.first(POINTS), "h_ortho", "role")
    assert points["NEW"][0] == pytest.approx(903.915) and points["RS2"][1] == "new"
    assert (tmp_path / "job" / "levelling.gpkg").exists()


def test_a_file_that_is_no_survey_leaves_nothing_behind(drop, tmp_path):
    (tmp_path / "notes.txt").write_text("Dear colleague\n")
    dock = drop(tmp_path / "notes.txt")
    assert dock.run is None and "notes.txt" in dock.widgets.note.text()
    assert not list(tmp_path.glob("*.gpkg")) and not QgsProject.instance().count()


def spoilt(examples, folder, name, change):
    rows = table(examples / name)
    for number, row in enumerate(rows, 1):
        change(number, row)
    path = folder / name.replace("/", "_")
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    return path


@pytest.mark.parametrize("words", ["Leave out id", "Remove outliers in turn"])
def test_the_advice_takes_out_the_blunders(drop, examples, tmp_path, words):
    def blunders(number, row):
        row["dx"] = float(row["dx"]) + {5: 0.25, 20: 0.3}.get(number, 0)

    dock = drop(spoilt(examples, tmp_path, "densification/baselines.csv", blunders))
    for _ in range(5):
        if any(one.text().startswith(words) for one in dock.widgets.advice):
            follow(dock, words)
    status = values(dock.run.layers.first("OUTPUT_BASELINES"), "status")
    assert {status[one][0] for one in ("5", "20")} <= {"unused", "removed"}
    assert ["outlier"] not in status.values()
    assert dock.widgets.job.remove_outliers.isChecked() == words.startswith("Remove")


def test_the_advice_scales_sigmas_that_are_all_too_small(drop, examples, tmp_path):
    def optimistic(_number, row):
        row.update({name: float(one) / 25 for name, one in row.items() if name[0] == "c"})

    path = spoilt(examples, tmp_path, "densification/baselines.csv", optimistic)
    dock = drop(path)
    dock.readjust({"REMOVE_OUTLIERS": True})
    wait_until(lambda: dock.rerun is None)
    follow(dock, "Scale the sigmas")
    assert dock.run.results["GLOBAL_TEST"] == "passed"


def test_the_advice_leaves_out_a_set_up_with_a_wrong_antenna(drop, examples, tmp_path):
    case = examples.parent / "tests" / "data" / "cases" / "antenna_session"
    dock = drop(shutil.copytree(case, tmp_path / "case") / "baselines.csv")
    follow(dock, "Leave out the set-up at E")
    status = values(dock.run.layers.first("OUTPUT_BASELINES"), "status")
    assert [name for name, one in status.items() if one == ["unused"]] == ["5", "6"]
    assert dock.run.results["SIGMA0"] == pytest.approx(0.713, abs=0.001)


def test_the_advice_scales_default_sigmas_to_fit(drop, examples, tmp_path):
    def much_shorter(_number, row):
        row["length_km"] = float(row["length_km"]) / 25

    dock = drop(spoilt(examples, tmp_path, "levelling/levelling.csv", much_shorter))
    assert dock.run.results["GLOBAL_TEST"] != "passed"
    follow(dock, "Scale the sigmas to fit")
    assert dock.run.results["SIGMA0"] == pytest.approx(1, abs=0.02)


def test_the_advice_weights_control_that_scatters(menu, run, examples, make_layer):
    baselines = examples / "densification" / "baselines.csv"
    start = make_layer([{"id": "1", "lat": 39.7, "lon": 32.6, "h_ell": 1247.0, "role": "fixed"}])
    truth = run("adjustgnss", POINTS=start, BASELINES=baselines, OUTPUT_POINTS=TEMPORARY)[POINTS]
    random = np.random.default_rng(1)
    rows = [
        {"id": name, "role": "fixed", **dict(zip("xyz", place + random.normal(0, 0.05, 3)))}
        for name, place in values(truth, *"xyz").items()
    ]
    control = QgsProject.instance().addMapLayer(make_layer(rows))
    given = {"POINTS": control.id(), "BASELINES": baselines, "REMOVE_OUTLIERS": True}
    run_onto_the_map("adjustgnss", {POINTS: TEMPORARY}, **given)
    follow(menu.dock, "Weight the control")
    assert menu.dock.run.parameters["CONTROL_SIGMA_MM"] == pytest.approx(50, rel=0.4)
    assert menu.dock.run.results["GLOBAL_TEST"] == "passed", menu.dock.run.review.findings


def test_baselines_are_turned_onto_an_old_datum_before_its_control_is_blamed(drop, examples):
    dock = drop("densification/baselines.csv")
    rows = [
        row for row in table(examples / "densification" / "points.csv") if row["role"] == "fixed"
    ]
    dock.widgets.stations.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:2321"))
    dock.widgets.stations.stations.paste(
        "\n".join(f"{r['id']} {r['east']} {r['north']} {r['h_ell']}" for r in rows)
    )
    readjust(dock)
    for words in ("Estimate three rotations", "Release 9", "Leave out id 4"):
        assert len(dock.widgets.advice) == 1
        follow(dock, words)
    assert dock.run.results["GLOBAL_TEST"] == "passed"


def test_a_crs_is_declared_for_a_table_without_one_and_dialogs_know_it(drop, provider, run):
    dock = drop("field/traverse.gsi", "field/traverse_control.csv")
    assert dock.run.parameters["CURVATURE"]
    for code in ("EPSG:2321", "EPSG:5255"):
        dock.widgets.stations.crs.setCrs(QgsCoordinateReferenceSystem(code))
        assert readjust(dock)[POINTS].crs().authid() == code
    direct = run("adjustnetwork", SURVEY=dock.run.parameters["SURVEY"], POINTS_CRS="EPSG:5255")
    assert dock.run.results["SIGMA0"] == pytest.approx(direct["SIGMA0"])
    offered = suggest(provider.algorithm("checkterrestrial"), dock.run.layers.first(POINTS))
    assert run("checkterrestrial", offered)["FAILURES"] == 0


def test_local_coordinates_are_not_declared_to_be_national(drop, tmp_path):
    (tmp_path / "local.csv").write_text("id,east,north,role\nN1,1000,1000,fixed\n")
    dock = drop("total_station/observations.csv", tmp_path / "local.csv")
    dock.widgets.stations.crs.setCrs(QgsCoordinateReferenceSystem("EPSG:5255"))
    readjust(dock, succeeds=False)
    assert dock.widgets.note.text().startswith("Type the coordinates of N1")


def test_rows_can_be_left_out_of_a_survey_that_cannot_be_adjusted(drop, tmp_path):
    (tmp_path / "island.csv").write_text("from,to,dh,length_km\nX,Y,1.5,1\n")
    dock = drop("levelling/levelling.csv", "levelling/points.csv", tmp_path / "island.csv")
    assert not dock.run.adjusted and "island" in dock.widgets.note.text()
    dock.widgets.search.setText("X")
    tick(dock.widgets.observations, cell(dock.widgets.observations, 0, "id"))
    readjust(dock)
    assert dock.run.results["DOF"] == 25 and "changed" not in dock.widgets.note.text()
