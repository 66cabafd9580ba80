"""Every format that the dialog offers opens in its place, and the others are refused at once."""

import os
from pathlib import Path

import numpy as np
import pytest
from pyproj import CRS
from qgis.core import QgsProcessingException, QgsVectorFileWriter, QgsVectorLayer
from qgis_helpers import open_layer, rows_of
from sample_algorithm import sample
from systems import ED50_THREE, drawn_at, metres_apart

from nirengi.algorithms.framework.writing.formats import FORMATS, Place, offered_extensions
from nirengi.core.geodesy.systems import gauss_kruger_crs
from nirengi.ui.layers.layer_data import Column, LayerData, points, polygons

PLACES = np.array([(480_000.1234, 4_420_000.1234), (481_000.5, 4_421_000.5)])
SYSTEMS = {
    "code": "EPSG:2321",
    "zone": gauss_kruger_crs("EPSG:4978", np.radians(33)),
    "bound": ED50_THREE,
    "own": CRS("+proj=tmerc +lon_0=33.1 +x_0=500000 +ellps=intl +towgs84=-80,-100,-130").to_wkt(),
}
OPENING = [suffix for suffix, one in FORMATS.items() if one.opens]


def write(run, destination, crs, geometry=None):
    columns = [Column("id", "Id", ["007", "Çağrı"]), Column("east", "East", PLACES[:, 0])]
    data = LayerData("Points", columns, geometry or points(PLACES), crs)
    algorithm = sample(lambda job: job.write_layer("OUTPUT_FIRST", data))
    return open_layer(run(algorithm, OUTPUT_FIRST=destination)["OUTPUT_FIRST"])


def in_order(places):
    return places[np.argsort(places[:, 0])]


@pytest.fixture
def path(provider, tmp_path, suffix):
    if suffix[1:] not in offered_extensions():
        pytest.skip("this QGIS cannot write the format")
    return tmp_path / f"2 result{suffix}"


@pytest.mark.parametrize("suffix", OPENING)
def test_a_result_opens_in_its_place_and_can_be_written_again(run, path, suffix):
    for name, crs in SYSTEMS.items():
        expected, layer = drawn_at(write(run, "memory:", crs)), write(run, path, crs)
        east = sorted(float(row["east"]) for row in rows_of(layer))
        assert east == pytest.approx(PLACES[:, 0], abs=1e-4)
        if FORMATS[suffix].place is Place.NOWHERE:
            return
        gap = metres_apart(in_order(drawn_at(layer)), expected)
        if suffix in (".tab", ".mif") and name == "code":  # MapInfo has an ED50 of its own
            assert f"draws it {gap:.1f} m off" in run.log.text
        else:
            assert gap < 0.001, name
            assert layer.crs().isGeographic() == ("on WGS 84" in run.log.text)
        assert not (layer.crs().isGeographic() and suffix in (".gpkg", ".shp", ".fgb", ".sqlite"))
        del layer
    assert not list(path.parent.glob(".nirengi*"))


@pytest.mark.parametrize("suffix", [".geojson", ".kml"])
def test_polygons_move_too(run, path, suffix):
    rings = polygons(PLACES[:, None] + np.array([(0, 0), (9, 0), (0, 9)]))
    expected, layer = (write(run, one, SYSTEMS["zone"], rings) for one in ("memory:", path))
    assert metres_apart(drawn_at(layer), drawn_at(expected)) < 0.001


@pytest.mark.parametrize("suffix", [s for s in OPENING if FORMATS[s].place is not Place.NOWHERE])
def test_a_local_grid_stays_one_or_is_refused(run, path, suffix):
    if FORMATS[suffix].place is Place.WGS84:
        with pytest.raises(QgsProcessingException, match="only longitudes and latitudes"):
            write(run, path, None)
        assert not list(path.parent.iterdir())
        return
    layer = write(run, path, None)
    assert not layer.crs().isGeographic()
    found = np.array([tuple(one.geometry().asPoint()) for one in layer.getFeatures()])
    assert in_order(found) == pytest.approx(PLACES, abs=0.001)


@pytest.mark.parametrize("listed", [True, False])
def test_a_local_network_is_refused_as_kml_before_it_is_adjusted(
    run, make_layer, monkeypatch, tmp_path, listed
):
    monkeypatch.setattr("nirengi.core.adjustment.terrestrial.adjust_terrestrial", pytest.fail)
    sights = make_layer([{"from": "A", "to": "B", "type": "distance", "value": 10.0}])
    points = make_layer([{"id": "A", "east": 100.0, "north": 100.0, "role": "fixed"}])
    given = {"OBSERVATIONS": sights, "POINTS": points if listed else None}
    with pytest.raises(QgsProcessingException, match="only longitudes and latitudes"):
        run("adjustterrestrial", given, OUTPUT_POINTS=tmp_path / "a.kml")


def test_the_dialog_offers_only_tested_formats(provider):
    offered = provider.algorithm("adjustgnss").parameterDefinition("OUTPUT_POINTS")
    extensions = {f".{one}" for one in offered.supportedOutputVectorLayerExtensions()}
    assert {".gpkg", ".shp", ".geojsonl"} <= extensions <= set(OPENING)


def test_what_else_qgis_writes_is_refused_before_any_work(run, tmp_path):
    others = {f".{one}" for one in QgsVectorFileWriter.supportedFormatExtensions()} - set(FORMATS)
    assert {".dxf", ".gpx"} <= others
    for suffix in others:
        with pytest.raises(QgsProcessingException, match="cannot be saved as"):
            run(sample(pytest.fail), OUTPUT_FIRST=tmp_path / f"a{suffix}")


@pytest.mark.parametrize("suffix", [".gdb"])
def test_a_geodatabase_with_other_data_or_an_input_is_kept(run, path, suffix):
    write(run, path, "EPSG:2321")
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        run(sample(pytest.fail), INPUT=path, OUTPUT_FIRST=path)
    other = path.rename(path.with_name("cadastre.gdb"))
    with pytest.raises(QgsProcessingException, match="holds other data"):
        run(sample(pytest.fail), OUTPUT_FIRST=other)
    assert QgsVectorLayer(str(other)).featureCount() == 2


def test_an_absent_drive_is_named(run, monkeypatch):
    monkeypatch.setattr(os.path, "exists", lambda _path: False)
    with pytest.raises(QgsProcessingException, match="drive or share is not there"):
        run(sample(pytest.fail), OUTPUT_FIRST=Path("/absent/a.gpkg"))


@pytest.mark.parametrize("name", [*SYSTEMS, None])
def test_a_table_in_postgis_opens_in_its_place(run, postgis, name):
    data = LayerData("Points", [Column("id", "Id", ["a", "b"])], points(PLACES), SYSTEMS.get(name))
    algorithm = sample(lambda job: job.write_layer("OUTPUT_FIRST", data))
    source = run(algorithm, OUTPUT_FIRST=postgis(f"in {name}"))["OUTPUT_FIRST"]
    layer = QgsVectorLayer(source.removeprefix("postgres://"), "table", "postgres")
    assert layer.crs().authid() == {"code": "EPSG:2321", None: ""}.get(name, "EPSG:4326")
    assert layer.featureCount() == 2
    if name:
        assert metres_apart(drawn_at(layer), drawn_at(write(run, "memory:", SYSTEMS[name]))) < 0.001
