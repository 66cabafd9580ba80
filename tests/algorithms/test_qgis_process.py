"""Every algorithm through a real qgis_process, with all of its outputs."""

import json
import re
from pathlib import Path

import pytest
from qgis_helpers import rows_of

from nirengi.algorithms.provider import ALGORITHMS
from nirengi.ui.examples import EXAMPLES, FOLDER

GIVEN = {
    one.folder: {**one.paths, **({"POINTS_CRS": one.crs} if one.crs else {})} for one in EXAMPLES
}
STATIONS = GIVEN["four_stations"]["POINTS"]
CASES = {
    "adjustgnss": GIVEN["four_stations"],
    "adjustlevelling": GIVEN["levelling"],
    "adjustnetwork": GIVEN["mixed"],
    "adjustterrestrial": GIVEN["total_station"],
    "analysenetwork": GIVEN["plan"],
    "applytransformation": {"INPUT": STATIONS},
    "checkbaselines": GIVEN["four_stations"],
    "checklevelling": GIVEN["levelling"],
    "checkterrestrial": GIVEN["total_station"],
    "compareepochs": GIVEN["dam"],
    "comparemodels": GIVEN["levelling"],
    "convertcoordinates": {"POINTS": STATIONS, "OUTPUT_CRS": "EPSG:32636"},
    "deliver": {"PROJECT": "Gölbaşı", "COLUMNS": "name, Y, X, h"},
    "densify": GIVEN["densification"],
    "fitgeoid": {**GIVEN["geoid"], "METHOD": 2},
    "fittransformation": {"SOURCE": STATIONS, "TARGET": STATIONS, "MODEL": 2},
    "import": {"INPUT": FOLDER / "four_stations"},
    "usetransformation": {"SET_IN_PROJECT": False},
    "loadexample": {"EXAMPLE": 0},
    "optimisenetwork": {**GIVEN["plan"], "CANDIDATE_DISTANCE": 2500, "MAX_ELLIPSE_MM": 6},
    "orthometricheights": {
        "POINTS": FOLDER / "geoid" / "gnss_points.csv",
        "POINTS_CRS": "EPSG:4326",
    },
}
MADE_FIRST = {
    "applytransformation": ("TRANSFORMATION", "fittransformation", "OUTPUT_TRANSFORMATION"),
    "deliver": ("POINTS", "densify", "OUTPUT_POINTS"),
    "usetransformation": ("TRANSFORMATION", "densify", "OUTPUT_TRANSFORMATION"),
    "orthometricheights": ("GEOID_MODEL", "fitgeoid", "OUTPUT_MODEL"),
}


def destinations(algorithm, folder):
    return {
        one.name(): folder / f"{one.name()}.{one.defaultFileExtension()}"
        for one in algorithm.destinationParameterDefinitions()
    }


def words(definition):
    """With its numbers as numbers, whose last bit may differ from one process to another."""
    parts = re.split(r"[ =,\]]", definition)
    return [float(one) if re.fullmatch(r"-?\d[\d.e+-]*", one) else one for one in parts]


@pytest.mark.parametrize("name", [algorithm.NAME for algorithm in ALGORITHMS])
def test_it_gives_what_it_gives_inside_qgis(name, provider, run, qgis_process, tmp_path):
    assert name in CASES, "Every algorithm needs a case here."
    given, algorithm = dict(CASES[name]), provider.algorithm(name)
    if name in MADE_FIRST:
        parameter, maker, output = MADE_FIRST[name]
        made = destinations(provider.algorithm(maker), tmp_path)[output]
        given[parameter] = run(maker, CASES[maker], **{output: made})[output]
    inside = run(name, given | destinations(algorithm, tmp_path / "inside"))
    outputs = destinations(algorithm, tmp_path / "outside")
    outside = qgis_process(name, given | outputs)

    assert set(outputs) & set(inside) if outputs else inside
    for key, expected in inside.items():
        if key == "PIPELINE":
            assert words(outside[key]) == pytest.approx(words(expected), abs=1e-12)
        elif key == "CRS":  # WKT prints nine digits
            assert words(outside[key]) == pytest.approx(words(expected), abs=1e-6)
        elif key not in outputs:
            assert outside[key] == pytest.approx(expected, abs=1e-6), key
        elif outputs[key].suffix == ".gpkg":
            rows = [pytest.approx(row, abs=1e-6) for row in rows_of(expected)]
            assert rows_of(outside[key]) == rows, key
        elif outputs[key].suffix == ".json":
            written = [json.loads(Path(one).read_bytes()) for one in (outside[key], expected)]
            assert written[0].keys() == written[1].keys()
        else:
            assert outputs[key].stat().st_size > 1000, key
