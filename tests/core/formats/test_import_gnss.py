"""The GNSS formats, against the network that they were written from and against real files."""

from functools import partial
from pathlib import Path

import numpy as np
import pytest
import survey_files as files
from imported import baselines_of, cautions, full_covariance, import_texts, positions_of, replaced
from pyproj import Transformer
from solution_files import CROSS_CORRELATIONS, SITE_COVARIANCE, gvx, sinex
from survey_files import COVARIANCE, PAIRS, POSITIONS, SERIALS, VECTORS

from nirengi.core.formats.importing import import_files
from nirengi.core.messages import InputError
from nirengi.core.tables.files.any_file import read_table
from nirengi.core.tables.points import read_points


@pytest.fixture
def load(tmp_path):
    return partial(import_texts, tmp_path)


def dense_adjustment(baselines):
    """f and vᵀPv of the free network."""
    ids = np.array(sorted({*baselines.starts, *baselines.ends}))
    incidence = (np.c_[baselines.ends] == ids) * 1.0 - (np.c_[baselines.starts] == ids)
    used = np.repeat(baselines.use, 3)
    root = np.linalg.cholesky(full_covariance(baselines)[used][:, used])
    design = np.linalg.solve(root, np.kron(incidence[:, 1:], np.eye(3))[used])
    observed = np.linalg.solve(root, baselines.vectors.ravel()[used])
    residuals = design @ np.linalg.lstsq(design, observed, rcond=None)[0] - observed
    return design.shape[0] - design.shape[1], residuals @ residuals


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "content",
    [
        files.trimble(),
        files.trimble().replace(":", ";"),
        files.leica(),
        files.starnet(),
        files.starnet(".GPS WEIGHT STDERRCORR"),
        files.gama_g3(),
        gvx(),
        files.delimited(files.baseline_rows()),
    ],
    ids=["trimble", "semicolons", "leica", "starnet", "correlations", "g3", "gvx", "table"],
)
def test_each_format_gives_the_network(load, content, encoding):
    baselines = baselines_of(load(content.replace("\n", "\r\n").encode(encoding)))
    assert [start + end for start, end in zip(baselines.starts, baselines.ends)] == PAIRS
    np.testing.assert_allclose(baselines.vectors, VECTORS, rtol=0, atol=1e-8)
    np.testing.assert_allclose(baselines.covariances, [COVARIANCE] * 5, rtol=1e-8)


def test_trimble_prefers_keyed_in_coordinates_and_keeps_a_disabled_vector(load):
    survey = load(files.trimble().replace(":E:Static", ":D:Static", 1))
    np.testing.assert_allclose(positions_of(survey)["A"], POSITIONS["A"], rtol=0, atol=1e-4)
    assert survey.baselines.columns["use"] == [0, 1, 1, 1, 1]


def test_leica_names_may_hold_spaces(load):
    assert "N 12" in load(files.leica().replace("@+B", "@+N 12")).points.columns["id"]


@pytest.mark.parametrize("codes", ["CD", "FE"])
def test_ngs_sessions_and_stations(load, codes):
    survey = load(files.g_file(*codes), files.b_file())
    baselines, sigmas = baselines_of(survey), np.tile(files.SIGMAS, 5)
    np.testing.assert_allclose(baselines.vectors, VECTORS, rtol=0, atol=1e-8)
    expected = files.session_correlations() * np.outer(sigmas, sigmas)
    np.testing.assert_allclose(full_covariance(baselines), expected)
    assert baselines.use.tolist() == [True, True, True, True, False]
    for name, serial in SERIALS.items():
        np.testing.assert_allclose(positions_of(survey)[serial], POSITIONS[name], rtol=0, atol=1e-4)
    assert (survey.points.columns["name"][0], survey.points.columns["h_ortho"][0]) == (
        "MARK A",
        914,
    )


@pytest.mark.parametrize("form", ["xyz", "llh", "dms", "enu"])
def test_rtklib_in_each_form(load, form):
    survey = load(files.rtklib(form))
    baselines = baselines_of(survey)
    assert (baselines.starts, baselines.ends, cautions(survey)) == (["A"], ["B"], "")
    np.testing.assert_allclose(baselines.vectors[0], VECTORS[0], rtol=0, atol=2e-4)
    np.testing.assert_allclose(baselines.covariances[0], COVARIANCE, rtol=1e-5)


def test_rtklib_stations_with_one_file_name_are_told_apart_by_position(load):
    first, second = (files.rtklib(end=end).replace(f"{end}.obs", "rover.obs") for end in "BC")
    floating = files.rtklib(start="B", end="C", quality=2)
    survey = load(first, second, floating, station_names={"rover": "B"})
    assert survey.baselines.columns["to"] == ["B", "rover_2", "C"]
    assert "C=rover_2" in cautions(survey) and "Q = 2" in cautions(survey)


def test_starnet_factors_act_in_the_horizon(load):
    content = files.starnet(".GPS FACTOR 2 VERT 3")
    axes = files.horizon("A")
    expected = axes @ COVARIANCE @ axes.T * np.outer([2, 2, 3], [2, 2, 3])
    for site, tolerance in ((tuple(np.radians([32.8, 39.9])), 2e-7), (None, 1e-5)):
        survey = load(content, site=site)
        found = axes @ baselines_of(survey).covariances[0] @ axes.T
        np.testing.assert_allclose(found, expected, rtol=0, atol=tolerance)
    assert "estimated from the baselines" in cautions(survey)


def test_starnet_hyphens_are_settled_by_other_names_or_refused(load):
    content = files.starnet().replace("A-B", "A-P-1")
    assert load(content).baselines.columns["to"][0] == "P-1"
    with pytest.raises(InputError, match="line 4.*unclear which stations"):
        load(content.replace("A-P-1", "X-P-1"))


def test_starnet_grid_coordinates_need_their_crs(load):
    content = "C A 4418000 482900 914 ! ! *\nC B 4419000 488000 0.01 0.02\n" + files.starnet()
    assert "POINTS_CRS" in cautions(load(content))
    points = read_points(load(content, crs="EPSG:5255").points)
    assert points.coordinates[0, :2].tolist() == [482900, 4418000]
    assert points.components[0].tolist() == [True, True, False]
    assert points.sigmas[1, :2].tolist() == [0.02, 0.01]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (replaced(files.trimble(), "MarkToMark", "APCToAPC"), "line 2: GPSVectors"),
        (replaced(files.trimble(), "=meters", "=feet"), "line 3: DistanceUnits"),
        (files.trimble()[:-90], "line 19: The record is incomplete"),
        (replaced(files.leica(), "Cartesian", "Grid"), "line 2: Coordinate type"),
        (replaced(files.leica(), "@=", "@E"), "line 6: The record is incomplete"),
        (replaced(files.starnet(), "G2 1.", "G2 x."), "line 5: A number is expected"),
        (files.starnet().rpartition("G3")[0], "line 20: The record is incomplete"),
        (files.g_file()[:-5], "line 28: The record is incomplete"),
        (files.g_file().rpartition("D")[0], "line 27: The record is incomplete"),
        (replaced(files.g_file(), "D  1  2", "D  1 16"), "line 8.*outside the session"),
        (files.rtklib()[:-30], "line 7: The record is incomplete"),
        (replaced(files.rtklib(), "static", "kinematic"), "line 3.*static"),
        (files.rtklib().partition("2024")[0], "without a solution"),
        (replaced(gvx(), ">meters", ">feet"), "line 3: LINEAR_UNIT"),
        (replaced(gvx(), "<ID>KA", "<ID>KB"), "line 10: The ID"),
        (replaced(gvx(), "ID>KA</INI", "ID>KX</INI"), "line 13.*no element with the ID “KX”"),
        (replaced(gvx(), "<SDX>0.004</SDX>", ""), "line 13: The record is incomplete"),
        (replaced(gvx(), '"XYZ"', '"ZYX"'), "line 33: ORDER"),
        (gvx()[:-200], "line 33: the XML is malformed"),
        (sinex()[:-300], "line 69: The record is incomplete"),
        (replaced(sinex(), "STAY   A", "STAX   A"), "line 6.*given twice"),
        (replaced(sinex(), "\n    16    16", "\n    17    16"), "line 72.*outside the matrix"),
        (sinex(covariance=np.diag([1e-6] * 3 + [0] * 9)), "line 5.*several sites are held"),
    ],
    ids=lambda value: value if len(value) < 50 else "",
)
def test_malformed_files_name_the_file_and_line(load, content, message):
    with pytest.raises(InputError, match=f"file0.txt.*{message}"):
        load(content)


def test_control_from_a_table_replaces_a_processors_position(load):
    control = f"id,x,y,z,role\nB,{files.joined(POSITIONS['B'], ',')},sabit\n"
    survey = load(files.trimble(), control)
    assert positions_of(survey)["B"].tolist() == POSITIONS["B"].tolist()
    assert dict(zip(*map(survey.points.columns.get, ("id", "role"))))["B"] == "fixed"
    with pytest.raises(InputError, match="file1.txt gives the point “B” another position"):
        load(control, f"id,x,y,z,role\nB,{files.joined(POSITIONS['B'] + 0.01, ',')},fixed\n")


def test_national_control_with_a_processors_file(load):
    survey = load(files.trimble(), "id,east,north,role\nA,482900,4418000,fixed\n", crs="EPSG:2321")
    assert survey.points.crs == "EPSG:2321" and "x" not in survey.points.columns
    lengths = np.linalg.norm(np.diff(survey.baselines.line_ends, axis=1)[:, 0], axis=1)
    np.testing.assert_allclose(lengths, np.linalg.norm(VECTORS, axis=1), rtol=2e-3)


def test_sessions_of_two_files_stay_apart(load):
    survey = load(files.g_file(), files.g_file())
    baselines = baselines_of(survey)
    assert len(set(baselines.ids)) == 10 and len(set(baselines.sessions)) == 2
    one = full_covariance(baselines_of(load(files.g_file())))
    np.testing.assert_equal(full_covariance(baselines), np.kron(np.eye(2), one))
    assert "count twice" in cautions(survey)


def test_a_folder_may_hold_other_files(tmp_path):
    (tmp_path / "a.pos").write_text(files.rtklib())
    (tmp_path / "empty.pos").write_text(files.rtklib().partition("2024")[0])
    (tmp_path / "notes.txt").write_text('It rained; "twice, even.\n')
    (tmp_path / "photo.jpg").write_bytes(bytes(range(256)))
    sheets = {"Cover": [["Report"]], "Bazlar": files.baseline_rows()}
    files.write_workbook(tmp_path / "book.xlsx", sheets)
    survey = import_files([tmp_path, tmp_path / "a.pos"])
    assert len(survey.baselines) == 6
    assert cautions(survey).count("Passed over") == 4


def test_stations_without_coordinates_are_placed_by_the_baselines(load):
    survey = load(files.gama_g3())
    places = dict(zip(survey.points.columns["id"], survey.points.geometry))
    assert survey.points.crs == "EPSG:4326"
    for name, position in files.GEOGRAPHIC.items():
        np.testing.assert_allclose(places[name][:2], position[:2], rtol=0, atol=1e-8)


@pytest.mark.parametrize(("grid", "shift"), [(5255, 0), (5255, 0.05), (2321, 0)])
def test_trimbles_grid_is_the_one_that_gives_its_own_eastings(load, grid, shift):
    lon, lat, _ = files.GEOGRAPHIC["A"]
    east, north = Transformer.from_crs(4326, grid, always_xy=True).transform(lon, lat + 1e-5)
    text = files.trimble().replace(":?:?:?:0", f":{north:.4f}:{east + shift:.4f}:?:0", 1)
    survey = load(text.replace("[General]", "[General]\nProjCoordinateSystem=Turkey/TUREF"))
    assert survey.grid == ("EPSG:5255" if (grid, shift) == (5255, 0) else None)


def test_the_real_trimble_file(reference):
    survey = import_files([reference / "formats" / "trimble.asc"])
    dof, squares = dense_adjustment(baselines_of(survey))
    assert (len(survey.baselines), len(survey.points), dof) == (31, 11, 63)
    assert np.sqrt(squares / dof) == pytest.approx(1.2697, abs=5e-5)
    assert survey.points.crs == "EPSG:7844"


def test_the_real_ngs_files(reference):
    survey = import_files(sorted((reference / "formats").glob("ngs.*")))
    assert dense_adjustment(baselines_of(survey)) == (111, pytest.approx(43325.55, abs=0.01))
    known = read_points(read_table(reference / "gnss" / "arizona_sessions" / "points.csv"))
    # The table's point is not the B-file's: its height, for one, is 2054.481 against 2054.480.
    assert np.linalg.norm(positions_of(survey)["0006"] - known.coordinates[0]) < 0.003


def test_the_real_starnet_file(reference):
    survey = import_files([reference / "formats" / "starnet.gps"])
    assert dense_adjustment(baselines_of(survey)) == (27, pytest.approx(40.545, rel=0.01))


def test_the_real_rtklib_file(reference):
    vectors = baselines_of(import_files([reference / "formats" / "rtklib.pos"])).vectors
    np.testing.assert_allclose(vectors, [[420.6025, 814.9998, -434.7503]], rtol=0, atol=1e-6)


def test_the_real_gama_g3_file(reference):
    survey = import_files([reference / "gama" / "ghilani-gnss-v1.xml"])
    assert (len(survey.baselines), survey.points.columns["role"].count("fixed")) == (13, 2)
    assert survey.baselines.columns["cxy"][0] == pytest.approx(-9.58e-6)


def test_an_id_that_lost_its_zeros_in_one_file_is_one_station(load):
    survey = load("id,h,role\n7,1,fixed\nB,2,new\n", "from,to,dh\n007,B,1\n")
    assert survey.points.columns["id"] == ["B", "007"]
    assert survey.points.columns["role"] == ["new", "fixed"]


def test_starnet_takes_no_horizon_from_an_unconnected_network(load):
    content = files.starnet(".GPS FACTOR 2 VERT 3")
    together = load(content, "id,lat,lon\nFAR,-30,-70\n")
    np.testing.assert_equal(
        baselines_of(together).covariances, baselines_of(load(content)).covariances
    )


@pytest.mark.parametrize(
    "content",
    [
        files.trimble(),
        files.leica(),
        files.g_file(),
        files.rtklib(),
        files.rtklib().replace("2024/12/16 10:00:00.000", "2345 122400.000"),
        files.starnet().replace("processed", "16-Dec-2024 09:00:00.0"),
        gvx(),
        sinex(),
        "from,to,dx,dy,dz,date\nA,B,1,2,3,2024-12-16\n",
    ],
    ids=["trimble", "leica", "ngs", "rtklib", "week", "starnet", "gvx", "sinex", "table"],
)
def test_the_date_is_kept(load, content):
    assert set(load(content).baselines.columns["date"]) == {"2024-12-16"}


def test_gvx_sessions_marks_and_datum(load):
    survey = load(gvx())
    expected = CROSS_CORRELATIONS * np.outer(files.SIGMAS, files.SIGMAS)
    np.testing.assert_allclose(full_covariance(baselines_of(survey))[3:6, :3], expected)
    assert survey.baselines.columns["session"] == ["S1", "S1", "", "", ""]
    assert (survey.points.crs, cautions(survey)) == ("EPSG:9000", "")
    for name, position in POSITIONS.items():
        np.testing.assert_allclose(positions_of(survey)[name], position, rtol=0, atol=2e-4)
    doubtful = cautions(load(replaced(gvx(), "Fixed", "Float").replace('VECTORS="2', 'VECTORS="3')))
    assert "decimetres off: A → B." in doubtful and "lacks correlations" in doubtful


@pytest.mark.parametrize("form", ["L COVA", "U COVA", "L CORR", "U INFO"])
def test_sinex_keeps_its_full_covariance(load, form):
    survey = load(sinex(form))
    baselines, ids = baselines_of(survey), np.array(list(POSITIONS))
    incidence = (np.c_[baselines.ends] == ids) * 1.0 - (np.c_[baselines.starts] == ids)
    assert np.linalg.matrix_rank(incidence) == len(incidence) == 3
    design = np.kron(incidence, np.eye(3))
    np.testing.assert_allclose(full_covariance(baselines), design @ SITE_COVARIANCE @ design.T)
    expected = incidence @ np.array(list(POSITIONS.values()))
    np.testing.assert_allclose(baselines.vectors, expected, rtol=0, atol=1e-7)
    assert survey.points.columns["cxy"][1] == pytest.approx(SITE_COVARIANCE[3, 4])
    assert survey.points.columns["vel_x"] == [-0.01, None, None, None]
    assert cautions(survey) == "file0.txt: these records are not imported: XPO (1)."


def test_sinex_says_what_is_doubtful(load):
    assert "constrained solution, at: A, B, C, D" in cautions(load(sinex(constraint=1)))
    two = load(sinex().replace("B     A    1", "A     A    2"))
    assert two.points.columns["id"][:2] == ["A_A_1", "A_A_2"] and "several" in cautions(two)
    bare = sinex().partition("+SOLUTION/MATRIX")[0] + "%ENDSNX\n"
    assert "no covariance matrix" in cautions(load(bare))
    scaled = sinex().partition("+SOLUTION/MATRIX")[0] + "+SOLUTION/MATRIX"
    scaled += sinex(covariance=4 * SITE_COVARIANCE).partition("+SOLUTION/MATRIX")[2]
    assert "line 5: the sigma disagrees" in cautions(load(scaled))


def test_control_does_not_inherit_a_solutions_covariance(load):
    survey = load(sinex(), f"id,x,y,z,role\nB,{files.joined(POSITIONS['B'] + 1, ',')},fixed\n")
    variances = dict(zip(*map(survey.points.columns.get, ("id", "cxx"))))
    assert (variances["A"], variances["B"]) == (pytest.approx(SITE_COVARIANCE[0, 0]), None)


def test_the_real_sinex_files(reference):
    surveys = [import_files([path]) for path in sorted((reference / "sinex").glob("*.snx"))]
    firsts = [survey.points.columns["x"][0] for survey in surveys]
    np.testing.assert_allclose(firsts, [-4052052.96884, 4243567.00436, 4243567.00966], 0, 5e-6)
    alic = {name: cells[0] for name, cells in surveys[0].points.columns.items()}
    assert (alic["cxx"] ** 0.5, alic["cxy"]) == pytest.approx((1.35326e-3, -1.24468e-6), rel=5e-6)
    assert [len(survey.baselines) for survey in surveys] == [14, 6, 6]
    assert all("constrained" in cautions(survey) for survey in surveys)
    assert "count twice" not in cautions(import_files([reference / "sinex"]))


def rtklib_rows(*rows, mode="static"):
    """Each row is a quality, and the metres by which the rover is off in X."""
    header = files.rtklib().partition("2024")[0].replace("% pos mode  : static\n", "")
    lines = [
        f"2024/12/16 10:00:00.000 {files.joined(POSITIONS['B'] + [off, 0, 0])} {quality} 9 "
        "0.004 0.003 0.005 0 0 0 0 9\n"
        for quality, off in rows
    ]
    return (f"% pos mode  : {mode}\n" if mode else "") + header + "".join(lines)


def test_rtklib_takes_the_last_fixed_solution(load):
    survey = load(rtklib_rows((2, 9), (1, 0.01), (1, 0), (2, 0.4), (5, 3.7)))
    np.testing.assert_allclose(baselines_of(survey).vectors[0], VECTORS[0], rtol=0, atol=1e-6)
    assert "line 8, since the 2 after it" in cautions(survey)
    wrong_fix = load(rtklib_rows((1, 0.6), (1, 0), (1, 0)))
    assert "line 6: the rover is 0.60 m" in cautions(wrong_fix)


@pytest.mark.parametrize("mode", ["static", "Static-Start", ""])
@pytest.mark.parametrize(
    "rows",
    [
        [(1, 0), (1, 0), (1, 0.5)],
        [(1, 20), (1, 0), (1, 0), (1, 0)],
        [(1, 0), (1, 0), (2, 20), (2, 40)],
        [(2, 0), (2, 20), (2, 40)],
    ],
)
def test_rtklib_refuses_a_rover_that_moved(load, rows, mode):
    with pytest.raises(InputError, match="line .*so it moved"):
        load(rtklib_rows(*rows, mode=mode))


def test_the_rover_that_drove_off():
    with pytest.raises(InputError, match=r"a\.pos, line 10: the rover is 32\.45 m"):
        import_files([Path(__file__).parents[2] / "data" / "cases" / "rtklib_static_start"])


@pytest.mark.parametrize(
    "names", [("ankr3510.24o", "ANKR352z.24o"), ("monday.obs", "tuesday.obs")], ids=str
)
def test_rtklib_has_one_base_under_two_names(load, names):
    texts = [files.rtklib(end=end).replace("A.obs", name) for end, name in zip("BC", names)]
    assert len(set(load(*texts).baselines.columns["from"])) == 1
    renamed = load(*texts, station_names={"tuesday": "X"}).baselines.columns["from"]
    assert renamed in (["ANKR", "ANKR"], ["monday", "X"])


def test_the_real_rtklib_file_that_ends_unfixed(reference):
    survey = import_files(sorted((reference / "formats").glob("rtklib*.pos")))
    expected = [68.5871, -30.7721, -72.2864]
    np.testing.assert_allclose(baselines_of(survey).vectors[1], expected, rtol=0, atol=1e-6)
    assert survey.baselines.columns["from"] == ["IGNF", "IGNF"]


@pytest.mark.parametrize("crs", [None, "EPSG:5255"])
def test_geocentric_c_records(load, crs):
    control = f"C A {files.joined(POSITIONS['A'])} ! ! ! --Pillar\n"
    control += f"C B {files.joined(POSITIONS['B'])}\n"
    survey = load(control + files.starnet(), crs=crs)
    assert positions_of(survey)["A"].tolist() == POSITIONS["A"].tolist()
    assert survey.points.columns["role"][:2] == ["fixed", "new"]
    with pytest.raises(InputError, match="line 3.*geocentric"):
        load(control + "C C 4418000 482900 914\n" + files.starnet(), crs=crs)


def test_geocentric_c_records_on_the_equator(load):
    text = "C A 6378000 90000 500\nC B 6377990 90700 900\nG1 A-B -10 700 400\nG2 1 1 1\nG3 0 0 0\n"
    assert load(text).points.columns["z"] == [500, 900]


def test_a_stated_datum(load):
    def stating(system):
        return files.trimble().replace("[General]", f"[General]\nProjCoordinateSystem={system}")

    assert load(stating("Turkey/TUREF")).points.crs == "EPSG:5252"
    assert load(stating("United States/NAD 83(2011)")).points.crs == "EPSG:6318"
    both = load(stating("Turkey/TUREF"), f"id,x,y,z\nB,{files.joined(POSITIONS['B'], ',')}\n")
    assert both.points.crs == "EPSG:5252" and None not in both.points.columns["x"]
    assert "file1.txt states no datum" in cautions(both)
    older = load(stating("Turkey/ED50"))
    assert older.points.crs == "EPSG:4326" and "ED50" in cautions(older)
    chosen = load(stating("Turkey/TUREF"), crs="EPSG:9000")
    assert chosen.points.crs == "EPSG:9000" and "TUREF" in cautions(chosen)
