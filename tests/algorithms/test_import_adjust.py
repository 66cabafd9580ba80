"""Imported layers go into the adjustments with no editing."""

import math
import re

import field_books as books
import numpy as np
import pytest
import starnet_files
import survey_files as files
from qgis_helpers import rows_of

KINDS = ("POINTS", "BASELINES", "CROSS_COVARIANCES", "OBSERVATIONS", "LEVELLING")


@pytest.fixture
def adjust(run, tmp_path):
    def adjust(*paths, **more):
        outputs = {f"OUTPUT_{kind}": tmp_path / "survey.gpkg" for kind in KINDS}
        imported = run("import", outputs, INPUT=[str(path) for path in paths])
        layers = {kind: imported[f"OUTPUT_{kind}"] for kind in KINDS}
        if rows_of(layers["BASELINES"]):
            algorithm, kinds = "adjustgnss", KINDS[:3]
        elif rows_of(layers["OBSERVATIONS"]):
            algorithm, kinds = "adjustterrestrial", ("POINTS", "OBSERVATIONS")
        else:
            algorithm, kinds = "adjustlevelling", ("POINTS", "LEVELLING")
        return run(algorithm, {kind: layers[kind] for kind in kinds}, **more)

    return adjust


@pytest.mark.parametrize("write", [files.trimble, files.leica, files.starnet, files.gama_g3])
def test_a_processors_file_with_control_gives_the_true_positions(adjust, tmp_path, write):
    (tmp_path / "vectors").write_text(write())
    control = f"id,x,y,z,role\nA,{files.joined(files.POSITIONS['A'], ',')},fixed\n"
    (tmp_path / "control").write_text(control)
    results = adjust(tmp_path / "vectors", tmp_path / "control", OUTPUT_POINTS="TEMPORARY_OUTPUT")
    found = {row["id"]: [row[axis] for axis in "xyz"] for row in rows_of(results["OUTPUT_POINTS"])}
    for name, position in files.POSITIONS.items():
        np.testing.assert_allclose(found[name], position, rtol=0, atol=1e-6)


@pytest.mark.parametrize(
    ("pattern", "dof", "sigma0"),
    [
        ("formats/trimble.asc", 63, pytest.approx(1.2697, abs=5e-5)),
        ("formats/ngs.*", 111, pytest.approx(19.7565, abs=5e-5)),
        ("formats/ngs.gfile", 111, pytest.approx(19.7565, abs=5e-5)),
        ("formats/starnet.gps", 27, pytest.approx((40.545 / 27) ** 0.5, rel=0.005)),
        ("gama/ghilani-gnss-v1.xml", 27, pytest.approx(0.500536**0.5, rel=1e-3)),
        ("gama/railway-survey.gkf", 1868, pytest.approx(0.39913, rel=1e-3)),
    ],
)
def test_the_real_files(adjust, reference, pattern, dof, sigma0):
    results = adjust(*reference.glob(pattern))
    assert (results["DOF"], results["SIGMA0"]) == (dof, sigma0)


def test_a_single_rtklib_baseline_is_untested(adjust, reference):
    assert adjust(reference / "formats" / "rtklib.pos")["GLOBAL_TEST"] == "untested"


def test_gamas_networks_have_its_redundancy_and_sigma(adjust, reference):
    paths = [p for p in (reference / "gama").glob("*.gkf") if p.with_suffix(".xml").exists()]
    assert paths
    for path in paths:
        text = path.with_suffix(".xml").read_text("utf-8")
        dof, before, after = (
            float(re.search(f"<{tag}>([^<]+)", text)[1])
            for tag in ("degrees-of-freedom", "apriori", "aposteriori")
        )
        results = adjust(path)
        expected = (dof, pytest.approx(after / before, rel=1e-3))
        assert (results["DOF"], results["SIGMA0"]) == expected, path.name


def test_starnet_data_gives_the_true_positions(run, tmp_path):
    (tmp_path / "job.dat").write_bytes(starnet_files.network(north_first=True).encode())
    outputs = {f"OUTPUT_{kind}": "TEMPORARY_OUTPUT" for kind in KINDS}
    imported = run("import", outputs, INPUT=tmp_path / "job.dat", STARNET_OPTIONS=".3D; .order ne")
    layers = {kind: imported[f"OUTPUT_{kind}"] for kind in ("POINTS", "OBSERVATIONS")}
    results = run("adjustterrestrial", layers, OUTPUT_POINTS="TEMPORARY_OUTPUT")
    for row in rows_of(results["OUTPUT_POINTS"]):
        found = [row["east"], row["north"], row["h_ortho"]]
        np.testing.assert_allclose(found, starnet_files.TRUTH[row["id"]], rtol=0, atol=1e-5)


@pytest.mark.parametrize(
    ("name", "dof", "squares", "title", "fields"),
    [
        ("levelling", 49, 40.156, "Adjusted Elevations", ["h_ortho"]),
        ("underground", 134, 149.176, "Adjusted Coordinates", ["north", "east"]),
    ],
)
def test_starnets_own_results(adjust, reference, name, dof, squares, title, fields):
    path = reference / "fieldbooks" / f"starnet_{name}.dat"
    results = adjust(path, OUTPUT_POINTS="TEMPORARY_OUTPUT")
    assert results["DOF"] == dof
    assert dof * results["SIGMA0"] ** 2 == pytest.approx(squares, abs=0.002)
    listing = path.with_suffix(".lst").read_text("utf-8").partition(title)[2]
    for row in rows_of(results["OUTPUT_POINTS"]):
        listed = re.search(rf"^\s*{row['id']} +(.*)", listing, re.MULTILINE)[1].split()
        expected = [float(text) for text in listed[: len(fields)]]
        np.testing.assert_allclose([row[field] for field in fields], expected, rtol=0, atol=1e-4)


def test_imported_angles_are_known_to_be_gon(adjust, run, tmp_path):
    (tmp_path / "polar.gsi").write_text(books.text_of(books.gsi().splitlines()[:13]))
    adjust(tmp_path / "polar.gsi")
    assert "unit" not in run.log.text


def test_a_real_total_station_book_is_checked_and_adjusted(run, reference):
    outputs = {f"OUTPUT_{kind}": "TEMPORARY_OUTPUT" for kind in KINDS}
    imported = run("import", outputs, INPUT=reference / "fieldbooks" / "network.gsi")
    layers = {kind: imported[f"OUTPUT_{kind}"] for kind in ("POINTS", "OBSERVATIONS")}
    assert run("checkterrestrial", layers)["FAILURES"] == 0
    results = run("adjustterrestrial", layers, OUTPUT_POINTS="TEMPORARY_OUTPUT")
    places = {row["id"]: (row["east"], row["north"]) for row in rows_of(results["OUTPUT_POINTS"])}
    # The known length is from means in the plane, with other weights.
    assert math.dist(places["BP04"], places["SP08"]) == pytest.approx(107.0547, abs=1e-3)


def test_a_real_level_book_s_misnamed_line_is_named(run, reference):
    path = reference / "fieldbooks" / "dna03.gsi"
    imported = run("import", INPUT=path, OUTPUT_LEVELLING="TEMPORARY_OUTPUT")
    run("checklevelling", LEVELLING=imported["OUTPUT_LEVELLING"])
    assert "point to: I → N (17)." in run.log.text
