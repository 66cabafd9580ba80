import os
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis_helpers import Log, open_layer, rows_of
from sample_algorithm import IDS, sample, stations, write_everything

from nirengi.algorithms.framework.writing.geopackage import GeoPackage
from nirengi.core.messages import InputError
from nirengi.core.tables.cells import Columns
from nirengi.core.tables.files.any_file import read_table
from nirengi.ui.layers import layer_data
from nirengi.ui.layers.layer_data import Column, LayerData

MEMORY = "TEMPORARY_OUTPUT"


def writing(layer):
    return sample(lambda job: job.write_layer("OUTPUT_FIRST", layer))


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def named(path, table):
    return f"ogr:dbname='{path}' table=\"{table}\" (geom)"


@pytest.mark.parametrize("name", [None, "a.gpkg", "yeni ş/a'b.gpkg", "a.shp", "a.geojson"])
def test_values_style_and_aliases_arrive(run, tmp_path, name):
    layer = open_layer(
        run(sample(), OUTPUT_FIRST=tmp_path / name if name else MEMORY)["OUTPUT_FIRST"]
    )
    features = {feature["id"]: feature for feature in layer.getFeatures()}
    assert list(features) == IDS
    assert features[IDS[2]]["east"] == pytest.approx(500_002.1234, abs=1e-8)
    assert features[IDS[2]].geometry().asPoint().x() == pytest.approx(500_002.1234, abs=1e-8)
    assert not features[IDS[1]].hasGeometry() and rows_of(layer)[1]["east"] is None
    assert layer.crs().authid() == "EPSG:2321"
    assert layer.fields().field("east").alias() == "Easting (m)"
    assert layer.renderer().rootRule().children()[0].label() == "Stations"
    assert layer.labelsEnabled()
    assert not list(tmp_path.rglob(".nirengi*"))


@pytest.mark.parametrize("name", [None, "a.gpkg", "a.shp"])
def test_a_local_grid_gets_no_crs_of_the_earth(run, tmp_path, name):
    results = run(writing(stations(crs=None)), OUTPUT_FIRST=tmp_path / name if name else MEMORY)
    crs = open_layer(results["OUTPUT_FIRST"]).crs()
    assert not crs.authid() and not crs.isGeographic()


@pytest.mark.parametrize("name", [None, "a.gpkg", "a.shp", "a.csv"])
@pytest.mark.parametrize("count", [0, 2])
def test_empty_layers_and_plain_tables_are_written(run, tmp_path, name, count):
    table = LayerData(
        "Table", [Column("id", "Id", IDS[::2][:count]), Column("n", "N", [1] * count)]
    )
    for data in (table, stations(IDS[:count])):
        result = run(writing(data), OUTPUT_FIRST=tmp_path / name if name else MEMORY)[
            "OUTPUT_FIRST"
        ]
        assert len(rows_of(result)) == count


@pytest.mark.parametrize(
    ("geometry", "wkt"),
    [
        (layer_data.points(np.array([[1, 2, 3.0]])), ["PointZ (1 2 3)"]),
        (layer_data.segments(np.array([[1, 2]]), np.array([[3, 4]])), ["LineString (1 2, 3 4)"]),
        (
            layer_data.polygons(
                np.array([[(0, 0), (1, 0), (0, 1)], [(0, 0), (np.nan, 0), (0, 1)]])
            ),
            ["Polygon ((0 0, 1 0, 0 1, 0 0))", ""],
        ),
        (
            layer_data.lines(np.arange(12.0).reshape(6, 2), [3, 1, 2]),
            ["LineString (0 1, 2 3, 4 5)", "", "LineString (8 9, 10 11)"],
        ),
    ],
)
def test_geometries_come_from_arrays(run, tmp_path, geometry, wkt):
    data = LayerData("Shapes", [Column("n", "N", range(len(wkt)))], geometry)
    layer = open_layer(run(writing(data), OUTPUT_FIRST=tmp_path / "a.gpkg")["OUTPUT_FIRST"])
    expected = [QgsGeometry.fromWkt(text).asWkt() for text in wkt]
    assert [feature.geometry().asWkt() for feature in layer.getFeatures()] == expected


@pytest.mark.parametrize(("count", "defensive"), [(51, 0), (52, 0), (12_345, 0), (500, 1)])
def test_the_spatial_index_is_sound_and_stays_so_on_editing(
    run, tmp_path, monkeypatch, count, defensive
):
    if defensive:
        sql = GeoPackage._sql

        def refusing(package, template, *parts):
            if template == "DELETE FROM {}":
                raise RuntimeError("table may not be modified")
            return sql(package, template, *parts)

        monkeypatch.setattr(GeoPackage, "_sql", refusing)
    xy = np.random.default_rng(0).uniform(0, 1000, (count, 2)) + (500_000, 4_400_000)
    data = LayerData(
        "Many", [Column("n", "N", np.arange(count))], layer_data.points(xy), "EPSG:2321"
    )
    path = run(writing(data), OUTPUT_FIRST=tmp_path / "a.gpkg")["OUTPUT_FIRST"]
    layer, window = open_layer(path), QgsRectangle(500_200, 4_400_100, 500_700, 4_400_800)
    inside = ((xy > (500_200, 4_400_100)) & (xy < (500_700, 4_400_800))).all(axis=1)
    assert sorted(one["n"] for one in layer.getFeatures(window)) == np.flatnonzero(inside).tolist()
    assert layer.featureCount() == count
    assert layer.extent().xMinimum() == pytest.approx(xy[:, 0].min(), abs=0.1)

    added = QgsFeature(layer.fields())
    added.setGeometry(QgsGeometry.fromWkt("Point(500300 4400300)"))
    assert layer.dataProvider().addFeature(added)
    assert layer.dataProvider().deleteFeatures(list(range(1, 41)))
    assert len(list(layer.getFeatures(window))) == inside[40:].sum() + 1
    del layer
    assert query(path, "SELECT rtreecheck('rtree_a_geom'), count(*) FROM rtree_a_geom") == [
        ("ok", count - 39)
    ]


def test_the_geopackage_passes_gdals_validator(run, tmp_path):
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    path = tmp_path / "a.gpkg"
    for _ in range(2):
        run(sample(), OUTPUT_FIRST=path, OUTPUT_SECOND=path)
        assert not validator.check(str(path), abort_at_first_error=False)


def test_outputs_share_a_geopackage_and_leave_its_other_layers(run, tmp_path):
    path = tmp_path / "a.gpkg"
    other = open_layer(run(sample(), OUTPUT_FIRST=named(path, "mine"))["OUTPUT_FIRST"])
    for _ in range(2):
        results = run(sample(), OUTPUT_FIRST=path, OUTPUT_SECOND=path)
    assert [len(rows_of(results[name])) for name in ("OUTPUT_FIRST", "OUTPUT_SECOND")] == [3, 1]
    assert len(rows_of(other)) == 3
    names = {layer.GetName() for layer in ogr.Open(str(path))}
    assert names == {"mine", "first", "second", "layer_styles"}


@pytest.mark.parametrize("names", [("a.shp", "a.shp"), ("a.csv", "b/../a.csv"), ("a.shp", "a.dbf")])
def test_two_outputs_in_one_other_file_are_refused_before_any_work(run, tmp_path, names):
    with pytest.raises(QgsProcessingException, match="overwrite each other"):
        run(
            sample(pytest.fail), OUTPUT_FIRST=tmp_path / names[0], OUTPUT_SECOND=tmp_path / names[1]
        )


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.csv"])
@pytest.mark.parametrize("given_as", ["path", "layer", "id", "link"])
def test_an_output_aimed_at_an_input_is_refused(run, qgis_new_project, tmp_path, name, given_as):
    path = run(sample(), OUTPUT_FIRST=tmp_path / name)["OUTPUT_FIRST"]
    layer = QgsProject.instance().addMapLayer(open_layer(path))
    (tmp_path / "link").symlink_to(tmp_path)
    given = {"path": path, "layer": layer, "id": layer.id(), "link": tmp_path / "link" / name}
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        run(sample(pytest.fail), INPUT=given[given_as], OUTPUT_FIRST=path)


def test_a_delimited_text_input_is_protected(run, tmp_path):
    path = tmp_path / "a ş.csv"
    path.write_text("id\n1\n")
    layer = QgsVectorLayer(f"{path.as_uri()}?geomType=none", "text", "delimitedtext")
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        run(sample(pytest.fail), INPUT=layer, OUTPUT_REPORT=path)


def test_a_new_layer_may_go_beside_an_input_in_its_geopackage(run, tmp_path):
    path = run(sample(), OUTPUT_FIRST=tmp_path / "a.gpkg")["OUTPUT_FIRST"]
    assert (
        len(rows_of(run(sample(), INPUT=path, OUTPUT_SECOND=named(path, "b"))["OUTPUT_SECOND"]))
        == 1
    )
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        run(sample(), INPUT=f"{path}|layername=a", OUTPUT_FIRST=named(path, "A"))


@pytest.mark.parametrize(
    ("name", "words"), [("a.unknown", "cannot be saved"), ("file/a.shp", "folder")]
)
def test_an_impossible_destination_is_refused_before_any_work(run, tmp_path, name, words):
    (tmp_path / "file").touch()
    with pytest.raises(QgsProcessingException, match=words):
        run(sample(pytest.fail), OUTPUT_FIRST=tmp_path / name)


@pytest.mark.parametrize("earlier", [False, True])
@pytest.mark.parametrize("fault", ["error", "cancel", "move"])
def test_a_run_that_stops_changes_nothing(run, tmp_path, monkeypatch, earlier, fault):
    folder = tmp_path / "results"
    outputs = {
        "OUTPUT_FIRST": folder / "a.gpkg",
        "OUTPUT_SECOND": folder / "b.shp",
        "OUTPUT_REPORT": folder / "r.html",
    }
    if earlier:
        run(sample(), outputs)
    before, log = contents(tmp_path), Log()

    def work(job):
        for name in ("OUTPUT_FIRST", "OUTPUT_SECOND"):
            job.write_layer(name, stations([str(number) for number in range(9000)]))
        job.write_report(lambda: "another report")
        if fault == "error":
            raise InputError("Stop.")

    if fault == "cancel":
        log.progressChanged.connect(lambda percent: percent > 85 and log.cancel())
    if fault == "move":
        replace = os.replace

        def locked(origin, place):
            if Path(origin).parent.name == "new" and Path(place).name == "b.shp":
                raise PermissionError(13, "Permission denied", str(place))
            replace(origin, place)

        monkeypatch.setattr(os, "replace", locked)
    with pytest.raises(QgsProcessingException, match="Stop|Cancelled|Permission denied"):
        run(sample(work), outputs, feedback=log)
    assert contents(tmp_path) == before


def test_an_earlier_shapefiles_projection_does_not_outlive_it(run, tmp_path):
    run(sample(), OUTPUT_FIRST=tmp_path / "a.shp")
    run(writing(stations(crs=None)), OUTPUT_FIRST=tmp_path / "a.shp")
    assert not (tmp_path / "a.prj").exists()


def test_csv_text_is_no_formula_and_reads_back_as_it_was(run, tmp_path):
    ids = ["=1+1", "+A1", "-2+3", "@x", "'=kept", "-12.5", "007"]
    path = run(writing(stations(ids)), OUTPUT_FIRST=tmp_path / "a.csv")["OUTPUT_FIRST"]
    assert [row["id"] for row in rows_of(path)] == [f"'{text}" for text in ids[:5]] + ids[5:]
    assert Columns(read_table(path)).texts("id") == ids


def test_a_format_that_would_drop_rows_is_refused(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="lose the rows"):
        run(sample(), OUTPUT_FIRST=tmp_path / "a.fgb")
    assert len(rows_of(run(sample(), OUTPUT_SECOND=tmp_path / "a.fgb")["OUTPUT_SECOND"])) == 1


def test_a_skipped_output_is_not_built(run):
    assert run(writing(pytest.fail), OUTPUT_FIRST=None) == {}


@pytest.mark.parametrize("name", [None, "a.gpkg", "a.shp"])
def test_results_load_with_their_names_and_styles(provider, qgis_new_project, tmp_path, name):
    import processing

    destination = str(tmp_path / name) if name else MEMORY
    processing.runAndLoadResults(
        sample(write_everything), {"OUTPUT_FIRST": destination}, feedback=Log()
    )
    [layer] = QgsProject.instance().mapLayersByName("Our stations")
    assert layer.labelsEnabled() and layer.fields().field("id").alias() == "Point"


def test_one_step_of_a_model_feeds_the_next(run, make_layer, tmp_path):
    model, value = QgsProcessingModelAlgorithm(), QgsProcessingModelChildParameterSource
    path = tmp_path / "points.csv"
    path.write_text("id,lon,lat\nA,33,0\n")
    steps = {
        "one": {"POINTS": value.fromStaticValue(str(path)), "PROJECTION": value.fromStaticValue(3)},
        "two": {"POINTS": value.fromChildOutput("one", "OUTPUT_POINTS")},
    }
    for name, sources in steps.items():
        child = QgsProcessingModelChildAlgorithm("nirengi:convertcoordinates")
        child.setChildId(name)
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        if name == "two":
            output = QgsProcessingModelOutput("result")
            output.setChildOutputName("OUTPUT_POINTS")
            child.setModelOutputs({"result": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    [final] = (one.name() for one in model.destinationParameterDefinitions())
    layer = open_layer(run(model, {final: tmp_path / "out.gpkg"})[final])
    assert (layer.crs().authid(), rows_of(layer)[0]["east"]) == ("EPSG:32636", pytest.approx(5e5))
