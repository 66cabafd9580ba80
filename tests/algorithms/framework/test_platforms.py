"""What Windows, macOS and QGIS's batch dialog do differently."""

import gc
import os
import subprocess
import sys
from pathlib import Path

import pytest
from desktop import run_onto_the_map, wait_until
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread
from qgis_helpers import Log, rows_of
from sample_algorithm import sample, stations

from nirengi.algorithms.framework import failures


def writing(*ids):
    return sample(lambda job: job.write_layer("OUTPUT_FIRST", stations(ids)))


@pytest.mark.parametrize("name", ["a.shp", "a.csv", "a.geojson", "a.sqlite", "a.tab"])
@pytest.mark.parametrize("background", [False, True])
def test_a_file_on_the_map_is_replaced(run, windows, qgis_new_project, tmp_path, name, background):
    path = run(writing("old"), OUTPUT_FIRST=tmp_path / name)["OUTPUT_FIRST"]
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "Mine"))
    layer.setFieldAlias(0, "My alias")
    layer.setSubsetString("id <> 'hidden'")
    assert [row["id"] for row in rows_of(layer)] == ["old"]

    algorithm, given = writing("new", "hidden"), {"OUTPUT_FIRST": path}
    if background:
        context, log, ended = QgsProcessingContext(), Log(), []
        task = QgsProcessingAlgRunnerTask(algorithm, given, context, log)
        task.executed.connect(lambda succeeded, _results: ended.append(succeeded))
        QgsApplication.taskManager().addTask(task)
        wait_until(lambda: ended)
        assert ended == [True], log.text
    else:
        run(algorithm, given)
    assert windows.refusals
    assert [row["id"] for row in rows_of(layer)] == ["new"]
    assert (layer.name(), layer.attributeAlias(0)) == ("Mine", "My alias")


def test_a_raster_on_the_map_is_replaced(run, windows, qgis_new_project, examples, tmp_path):
    given = {"POINTS": examples / "geoid" / "points.csv", "POINTS_CRS": "EPSG:4326", "METHOD": 2}
    raster = "OUTPUT_GRID"
    layer = run_onto_the_map("fitgeoid", {raster: tmp_path / "n.tif"}, **given)[raster]
    run("fitgeoid", given, **{raster: tmp_path / "n.tif"})
    assert windows.refusals and isinstance(layer, QgsRasterLayer) and layer.isValid()
    assert layer.renderer().type() == "singlebandpseudocolor"


def test_a_file_that_another_program_holds_is_left_with_its_layer(
    run, windows, qgis_new_project, tmp_path
):
    path = run(writing("old"), OUTPUT_FIRST=tmp_path / "a.shp")["OUTPUT_FIRST"]
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "Mine"))
    with open(tmp_path / "a.dbf"), pytest.raises(QgsProcessingException, match="other programs"):
        run(writing("new"), OUTPUT_FIRST=path)
    assert [row["id"] for row in rows_of(layer)] == ["old"]


@pytest.mark.parametrize(
    ("platform", "words"),
    [("win32", "OSGeo4W"), ("darwin", "QGIS.app"), ("linux", "sudo apt install python3-scipy”")],
)
def test_the_advice_for_a_missing_library_suits_the_system(monkeypatch, platform, words):
    monkeypatch.setattr(failures, "_imports", lambda module: not module.startswith("scipy"))
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        advice = failures.explain_missing_libraries()
    assert words in advice and ("apt" in advice) == (platform == "linux")


LOST_DATABASE = """
import contextlib, os, sys
sys.path[:0] = [{tests!r}]
import conftest, pyproj
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
application = QgsApplication([], False)
application.initQgis()
from nirengi.algorithms.convert_coordinates import ConvertCoordinates
from nirengi.algorithms.framework import base
class Feedback(QgsProcessingFeedback):
    def reportError(self, text, fatal=False):
        print(text)
def convert():
    # pyproj then finds its data in none of the places where it looks.
    sys.prefix = os.environ["PATH"] = {empty!r}
    for name in ("PROJ_LIB", "PROJ_DATA"):
        os.environ.pop(name, None)
    with contextlib.suppress(pyproj.exceptions.DataDirError):
        pyproj.datadir.set_data_dir({empty!r})
    given = {{"POINTS": {points!r}, "OUTPUT_CRS": "EPSG:32636"}}
    print(ConvertCoordinates().create().run(given, QgsProcessingContext(), Feedback()), flush=True)
convert()
base.qgis_proj_folders = list
convert()
os._exit(0)
"""


def test_a_lost_proj_database_is_found_in_qgis_or_named(examples, tmp_path):
    points = examples / "four_stations" / "points.csv"
    script = LOST_DATABASE.format(
        tests=str(Path(__file__).parents[2]), empty=str(tmp_path), points=str(points)
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    found, lost = done.stdout.split("\n", 1)
    assert "EPSG:32636" in found and "True" in found, done.stdout + done.stderr
    assert "proj.db" in lost


def test_a_failed_batch_row_leaves_no_task(provider, examples, tmp_path):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    points = str(examples / "levelling" / "points.csv")
    row = {"POINTS": points, "LEVELLING": points, "OUTPUT_POINTS": str(tmp_path / "a.gpkg")}
    dialog = BatchAlgorithmDialog(provider.algorithm("adjustlevelling").create())
    dialog.mainWidget().parametersForRow = lambda *_row, **_options: (row, True)
    gc.disable()  # QGIS may be closed before the next collection
    try:
        dialog.runAlgorithm()
        for _ in range(200):
            QCoreApplication.processEvents()
            if not (tasks := QgsApplication.taskManager().activeTasks()):
                break
            QThread.msleep(10)
    finally:
        gc.enable()
    assert not tasks and not os.listdir(tmp_path)
