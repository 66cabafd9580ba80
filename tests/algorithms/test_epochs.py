"""Epochs as a user gives them: files, layers, rasters and surveys."""

import json

import numpy as np
import pytest
from moving_ground import (
    FAULT,
    across_the_fault,
    along_the_real_fault,
    axes,
    strike_slip,
    velocity_rows,
    write,
)
from osgeo import gdal, osr
from qgis.core import QgsProcessingException
from qgis_helpers import rows_of

from nirengi.core.epochs.stations import read_velocity_layer
from nirengi.core.tables.files.any_file import read_table

MEMORY = "TEMPORARY_OUTPUT"
TUREF = "EPSG:5250"


@pytest.fixture
def survey():
    return across_the_fault(np.random.default_rng(2), count=10, size=0.2, sigma=0.001)


@pytest.fixture
def job(survey, tmp_path):
    return {
        "POINTS": write(tmp_path / "points.csv", survey.points()),
        "BASELINES": write(tmp_path / "baselines.csv", survey.baselines),
        "POINTS_CRS": TUREF,
        "REFERENCE_EPOCH": 2005.0,
        "OUTPUT_POINTS": MEMORY,
    }


def columns(results, *names):
    return np.array([[row[name] for name in names] for row in rows_of(results["OUTPUT_POINTS"])])


def errors(survey, results):
    return survey.errors(columns(results, "id")[:, 0], columns(results, *"xyz"))


def grid(path, factor=1.0, unit="", names=("", ""), order=(0, 1), half=1.0):
    size = int(100 * half) + 1
    lon, lat = np.meshgrid(np.linspace(-half, half, size), np.linspace(half, -half, size))
    values = factor * strike_slip(lon.ravel() + FAULT[0], lat.ravel() + FAULT[1])
    values = np.column_stack([values, np.full(len(values), 3e-4 * factor)])
    file = gdal.GetDriverByName("GTiff").Create(str(path), size, size, len(order), gdal.GDT_Float64)
    file.SetGeoTransform((FAULT[0] - half - 0.01, 0.02, 0, FAULT[1] + half + 0.01, 0, -0.02))
    file.SetProjection(osr.GetUserInputAsWKT("EPSG:4326"))
    for number, (axis, name) in enumerate(zip(order, names), 1):
        band = file.GetRasterBand(number)
        band.WriteRaster(0, 0, size, size, values[:, axis].tobytes())
        band.SetDescription(name)
        band.SetUnitType(unit)
    file.FlushCache()
    return path


@pytest.mark.parametrize("algorithm", ["adjustgnss", "densify", "adjustnetwork"])
def test_a_velocity_layer_gives_both_epochs(run, make_layer, survey, job, tmp_path, algorithm):
    rows = [
        {"wkt": f"POINT({one['lon']} {one['lat']})"}
        | {f"V{axis} (mm/yr)": 1e3 * one[f"vel_{axis}"] for axis in "en"}
        for one in velocity_rows(np.random.default_rng(0), count=600)
    ]
    files = {"OUTPUT_REPORT": tmp_path / "report.html", "OUTPUT_JSON": tmp_path / "result.json"}
    results = run(algorithm, job, VELOCITIES=make_layer(rows, "Point", "EPSG:4326"), **files)
    sigmas = columns(results, "sigma_e", "sigma_n", "sigma_h")
    assert (np.abs(errors(survey, results)) < 3 * sigmas + 1e-5).all() and sigmas.max() < 0.03
    assert set(columns(results, "vel_source")[:, 0]) == {"interpolated"}
    assert "leave-one-out" in run.log.text and "are not used" not in run.log.text

    later = run(
        "convertcoordinates",
        POINTS=results["OUTPUT_POINTS"],
        TARGET_EPOCH=2025.5,
        OUTPUT_POINTS=MEMORY,
    )
    assert "east_t" not in rows_of(later["OUTPUT_POINTS"])[0]
    names = ("east", "north", "h_ell", "x", "y", "z")
    at_survey = columns(results, *(f"{name}_t" for name in names))
    assert at_survey == pytest.approx(columns(later, *names), abs=1e-5)
    report = files["OUTPUT_REPORT"].read_text(encoding="utf-8")
    for east in (*columns(results, "east")[:, 0], *at_survey[:, 0]):
        assert f"{east:.4f}" in report
    assert "Interpolated" in report
    assert json.loads(files["OUTPUT_JSON"].read_text())["points"]["epoch_t"][0] == 2025.5


@pytest.mark.parametrize("algorithm", ["adjustgnss", "densify"])
def test_networks_across_the_real_fault_return_to_2005(run, reference, job, tmp_path, algorithm):
    whole = read_velocity_layer(read_table(reference / "velocities" / "turkiye_itrf96.csv"))
    names, ratios = ("lon", "lat", "vel_e", "vel_n", "sigma_ve", "sigma_vn"), []
    for seed in range(6):
        survey, rest = along_the_real_fault(np.random.default_rng(seed), whole)
        cells = np.hstack([np.degrees(rest.geographic), rest.values[:, :2], rest.sigmas[:, :2]])
        write(job["POINTS"], survey.points())
        write(job["BASELINES"], survey.baselines)
        layer = write(tmp_path / "velocities.csv", [dict(zip(names, row)) for row in cells])
        results = run(algorithm, job, VELOCITIES=layer)
        new, sigmas = (
            columns(results, "role")[:, 0] == "new",
            columns(results, "sigma_e", "sigma_n"),
        )
        ratios += list(errors(survey, results)[new, :2] / sigmas[new])
    assert 0.6 < np.sqrt(np.mean(np.square(ratios))) < 1.3 and np.abs(ratios).max() < 4


@pytest.mark.parametrize(
    "how",
    [
        {},
        {"factor": 1e3, "unit": "mm/yr"},
        {"names": ("North", "East"), "order": (1, 0)},
        {
            "factor": 1e3,
            "unit": "millimetres per year",
            "names": [f"{a}_velocity{b}" for b in ("", "_accuracy") for a in ("east", "north")],
            "order": (0, 1, 3, 3),
        },
    ],
)
def test_a_velocity_grid(run, survey, job, tmp_path, how):
    results = run("adjustgnss", job, VELOCITY_GRID=grid(tmp_path / "v.tif", **how))
    stated = len(how.get("order", ())) == 4
    assert np.abs(errors(survey, results)).max() < 0.005
    assert columns(results, "sigma_ve") == pytest.approx(3e-4 if stated else 1e-3)
    assert ("VELOCITY_SIGMA" in run.log.text or "is assumed" in run.log.text) != stated


@pytest.mark.parametrize(
    ("how", "said"),
    [
        ({"factor": 1e3}, "millimetres"),
        ({"half": 0.1}, "not extrapolated"),
        ({"names": ("vel_x", "vel_y")}, "which bands"),
        ({"unit": "knots"}, "unit knots"),
        ({"order": (0,)}, "a band for east and one for north"),
    ],
)
def test_a_grid_that_would_mislead_is_refused(run, job, tmp_path, how, said):
    with pytest.raises(QgsProcessingException, match=said):
        run("adjustgnss", job, VELOCITY_GRID=grid(tmp_path / "v.tif", **how))


def test_velocities_and_dates_alone_change_nothing(run, survey, job, tmp_path):
    del job["REFERENCE_EPOCH"]
    plain = rows_of(run("adjustgnss", job)["OUTPUT_POINTS"])
    rows = [row | {"vel_e": 24.0, "vel_n": 11, "sigma_ve": 1} for row in survey.points()]
    write(job["POINTS"], rows)
    write(job["BASELINES"], [row | {"date": "some day"} for row in survey.baselines])
    assert rows_of(run("adjustgnss", job)["OUTPUT_POINTS"]) == plain
    assert "Moving ground may be why" in run.log.text and "has velocities" in run.log.text
    assert "sigma_ve" not in run.log.text


def test_an_imported_survey_keeps_its_dates_and_velocities(run, survey, job, tmp_path):
    write(job["POINTS"], survey.points(range(10)))
    write(job["BASELINES"], [row | {"date": "02.07.2025"} for row in survey.baselines])
    files = [str(job.pop(name)) for name in ("POINTS", "BASELINES")]
    run("import", INPUT=files, POINTS_CRS=TUREF, OUTPUT_SURVEY=tmp_path / "survey.gpkg")
    results = run("adjustgnss", job, SURVEY=tmp_path / "survey.gpkg")
    assert np.abs(errors(survey, results)).max() < 0.003
    assert columns(results, "epoch_t") == pytest.approx(2025.5, abs=1e-3)


def test_typed_control_brings_its_velocities(run, survey, job):
    text = write(job.pop("POINTS"), survey.points(range(10))).read_text()
    results = run("adjustgnss", job, CONTROL=text, CONTROL_CRS=TUREF)
    assert np.abs(errors(survey, results)).max() < 0.003


def test_results_of_another_epoch_are_not_taken_for_control_of_2005(run, survey, job):
    write(job["POINTS"], [row | {"ref_epoch": 2020.0} for row in survey.points(range(10))])
    with pytest.raises(QgsProcessingException, match="those of 2020.00, not of 2005.00"):
        run("adjustgnss", job)


def to_itrf96(xyz, epoch):
    """From ITRF2014, by the table of the IERS at 2010.0: mm, ppb and milliseconds of arc."""
    years = epoch - 2010.0
    shift = 1e-3 * (np.array([7.4, -0.5, -62.8]) + years * np.array([0.1, -0.5, -3.3]))
    turn = np.radians((0.26 + 0.02 * years) / 3.6e6)
    return xyz + shift + 1e-9 * (3.80 + 0.12 * years) * xyz + np.cross([0, 0, turn], xyz)


@pytest.mark.parametrize("crs", ["EPSG:7789", "EPSG:9378"])
@pytest.mark.parametrize("frame", [None, TUREF])
def test_from_itrf2014_today_to_turef(run, survey, tmp_path, crs, frame):
    horizons = axes(survey.lon, survey.lat)
    then = survey.xyz - 20.5 * np.einsum("nij,ni->nj", horizons, survey.velocities)
    expected = to_itrf96(then, 2005.0)
    in_itrf96 = np.einsum("nij,nj->ni", horizons, to_itrf96(survey.xyz, 2025.5) - expected) / 20.5
    names = ("x", "y", "z", "vel_e", "vel_n", "vel_h")
    given = np.hstack([survey.xyz, in_itrf96 if frame else survey.velocities])
    results = run(
        "convertcoordinates",
        POINTS=write(tmp_path / "points.csv", [dict(zip(names, row)) for row in given]),
        POINTS_CRS=crs,
        OUTPUT_CRS="EPSG:5254",
        SOURCE_EPOCH=2025.5,
        VELOCITY_CRS=frame,
        OUTPUT_POINTS=MEMORY,
    )
    assert columns(results, *"xyz") == pytest.approx(expected, abs=2e-5)
    assert columns(results, *names[3:]) == pytest.approx(in_itrf96, abs=1e-5)
    assert columns(results, "ref_epoch") == pytest.approx(2005.0)
    assert ("taken to be in the frame" in run.log.text) == (frame is None)


def test_a_change_of_frame_alone_needs_no_velocities(run, survey, tmp_path):
    points = write(tmp_path / "points.csv", [dict(zip("xyz", row)) for row in survey.xyz])
    given = {"POINTS": points, "POINTS_CRS": "EPSG:7789", "SOURCE_EPOCH": 2025.5}
    results = run("convertcoordinates", given, OUTPUT_CRS="EPSG:4917", OUTPUT_POINTS=MEMORY)
    assert columns(results, *"xyz") == pytest.approx(to_itrf96(survey.xyz, 2025.5), abs=2e-5)
    with pytest.raises(QgsProcessingException, match="needs velocities"):
        run("convertcoordinates", given, OUTPUT_CRS=TUREF, OUTPUT_POINTS=MEMORY)


def test_points_without_heights_move_too(run, tmp_path):
    rows = [{"id": "A", "east": 500000, "north": 4500000, "vel_e": 0.02, "vel_n": -0.01}, {"id": 2}]
    results = run(
        "convertcoordinates",
        POINTS=write(tmp_path / "points.csv", rows),
        POINTS_CRS="EPSG:5254",
        TARGET_EPOCH=2025.0,
        OUTPUT_POINTS=MEMORY,
    )
    first, second = rows_of(results["OUTPUT_POINTS"])
    assert (first["east"], first["north"]) == pytest.approx((500000.4, 4499999.8), abs=1e-5)
    assert first["h_ell"] is None and second["east"] is None


@pytest.mark.parametrize("ellipsoidal", [False, True])
def test_every_kind_of_height_sinks(run, make_layer, ellipsoidal):
    sinking = {"vel_e": 0.02, "vel_n": 0.01, "vel_h": -0.005}
    rows = [
        {"id": "A", "wkt": "POINTZ(500000 4500000 136)", "h_ell": 136.0, "h_ortho": 100.0}
        | sinking,
        {"id": "B", "wkt": "POINTZ(501000 4500000 200)"} | sinking,
        {"id": "C", "h_ortho": 300.0, "vel_h": -0.005},
        {"id": "D", "h_ortho": 400.0},
    ]
    results = run(
        "convertcoordinates",
        POINTS=make_layer(rows, "PointZ", "EPSG:5254"),
        TARGET_EPOCH=2025.0,
        Z_IS_ELLIPSOIDAL=ellipsoidal,
        OUTPUT_POINTS=MEMORY,
    )
    a, b, c, d = rows_of(results["OUTPUT_POINTS"])
    heights = (a["h_ell"], a["h_ortho"], b["h_ell" if ellipsoidal else "height"], c["h_ortho"])
    assert heights == pytest.approx((135.9, 99.9, 199.9, 299.9), abs=1e-6)
    features = list(results["OUTPUT_POINTS"].getFeatures())[:2]
    assert [one.geometry().constGet().z() for one in features] == pytest.approx([135.9, 199.9])
    assert (d["h_ortho"], d["ref_epoch"]) == (400.0, None)
