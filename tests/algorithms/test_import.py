"""`import` through Processing."""

import numpy as np
import pytest
import survey_files as files
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis_helpers import open_layer, rows_of

KINDS = ("POINTS", "BASELINES", "CROSS_COVARIANCES", "OBSERVATIONS", "LEVELLING")
TEMPORARY = {f"OUTPUT_{kind}": "TEMPORARY_OUTPUT" for kind in KINDS}


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "survey"
    folder.mkdir()
    (folder / "gfile").write_text(files.g_file())
    (folder / "bfile").write_text(files.b_file())
    return folder


def test_files_and_folders_in_every_way_of_giving_them(run, folder):
    paths = [str(folder / "gfile"), str(folder / "bfile")]
    for given in (
        {"INPUT": paths},
        {"INPUT": ";".join(paths)},
        {"INPUT": folder},
        {"FOLDER": folder},
    ):
        results = run("import", TEMPORARY, **given)
        assert [results[output].featureCount() for output in TEMPORARY] == [4, 5, 10, 0, 0]
    with pytest.raises(QgsProcessingException, match="Choose the files"):
        run("import", TEMPORARY)


def test_the_layers_are_placed_and_styled(run, folder, tmp_path):
    package = tmp_path / "survey.gpkg"
    results = run("import", INPUT=folder, OUTPUT_POINTS=package, OUTPUT_BASELINES=package)
    points, baselines = (open_layer(results[f"OUTPUT_{kind}"]) for kind in KINDS[:2])
    assert points.crs().authid() == baselines.crs().authid() == "EPSG:4326"
    assert points.renderer().classAttribute() == "role" and points.labelsEnabled()
    line = next(baselines.getFeatures()).geometry().asPolyline()
    np.testing.assert_allclose([list(end) for end in line], [[32.8, 39.9], [32.86, 39.91]])


def test_empty_tables_stay_off_the_map(provider, folder):
    project, context = QgsProject.instance(), QgsProcessingContext()
    context.setProject(project)
    outputs = {name: QgsProcessingOutputLayerDefinition("memory:", project) for name in TEMPORARY}
    parameters = {"INPUT": [str(folder)], **outputs}
    provider.algorithm("import").run(parameters, context, QgsProcessingFeedback(), {}, False)
    loaded = {details.outputName for details in context.layersToLoadOnCompletion().values()}
    assert loaded == {f"OUTPUT_{kind}" for kind in KINDS[:3]}


def test_the_approximate_position_and_station_names(run, tmp_path):
    path = tmp_path / "vectors.gps"
    path.write_text(files.starnet())
    for site in ("39.9, 32.8", "39,9 32,8", "39°54'N 32°48'E"):
        results = run("import", TEMPORARY, INPUT=path, SITE=site, STATION_NAMES="A=ANKR")
        first = next(results["OUTPUT_POINTS"].getFeatures())
        assert first["id"] == "ANKR"
        np.testing.assert_allclose(list(first.geometry().asPoint()), [32.8, 39.9])
    with pytest.raises(QgsProcessingException, match="SITE"):
        run("import", INPUT=path, SITE="Ankara")


def test_a_malformed_file_leaves_no_output(run, folder, tmp_path):
    (folder / "gfile").write_text(files.g_file()[:-5])
    with pytest.raises(QgsProcessingException, match="gfile, line 28"):
        run("import", INPUT=folder, OUTPUT_POINTS=tmp_path / "points.gpkg")
    assert not (tmp_path / "points.gpkg").exists()


def test_its_own_csv_output_is_imported_unchanged(run, tmp_path):
    path = tmp_path / "network.gkf"
    path.write_text(files.GAMA_PLANE.replace('"A"', '"=1+1"').replace('"B"', '"007"'))
    (tmp_path / "out").mkdir()
    direct = run("import", TEMPORARY, INPUT=path)
    run("import", {name: tmp_path / "out" / f"{name}.csv" for name in TEMPORARY}, INPUT=path)
    again = run("import", TEMPORARY, INPUT=tmp_path / "out")
    for output in TEMPORARY:
        first, second = (
            [{**row, "source": None} for row in rows_of(results[output])]
            for results in (direct, again)
        )
        assert first == [pytest.approx(row, abs=1e-12) for row in second]
    assert rows_of(again["OUTPUT_POINTS"])[0]["id"] == "=1+1"


def test_on_the_command_line(qgis_process, folder, tmp_path):
    results = qgis_process("import", INPUT=folder, OUTPUT_BASELINES=tmp_path / "baselines.gpkg")
    assert len(rows_of(results["OUTPUT_BASELINES"])) == 5
