"""What a released version stored opens whole, and gives the numbers that it gave then.

`numbers.json` is what that version made of its own files, at the points of `PROBES`.
"""

import json
from pathlib import Path

import pytest
from qgis.core import QgsProcessingModelAlgorithm
from qgis_helpers import make_layer, rows_of

from nirengi.core.records.stored import read_stored

FOLDER = Path(__file__).parent / "data" / "released" / "dd4eccb"
STORED = FOLDER / "stored"
NUMBERS = json.loads((FOLDER / "numbers.json").read_text(encoding="utf-8"))
PROBES = [
    {"id": "1", "lon": 32.80, "lat": 39.90, "h_ell": 900.0},
    {"id": "2", "lon": 32.87, "lat": 39.95, "h_ell": 1150.0},
    {"id": "3", "lon": 32.74, "lat": 39.86, "h_ell": 1020.0},
]


def applied(run, path):
    points = make_layer(PROBES)
    if path.name.startswith("geoid"):
        given = {"POINTS": points, "POINTS_CRS": "EPSG:4326", "GEOID_MODEL": path}
        return rows_of(run("orthometricheights", given, OUTPUT_POINTS="memory:")["OUTPUT_POINTS"])
    crs = "EPSG:4326" if path.name.startswith("densify") else "EPSG:5252"
    given = {"INPUT": points, "POINTS_CRS": crs, "TRANSFORMATION": path}
    return rows_of(run("applytransformation", given, OUTPUT="memory:")["OUTPUT"])


def test_every_stored_file_is_tried():
    assert {path.name for path in STORED.glob("*.json")} == {*NUMBERS, "densify_result.json"}


@pytest.mark.parametrize("name", NUMBERS)
def test_a_stored_geoid_or_transformation_gives_the_same_numbers(run, name):
    for then, now in zip(NUMBERS[name], applied(run, STORED / name)):
        assert {field: now[field] for field in then} == pytest.approx(then, abs=1e-6, rel=0)


def test_a_stored_result_opens_whole_and_a_new_one_has_all_its_entries(run, examples, tmp_path):
    then = read_stored(STORED / "densify_result.json", "nirengi-adjustment", 1)
    assert then == json.loads((STORED / "densify_result.json").read_text(encoding="utf-8"))
    given = {
        name: examples / "densification" / f"{name.lower()}.csv" for name in ("POINTS", "BASELINES")
    }
    run("densify", given, POINTS_CRS="EPSG:2321", OUTPUT_JSON=tmp_path / "now.json")
    now = json.loads((tmp_path / "now.json").read_text(encoding="utf-8"))
    assert then.keys() <= now.keys()
    for table in ("points", "observations", "relative"):
        assert then[table].keys() <= now[table].keys()
    for field in ("east", "north", "h_ell", "sigma_p"):
        assert now["points"][field] == pytest.approx(then["points"][field], abs=1e-6, rel=0)


@pytest.mark.parametrize("name", ["geoid_and_densify", "import_check_adjust"])
def test_a_stored_model_is_still_valid(provider, name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(STORED / f"{name}.model3"))
    assert model.validate() == (True, [])
