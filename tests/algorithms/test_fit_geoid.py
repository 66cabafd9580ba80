import json

import numpy as np
import pytest
from geoids import reference_rows, true_n, write_raster
from pyproj import Transformer
from qgis.core import QgsProcessingException, QgsRasterLayer
from qgis_helpers import rows_of

OSLO_RMS = [
    *({"METHOD": method} for method in range(1, 8)),
    *({"METHOD": 8, "POWER": power} for power in range(1, 5)),
]
PUBLISHED = (0.1116, 0.0692, 0.0583, 0.1106, 0.0592, 0.0471, 0.0176, 0.6398, 0.3768, 0.2212, 0.1487)


@pytest.fixture
def fit(run, make_layer):
    def fit(rows, crs="EPSG:4326", **parameters):
        given = {"POINTS": make_layer(rows), "OUTPUT_POINTS": "TEMPORARY_OUTPUT"}
        return run("fitgeoid", given, POINTS_CRS=crs, **parameters)

    return fit


@pytest.fixture
def oslo(run, reference):
    given = {"POINTS": reference / "geoid" / "oslo.csv", "POINTS_CRS": "EPSG:25832"}
    return lambda **parameters: run("fitgeoid", given, **parameters)


@pytest.mark.parametrize(("method", "rms"), list(zip(OSLO_RMS, PUBLISHED)))
def test_oslo_gives_the_reference_rms(oslo, method, rms):
    assert oslo(**method, DROP_TERMS=False)["RMS"] == pytest.approx(rms, abs=2e-4)


def test_oslo_default_choice_is_good_to_two_centimetres(oslo):
    assert oslo()["RMS"] <= 0.020


def test_oslo_collocation_sigmas_cover_the_test_errors(oslo):
    rows = rows_of(oslo(METHOD=9, OUTPUT_POINTS="TEMPORARY_OUTPUT")["OUTPUT_POINTS"])
    ratios = np.array([abs(row["error"]) / row["sigma"] for row in rows if row["role"] == "test"])
    assert len(ratios) == 53
    for limit, share in ((1, 0.683), (1.96, 0.95)):
        binomial = np.sqrt(share * (1 - share) / len(ratios))
        assert np.mean(ratios <= limit) == pytest.approx(share, abs=2 * binomial)


@pytest.mark.parametrize("method", [2, 7, 9])
def test_proj_takes_the_grid_and_gives_the_true_heights(fit, tmp_path, method):
    fit(reference_rows(), METHOD=method, OUTPUT_GRID=tmp_path / "geoid.tif")
    shift = Transformer.from_pipeline(
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad "
        f"+step +proj=vgridshift +grids={tmp_path / 'geoid.tif'} +multiplier=-1"
    )
    lon, lat = np.random.default_rng(1).uniform((32.5, 39.6), (33.2, 40.3), (50, 2)).T
    heights = shift.transform(lon, lat, np.full(50, 1000.0), errcheck=True)[2]
    assert heights == pytest.approx(1000 - true_n(lon, lat), abs=0.001)


def test_the_example_gives_every_output(run, examples, tmp_path):
    names = {"MODEL": "m.json", "GRID": "g.tif", "POINTS": "p.gpkg", "REPORT": "r.html"}
    results = run(
        "fitgeoid",
        {f"OUTPUT_{output}": tmp_path / name for output, name in names.items()},
        POINTS=examples / "geoid" / "points.csv",
        POINTS_CRS="EPSG:4326",
    )
    (blunder,) = [row for row in rows_of(results["OUTPUT_POINTS"]) if row["status"] == "blunder"]
    assert (blunder["id"], blunder["blunder"]) == ("N046", pytest.approx(0.30, abs=0.04))
    assert any("N046" in warning for warning in run.log.warnings)
    model = json.loads((tmp_path / "m.json").read_text(encoding="utf-8"))
    assert (model["format"], model["version"]) == ("nirengi-geoid", 1)
    assert QgsRasterLayer(results["OUTPUT_GRID"]).renderer().type() == "singlebandpseudocolor"
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    for words in ("Standard deviation", "Inverse distance, k = 4", "Contour map", "Error (mm)"):
        assert words in report


@pytest.mark.parametrize("method", range(10))
def test_every_method_has_a_report_even_for_a_level_geoid(fit, tmp_path, method):
    rows = [{**row, "h_ell": 1036.0, "h_ortho": 1000.0} for row in reference_rows(30)]
    outputs = {"OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_MODEL": tmp_path / "m.json"}
    results = fit(rows, METHOD=method, TEST_SHARE=20, **outputs)
    assert results["RMS"] == pytest.approx(0, abs=1e-6)
    assert sum(row["role"] == "test" for row in rows_of(results["OUTPUT_POINTS"])) == 6
    assert "RMS 0.0 mm" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_plane_on_a_biased_raster_restores_the_curved_geoid(fit, tmp_path):
    base = write_raster(tmp_path / "base.tif", offset=0.4)
    assert fit(reference_rows(), METHOD=1)["RMS"] > 0.02
    assert fit(reference_rows(), METHOD=1, BASE_GRID=base)["RMS"] < 1e-4


def test_geoid_heights_can_be_given_as_they_are(fit):
    rows = [
        {"lon": row["lon"], "lat": row["lat"], "N": row["h_ell"] - row["h_ortho"]}
        for row in reference_rows()
    ]
    found = [row["n_model"] for row in rows_of(fit(rows, METHOD=3)["OUTPUT_POINTS"])]
    assert found == pytest.approx([row["N"] for row in rows], abs=1e-4)


def test_a_point_without_a_height_is_left_out_with_a_warning(fit, run):
    rows = reference_rows()
    rows[7]["h_ortho"] = None
    assert rows_of(fit(rows)["OUTPUT_POINTS"])[7]["status"] == "unused"
    assert any("R7" in warning for warning in run.log.warnings)


def swapped(rows):
    return [{**row, "h_ell": row["h_ortho"], "h_ortho": row["h_ell"]} for row in rows]


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda rows: rows[:3], "needs at least 4"),
        (lambda rows: [{**row, "lon": 33.0} for row in rows[4:]], "collinear"),
        (lambda rows: [*rows, {**rows[5], "id": "T", "h_ortho": rows[5]["h_ortho"] + 1}], "R5, T"),
        (swapped, "look swapped"),
        (lambda rows: swapped(rows[:1]) + rows[1:], "at R0"),
    ],
)
def test_bad_points_are_refused_and_nothing_is_written(fit, tmp_path, spoil, words):
    with pytest.raises(QgsProcessingException, match=words):
        fit(spoil(reference_rows()), OUTPUT_MODEL=tmp_path / "model.json")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("crs", [None, "EPSG:5255", "EPSG:32636"])
def test_degrees_are_never_fitted_as_metres(fit, crs):
    rows = [{"east": row.pop("lon"), "north": row.pop("lat"), **row} for row in reference_rows()]
    with pytest.raises(QgsProcessingException, match="degrees"):
        fit(rows, crs=crs)


def test_more_points_than_the_dense_methods_take_are_refused(fit):
    with pytest.raises(QgsProcessingException, match="5001 reference points.*up to 5000"):
        fit(reference_rows(5001))
