"""A table gives the same records as a path, through either provider, or as any other layer."""

import numpy as np
import pytest
from qgis.core import (
    QgsField,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant
from qgis_helpers import rows_of
from survey_files import delimited, write_workbook

from nirengi.algorithms.framework.base import Group, NirengiAlgorithm
from nirengi.algorithms.inputs import tables
from nirengi.core.messages import Caution

HEADER = ["Nokta No", "Sağa", "Yukarı", "h", "H"]
IDS = ["007", "0080", "09"]
ROWS = [[name, f"50010{n}.25", f"440000{n}.5", "940.5", "904.25"] for n, name in enumerate(IDS)]
COMMAS = [[cell.replace(".", ",") for cell in row] for row in ROWS]
FILES = {
    "clean.csv": delimited([HEADER, *ROWS]).encode(),
    "title.csv": delimited([["Ağ", ""], [], HEADER, COMMAS[0], [], *COMMAS[1:]], ";").encode(
        "cp1254"
    ),
    "wide.csv": delimited([HEADER, *ROWS], "\t", "\r\n").encode("utf-16"),
}


class ReadPoints(NirengiAlgorithm):
    NAME, GROUP, TITLE, HELP = "readpoints", Group.DATA, "Read", "Read"
    seen = {}

    def declare(self):
        tables.declare_points(self, optional=True)
        tables.declare_levelling(self, optional=True)
        tables.declare_table_options(self)

    def run(self, job):
        self.seen.update(points=tables.points(job), levelling=tables.levelling(job, plan=True))


@pytest.fixture
def read(run):
    def read(source, **more):
        run(ReadPoints().create(), POINTS=source, **more)
        return ReadPoints.seen["points"]

    yield read
    QgsProject.instance().clear()


def loaded(uri, provider="ogr"):
    layer = QgsVectorLayer(str(uri), "Noktalar", provider)
    assert layer.isValid()
    return QgsProject.instance().addMapLayer(layer)


def written(folder, name):
    (folder / name).write_bytes(FILES[name])
    return folder / name


def as_text_layer(path, more="geomType=none"):
    separator = {"clean.csv": ",", "title.csv": ";", "wide.csv": "%5Ct&encoding=UTF-16"}[path.name]
    return loaded(f"{path.as_uri()}?type=csv&delimiter={separator}&{more}", "delimitedtext")


def assert_rows(points, rows=(0, 1, 2)):
    assert points.ids == [IDS[row] for row in rows]
    assert points.coordinates[:, :2].tolist() == [
        [500100.25 + row, 4400000.5 + row] for row in rows
    ]
    assert (set(points.h_ell), set(points.h_ortho)) == ({940.5}, {904.25})


@pytest.mark.parametrize("name", FILES)
def test_a_path_and_the_delimited_text_provider(read, tmp_path, name):
    path = written(tmp_path, name)
    assert_rows(read(path))
    assert_rows(read(as_text_layer(path)))


@pytest.mark.parametrize("name", ["clean.csv", "title.csv"])
@pytest.mark.parametrize("opened", [loaded, as_text_layer])
def test_selected_features(read, tmp_path, name, opened):
    layer = opened(written(tmp_path, name))
    assert_rows(read(layer))
    ids = [feature.id() for feature in layer.getFeatures()]
    layer.selectByIds([ids[-1], ids[-3]])
    assert_rows(read(QgsProcessingFeatureSourceDefinition(layer.id(), True)), (0, 2))
    layer.removeSelection()
    with pytest.raises(QgsProcessingException, match="Noktalar has no rows"):
        read(QgsProcessingFeatureSourceDefinition(layer.id(), True))


@pytest.mark.parametrize("opened", [loaded, as_text_layer])
def test_a_filter(read, tmp_path, opened):
    layer = opened(written(tmp_path, "clean.csv"))
    assert layer.setSubsetString("\"Sağa\" <> '500101.25'")
    assert_rows(read(layer.id()), (0, 2))


def test_unsaved_edits_and_virtual_fields(read, tmp_path):
    layer = loaded(written(tmp_path, "clean.csv"))
    layer.addExpressionField("if($id = 2, 'fixed', 'new')", QgsField("role", QVariant.String))
    assert read(layer).roles.tolist() == [0, 2, 0]
    layer.startEditing()
    layer.changeAttributeValue(1, 1, "123.5")
    layer.deleteFeature(3)
    assert read(layer).coordinates[:, 0].tolist() == [123.5, 500101.25]
    layer.rollBack()


def test_a_text_layers_geometry_and_crs(read, tmp_path):
    path = tmp_path / "clean.csv"
    path.write_text("id,X,Y\n007,4400000.5,500100.25\n")
    points = read(as_text_layer(path, "xField=Y&yField=X&crs=EPSG:2321"))
    assert (points.ids, points.crs, points.coordinates[0, 0]) == (["007"], "EPSG:2321", 500100.25)
    path.write_text('WKT,id\n"POINT Z (1 2 3)",007\n')
    assert read(path).geometry_z.tolist() == [3]


def test_a_workbook_as_a_path_and_as_a_layer(read, tmp_path):
    rows = [[row[0], *map(float, row[1:])] for row in ROWS]
    path = write_workbook(tmp_path / "a.xlsx", {"a": [["x"]], "b": [["Title"], [], HEADER, *rows]})
    assert_rows(read(f"{path}|layername=b"))
    layer = loaded(f"{path}|layername=b")
    assert_rows(read(layer))
    layer.selectByIds([max(feature.id() for feature in layer.getFeatures())])
    assert_rows(read(QgsProcessingFeatureSourceDefinition(layer.id(), True)), (2,))


def test_a_layer_with_nulls_numbers_and_geometry(read, make_layer):
    rows = [
        {"no": 6100300.0, "rol": "sabit", "wkt": "PointZ (33 40 950)"},
        {"no": 2.0, "rol": None},
    ]
    points = read(make_layer(rows, "PointZ", "EPSG:4326"))
    assert (points.ids, points.roles.tolist()) == (["6100300", "2"], [2, 0])
    np.testing.assert_allclose(np.degrees(points.coordinates[:, :2]), [[33, 40], [np.nan] * 2])
    np.testing.assert_equal(points.geometry_z, [950, np.nan])


def test_drawn_lines_need_no_station_ids(read, make_layer):
    lines = make_layer([{"length_km": 2.0, "wkt": "LineString (0 0, 5 5, 9 1)"}], "LineString")
    assert read(None, LEVELLING=lines) is None
    assert ReadPoints.seen["levelling"].starts == [""]


def test_the_settings_reach_the_reader(read, tmp_path):
    path = tmp_path / "points.txt"
    path.write_bytes("Značka X Y\nŘíp 1,250 2.5\n".encode("cp1250"))
    settings = {"ENCODING": "cp1250", "FIELDS": "id=Značka", "DECIMAL_MARK": 1}
    with pytest.raises(QgsProcessingException, match="PLANE_AXES"):
        read(path, **settings)
    points = read(path, PLANE_AXES=1, **settings)
    assert (points.ids, points.coordinates[0, :2].tolist()) == (["Říp"], [2.5, 1250])


def test_an_error_names_the_layer_row_and_field(read, make_layer):
    layer = make_layer([{"id": "A", "h": "1"}, {"id": "B", "h": "abc"}], name="Noktalar")
    with pytest.raises(QgsProcessingException, match="Noktalar, row 2, field “h”"):
        read(layer)


def test_a_selection_among_rows_that_differ_in_letters_only(read, tmp_path):
    path = tmp_path / "roles.csv"
    path.write_text("id,role\nA,new\nB,new\nC,new\n")
    layer = loaded(path)
    layer.selectByIds([2])
    assert read(QgsProcessingFeatureSourceDefinition(layer.id(), True)).ids == ["B"]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "xlsx", "csv"])
def test_imported_points_in_a_local_grid_are_read_back(read, run, tmp_path, suffix):
    results = run(
        "import", INPUT=written(tmp_path, "title.csv"), OUTPUT_POINTS=tmp_path / f"p.{suffix}"
    )
    points = read(results["OUTPUT_POINTS"])
    assert_rows(points)
    assert points.crs is None and not any(isinstance(note, Caution) for note in points.notes)


def test_a_file_that_qgis_cannot_open_works_on_the_command_line(qgis_process, tmp_path):
    """N lies in a plane, so the linear surface fits it exactly."""
    rows = [
        [f"0{east}{north}", 500000 + 900 * east, 4400000 + 700 * north, f"{936 + east},5", "900,0"]
        for east in range(3)
        for north in range(3)
    ]
    path = tmp_path / "noktalar.txt"
    path.write_bytes(delimited([["Jeoit"], HEADER, *rows], "  ").encode("utf-16"))
    output = tmp_path / "points.gpkg"
    results = qgis_process(
        "fitgeoid", POINTS=path, POINTS_CRS="EPSG:5255", METHOD=1, OUTPUT_POINTS=output
    )
    assert results["RMS"] == pytest.approx(0, abs=1e-6)
    assert rows_of(output)[1]["id"] == "001"
