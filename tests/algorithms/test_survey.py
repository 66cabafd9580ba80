"""A survey as one file, and control that is given apart from it."""

import shutil

import numpy as np
import pytest
import survey_files as files
from osgeo import ogr
from pyproj import Transformer
from qgis.core import QgsApplication, QgsProcessingException, QgsVectorLayer
from qgis_helpers import rows_of

from nirengi.ui.layers.survey_file import TABLES, open_survey

TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture
def survey(run, tmp_path):
    """Five correlated baselines, of which one is 5 mm off and one is not used."""
    exact = f"{round(files.VECTORS[0, 0] * 1e4):11d}"
    spoilt = files.g_file().replace(exact, f"{int(exact) + 50:11d}")
    (tmp_path / "gfile").write_text(spoilt)
    (tmp_path / "bfile").write_text(files.b_file())
    sources = [str(tmp_path / name) for name in ("gfile", "bfile")]
    names = ";".join(f"{serial}={name}" for name, serial in files.SERIALS.items())
    path = str(tmp_path / "job.gpkg")
    results = run("import", INPUT=sources, STATION_NAMES=names, OUTPUT_SURVEY=path)
    assert results["OUTPUT_SURVEY"] == path
    assert open_survey(path).sources == sources
    return path


def adjusted(run, **parameters):
    layer = run("adjustgnss", parameters, OUTPUT_POINTS=TEMPORARY)["OUTPUT_POINTS"]
    return {row["id"]: row for row in rows_of(layer)}


def test_every_check_and_adjustment_takes_a_survey(provider):
    for one in provider.algorithms():
        if one.groupId() in ("adjust", "check") and one.name() != "deliver":
            assert one.parameterDefinitions()[0].name() == "SURVEY", one.name()


def test_the_correlations_come_with_their_baselines(run, survey):
    tables = {name.upper(): f"{survey}|layername={name}" for name in TABLES[:3]}
    correlated = run("adjustgnss", tables)["SIGMA0"]
    assert run("adjustgnss", tables, CORRELATIONS=2)["SIGMA0"] > 1.2 * correlated
    assert run("adjustgnss", SURVEY=survey)["SIGMA0"] == pytest.approx(correlated)
    layer = QgsVectorLayer(tables["BASELINES"])
    assert run("adjustgnss", BASELINES=layer)["SIGMA0"] == pytest.approx(correlated)
    layer.setSubsetString('"use" = 1')
    assert run("adjustgnss", BASELINES=layer)["SIGMA0"] == pytest.approx(correlated)


def test_the_ngs_sample_keeps_its_sessions(run, reference, tmp_path):
    sources = [str(reference / "formats" / name) for name in ("ngs.gfile", "ngs.bfile")]
    survey = run("import", INPUT=sources, OUTPUT_SURVEY=TEMPORARY)["OUTPUT_SURVEY"]
    points = reference / "gnss" / "arizona_sessions" / "points.csv"
    results = run("adjustgnss", SURVEY=survey, POINTS=points)
    assert (results["DOF"], results["SIGMA0"]) == (111, pytest.approx(19.7565, abs=2e-3))


def test_other_baselines_take_the_place_of_the_surveys_and_its_covariances(run, survey, examples):
    own = {name: examples / "four_stations" / f"{name.lower()}.csv" for name in TABLES[:2]}
    results = run("adjustgnss", {name.upper(): path for name, path in own.items()}, SURVEY=survey)
    assert results["SIGMA0"] == pytest.approx(11.6599, abs=1e-4)


def test_results_go_beside_the_tables_and_never_over_them(run, survey):
    before = {name: rows_of(f"{survey}|layername={name}") for name in TABLES[:5]}
    results = run("adjustgnss", SURVEY=survey, OUTPUT_POINTS=survey, OUTPUT_BASELINES=survey)
    assert results["OUTPUT_POINTS"] == f"{survey}|layername=adjustgnss_points"
    assert len(rows_of(results["OUTPUT_BASELINES"])) == 5
    for output, place in (
        ("OUTPUT_POINTS", f"{survey}|layername=Levelling"),
        ("OUTPUT_REPORT", survey),
    ):
        with pytest.raises(QgsProcessingException, match="would overwrite the input “Survey”"):
            run("adjustgnss", {output: place}, SURVEY=survey)
    assert {name: rows_of(f"{survey}|layername={name}") for name in TABLES[:5]} == before


def test_what_is_no_survey_or_lacks_the_table_is_refused(run, survey, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"job\.gpkg has nothing for “Observations”"):
        run("adjustterrestrial", SURVEY=survey)
    with pytest.raises(QgsProcessingException, match="is not a survey"):
        run("adjustgnss", SURVEY=shutil.copy(tmp_path / "gfile", tmp_path / "text.gpkg"))
    with pytest.raises(QgsProcessingException, match="Give a value for “GNSS baselines”"):
        run("adjustgnss")
    with pytest.raises(QgsProcessingException, match=r"End its name in \.gpkg"):
        run("import", INPUT=tmp_path / "gfile", OUTPUT_SURVEY=tmp_path / "job.shp")
    package = ogr.Open(survey, update=1)
    package.ExecuteSQL("UPDATE nirengi_survey SET value = '2' WHERE key = 'version'")
    del package
    with pytest.raises(QgsProcessingException, match="Update Nirengi"):
        run("adjustgnss", SURVEY=survey)


def test_imported_angles_stay_gon(run, examples, tmp_path):
    folder = examples / "total_station"
    run("import", INPUT=folder, POINTS_CRS="EPSG:5255", OUTPUT_SURVEY=tmp_path / "job.gpkg")
    tables = {name: folder / f"{name.lower()}.csv" for name in ("POINTS", "OBSERVATIONS")}
    results = run("adjustterrestrial", SURVEY=tmp_path / "job.gpkg", ANGLE_UNIT=1)
    assert results["SIGMA0"] == pytest.approx(run("adjustterrestrial", tables)["SIGMA0"])


def test_typed_control_moves_the_network_by_as_much_as_it_says(run, survey):
    before = adjusted(run, SURVEY=survey, FIXED_POINTS="A")
    shift = np.array([0.25, -0.5, 0.125])
    typed = "id;x;y;z\nA;" + files.joined(files.POSITIONS["A"] + shift, ";")
    after = adjusted(run, SURVEY=survey, CONTROL=typed)
    assert after["A"]["role"] == "fixed"
    for name, row in after.items():
        moved = [row[axis] - before[name][axis] for axis in "xyz"]
        assert moved == pytest.approx(shift, abs=2e-4)


def test_control_in_a_grid_holds_only_what_it_gives(run, survey):
    to_grid = Transformer.from_crs(5252, 5255, always_xy=True).transform
    a, c = (files.joined(to_grid(*files.GEOGRAPHIC[name][:2]), ";") for name in "AC")
    typed = f"id;east;north;h_ell\nA;{a};\nC;{c};\nD;;;1107"
    points = adjusted(run, SURVEY=survey, CONTROL=typed, CONTROL_CRS="EPSG:5255")
    for name, (lon, lat, h) in files.GEOGRAPHIC.items():
        found = [points[name][field] for field in ("east", "north", "h_ell")]
        assert found == pytest.approx([*to_grid(lon, lat), h + 7], abs=0.012)
    with pytest.raises(QgsProcessingException, match="CONTROL_CRS"):
        adjusted(run, SURVEY=survey, CONTROL=typed)
    with pytest.raises(QgsProcessingException, match="than B of"):
        adjusted(run, SURVEY=survey, CONTROL=typed, CONTROL_CRS="EPSG:5255", FIXED_POINTS="B")


def test_weighted_control_is_as_with_sigmas_in_the_table(run, examples, tmp_path):
    folder = examples / "four_stations"
    head, *rows = (folder / "points.csv").read_text().split()
    lines = [f"{head},sigma_e,sigma_n,sigma_h", *(f"{row},0.05,0.05,0.08" for row in rows)]
    (tmp_path / "points.csv").write_text("\n".join(lines))
    baselines = {"BASELINES": folder / "baselines.csv"}
    sigmas = {"CONTROL_SIGMA_MM": 50, "CONTROL_HEIGHT_SIGMA_MM": 80}
    weighted = run("adjustgnss", baselines | sigmas, POINTS=folder / "points.csv")["SIGMA0"]
    listed = run("adjustgnss", baselines, POINTS=tmp_path / "points.csv")["SIGMA0"]
    assert weighted == pytest.approx(listed) and weighted < 3


def test_spaces_separate_ids_unless_an_id_has_them(run, make_layer):
    names = ["BM 1", "BM", "1", "P"]
    points = make_layer([{"id": name, "h_ortho": 10.0} for name in names])
    lines = make_layer([{"from": "P", "to": name, "dh": 0.0} for name in names[:3]])
    for typed, fixed in (("BM 1", {"BM 1"}), ("BM P", {"BM", "P"}), ('P "BM 1"', {"P", "BM 1"})):
        given = {"POINTS": points, "LEVELLING": lines, "OUTPUT_POINTS": TEMPORARY}
        rows = rows_of(run("adjustlevelling", given, FIXED_POINTS=typed)["OUTPUT_POINTS"])
        assert {row["id"] for row in rows if row["role"] == "fixed"} == fixed


@pytest.mark.parametrize(
    ("platform", "unset", "axes"),
    [
        ("desktop", "for “GNSS baselines”.", "Set the plane axes (“Plane axes of the fields x"),
        ("qgis_process", "for BASELINES.", "Set the plane axes (PLANE_AXES)"),
    ],
)
def test_a_parameter_is_named_as_the_user_sees_it(
    run, tmp_path, monkeypatch, platform, unset, axes
):
    monkeypatch.setattr(QgsApplication, "platform", lambda: platform)
    (tmp_path / "PLANE_AXES.csv").write_text("id,x,y\nA,1,2\n")
    with pytest.raises(QgsProcessingException) as missing:
        run("adjustgnss")
    with pytest.raises(QgsProcessingException) as unclear:
        run("adjustgnss", POINTS=tmp_path / "PLANE_AXES.csv")
    assert unset in str(missing.value) and axes in str(unclear.value)
    assert "PLANE_AXES.csv" in str(unclear.value)


def test_on_the_command_line(qgis_process, survey):
    results = qgis_process("adjustgnss", SURVEY=survey, FIXED_POINTS="A B", OUTPUT_POINTS=survey)
    assert [row["role"] for row in rows_of(results["OUTPUT_POINTS"])].count("fixed") == 2
    with pytest.raises(AssertionError, match="has nothing for LEVELLING"):
        qgis_process("adjustlevelling", SURVEY=survey)
