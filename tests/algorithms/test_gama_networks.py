"""GNU Gama's networks, imported and adjusted through Processing, against Gama's own results."""

import csv
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from qgis_helpers import rows_of

FOLDER = Path(__file__).resolve().parents[3] / "shared" / "reference" / "gama"
LOCAL = sorted(path.stem for path in FOLDER.glob("*.gkf") if path.with_suffix(".xml").exists())
COMBINED = [
    f"combined/gama/{name}" for name in ("Caspary", "cube-1", "jezerka-ang", "Krumm_Height_dyn")
]
TABLES = ("POINTS", "BASELINES", "OBSERVATIONS", "LEVELLING")
ALGORITHMS = dict(zip(TABLES[1:], ("adjustgnss", "adjustterrestrial", "adjustlevelling")))
COMPASS = {"e": ("east", 1), "w": ("east", -1), "n": ("north", 1), "s": ("north", -1)}


@pytest.fixture
def adjust(run, reference):
    def adjust(name, **more):
        outputs = {f"OUTPUT_{table}": "TEMPORARY_OUTPUT" for table in TABLES}
        imported = run("import", outputs, INPUT=[str(reference / "gama" / name)])
        table = next(one for one in ALGORITHMS if rows_of(imported[f"OUTPUT_{one}"]))
        layers = {one: imported[f"OUTPUT_{one}"] for one in ("POINTS", table)}
        results = run(ALGORITHMS[table], layers, OUTPUT_POINTS="TEMPORARY_OUTPUT", **more)
        return results, {row["id"]: row for row in rows_of(results["OUTPUT_POINTS"])}

    return adjust


def read_result(name, folder=FOLDER):
    root = ElementTree.parse(folder / name).getroot()
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2].lower()
    return root


def gamas_coordinates(result):
    """Id, our field, value and sigma of each adjusted coordinate."""
    axes = result.find("network-general-parameters").get("axes-xy")
    fields = {"x": COMPASS[axes[0]], "y": COMPASS[axes[1]], "z": ("h_ortho", 1)}
    size, band = (int(result.findtext(f".//cov-mat/{tag}")) for tag in ("dim", "band"))
    upper = np.array([float(one.text) for one in result.iterfind(".//cov-mat/flt")])
    lengths = np.minimum(band + 1, size - np.arange(size))
    sigmas = iter(np.sqrt(np.abs(upper[np.cumsum(lengths) - lengths])) / 1000)
    for point in result.iterfind("coordinates/adjusted/point"):
        for axis in point[1:]:
            field, sign = fields[axis.tag]
            yield point.findtext("id").strip(), field, sign * float(axis.text), next(sigmas)


@pytest.mark.parametrize("name", LOCAL)
def test_a_local_network_agrees_with_gama(adjust, name):
    result = read_result(f"{name}.xml")
    compare(result, *adjust(f"{name}.gkf", A_PRIORI=result.findtext(".//used") == "apriori"))


@pytest.mark.parametrize("path", [*COMBINED, *(f"gama/{name}" for name in LOCAL)])
def test_the_one_adjustment_agrees_with_gama(run, reference, tmp_path, path):
    result = read_result(f"{path}.xml", reference)
    survey = tmp_path / "survey.gpkg"
    run("import", INPUT=[str(reference / f"{path}.gkf")], OUTPUT_SURVEY=survey)
    a_priori = result.findtext(".//used") == "apriori"
    results = run("adjustnetwork", SURVEY=survey, A_PRIORI=a_priori, OUTPUT_POINTS="memory:")
    compare(result, results, {row["id"]: row for row in rows_of(results["OUTPUT_POINTS"])})


def compare(result, results, points):
    before, after = (float(result.findtext(f".//{tag}")) for tag in ("apriori", "aposteriori"))
    assert results["DOF"] == int(result.findtext(".//degrees-of-freedom"))
    assert results["SIGMA0"] == pytest.approx(after / before, rel=1e-3)
    expected = list(gamas_coordinates(result))
    assert expected
    for station, field, value, sigma in expected:
        assert points[station][field] == pytest.approx(value, abs=1e-4), (station, field)
        found = points[station][f"sigma_{field[0]}"]
        assert found == pytest.approx(sigma, rel=1e-3, abs=1e-7), (station, field)


def test_the_geocentric_network_agrees_with_gama(adjust):
    results, points = adjust("ghilani-gnss-v1.xml")
    result = read_result("ghilani-gnss-v1-adj.xml")
    variance = float(result.findtext(".//aposteriori-variance"))
    assert results["DOF"] == int(result.findtext(".//redundancy"))
    assert results["SIGMA0"] == pytest.approx(variance**0.5, rel=1e-3)
    adjusted = result.findall(".//point[x-adjusted]")
    assert len(adjusted) == 4
    for point in adjusted:
        found = points[point.findtext("id").strip()]
        for axis in "xyz":
            assert found[axis] == pytest.approx(float(point.findtext(f"{axis}-adjusted")), abs=1e-4)
        for ours, theirs in zip("xyzenh", "xyzenu"):
            sigma = float(point.findtext(f"c{theirs}{theirs}")) ** 0.5 / 1000
            assert found[f"sigma_{ours}"] == pytest.approx(sigma, rel=1e-3)


def test_the_railway_survey_agrees_with_gama(adjust):
    results, points = adjust("railway-survey.gkf")
    assert (results["DOF"], results["SIGMA0"]) == (1868, pytest.approx(0.39913, rel=1e-3))
    with open(FOLDER / "railway-survey-expected.csv", encoding="utf-8") as file:
        expected = list(csv.DictReader(file))
    assert len(expected) == len(points) == 833
    for field in ("east", "north"):
        found = [points[row["id"]][field] for row in expected]
        assert found == pytest.approx([float(row[field]) for row in expected], rel=0, abs=1e-4)
