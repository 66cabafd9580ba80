"""The GNSS formats, against the network that they were written from and against real files."""

import numpy as np
import pytest
import survey_files as files
from survey_files import COVARIANCE, PAIRS, POSITIONS, SERIALS, VECTORS

from nirengi.core.formats.importing import ImportOptions, import_files
from nirengi.core.messages import Caution, InputError
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.files.any_file import read_table
from nirengi.core.tables.points import read_points


@pytest.fixture
def load(tmp_path):
    """Every file is called .txt, so only its content can tell the format."""

    def load(*contents, **options):
        paths = [tmp_path / f"file{number}.txt" for number in range(len(contents))]
        for path, content in zip(paths, contents):
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return import_files(paths, ImportOptions(**options))

    return load


def baselines_of(survey):
    return read_baselines(survey.baselines, survey.cross_covariances)


def positions_of(survey):
    points = read_points(survey.points)
    return dict(zip(points.ids, points.coordinates))


def cautions(survey):
    return " ".join(str(note) for note in survey.notes if isinstance(note, Caution))


def full_covariance(baselines):
    size = len(baselines)
    matrix = np.zeros((size, size, 3, 3))
    matrix[range(size), range(size)] = baselines.covariances
    if (cross := baselines.cross) is not None:
        matrix[cross.first, cross.second] = cross.blocks
        matrix[cross.second, cross.first] = cross.blocks.transpose(0, 2, 1)
    return matrix.transpose(0, 2, 1, 3).reshape(3 * size, 3 * size)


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
        files.delimited(files.baseline_rows()),
    ],
    ids=["trimble", "semicolons", "leica", "starnet", "correlations", "g3", "table"],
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


def replaced(content, old, new):
    assert old in content
    return content.replace(old, new, 1)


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
        ("Dear colleague,\nhere are the files.\n", "no format that can be imported"),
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


def test_the_real_trimble_file(reference):
    survey = import_files([reference / "formats" / "trimble.asc"])
    dof, squares = dense_adjustment(baselines_of(survey))
    assert (len(survey.baselines), len(survey.points), dof) == (31, 11, 63)
    assert np.sqrt(squares / dof) == pytest.approx(1.2697, abs=5e-5)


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
