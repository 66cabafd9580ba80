"""Measured values, simulated on the ellipsoid at the edge of a zone, brought to the map plane."""

from functools import lru_cache

import numpy as np
import pytest
import surveys
from networks import GON
from pyproj import Geod, Transformer
from surveys import POLAR, SPATIAL, Survey, mesh

from nirengi.core.engine.datum import DatumKind
from nirengi.core.messages import InputError
from nirengi.core.network.options.terrestrial_model import TerrestrialModel

CRS = "EPSG:5255"
EDGE = np.array([625_000.0, 4_420_000.0, 1200.0])
GEOID = 36.0
RADIUS = 6_371_000.0
REDUCED = TerrestrialModel(reduce=True, geoid_height=GEOID)


@lru_cache
def transformer(source, target):
    return Transformer.from_crs(source, target, always_xy=True)


def geographic(at):
    return transformer(CRS, 5252).transform(*at[:2])


def in_space(row, at):
    """From geocentric vectors, in the instrument's horizon, with a line of sight of k = 0.13."""
    ends = [(at[row["from"]], row["hi"]), (at[row["to"]], row["ht"])]
    start, end = (
        np.array(transformer(4979, 4978).transform(*geographic(mark), mark[2] + GEOID + lift))
        for mark, lift in ends
    )
    lon, lat = np.radians(geographic(at[row["from"]]))
    to_east = np.array([-np.sin(lon), np.cos(lon), 0])
    to_up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    east, north, up = np.array([to_east, np.cross(to_up, to_east), to_up]) @ (end - start)
    flat = np.hypot(east, north)
    if row["type"] == "zenith":
        return (np.arctan2(flat, up) - 0.13 * flat / (2 * RADIUS)) / GON
    return np.hypot(flat, up) if row["type"] == "slope_distance" else np.arctan2(east, north) / GON


def on_ellipsoid(row, at):
    start, end = at[row["from"]], at[row["to"]]
    azimuth = Geod(ellps="GRS80").inv(*geographic(start), *geographic(end))[0]
    if row["type"] == "angle":
        return azimuth / 0.9 - on_ellipsoid(row | {"to": row["back"], "type": "azimuth"}, at)
    if row["type"] == "distance":
        return in_space(row | {"type": "slope_distance", "hi": 0, "ht": 0}, at)
    return azimuth / 0.9


@pytest.fixture(autouse=True)
def at_the_edge_of_the_zone(monkeypatch):
    monkeypatch.setattr(surveys, "ORIGIN", EDGE)


def notes(adjustment):
    return " ".join(map(str, adjustment.notes))


def level_survey(kinds=POLAR, spacing=2000):
    return mesh(9, kinds, spacing=spacing, relief=0, noise=0, value=on_ellipsoid)


@pytest.mark.parametrize("kinds", [POLAR, ("angle",), ("direction",), ("azimuth", "distance")])
def test_level_sights_give_the_true_plane_coordinates(kinds):
    survey = level_survey(kinds)
    adjustment = survey.adjust(REDUCED, CRS)
    assert np.abs(survey.errors(adjustment)).max() < 1e-4
    assert np.abs(survey.errors(survey.adjust(None, CRS))).max() > 2e-3


def test_the_arc_to_chord_correction_alone_closes_long_triangles():
    survey = level_survey(("direction",), spacing=15_000)
    assert np.abs(survey.errors(survey.adjust(REDUCED, CRS))).max() < 1e-5
    assert np.abs(survey.errors(survey.adjust(None, CRS))).max() > 0.05


@pytest.mark.parametrize("datum", [DatumKind.ROLES, DatumKind.PARTIAL_TRACE])
def test_sights_in_space_give_the_true_coordinates_and_heights(datum):
    survey = mesh(9, SPATIAL, spacing=1000, relief=150, noise=0, value=in_space)
    adjustment = survey.adjust(REDUCED, CRS, datum=datum)
    assert np.abs(survey.errors(adjustment)).max() < 1e-4
    assert adjustment.sigma0 < 0.03


def test_grid_azimuths_stay_as_they_are():
    survey = level_survey(spacing=500)
    survey.value = surveys.plane_value
    survey.measure(0, 4, "azimuth")
    model = TerrestrialModel(reduce=True, geoid_height=GEOID, grid_azimuths=True)
    assert survey.adjust(model, CRS).sigma0 < 0.02
    assert "true north" in notes(survey.adjust(REDUCED, CRS))


@pytest.mark.parametrize("refraction", [0.13, -0.5])
def test_curvature_and_refraction_in_a_local_grid(refraction):
    survey = Survey(noise=0)
    survey.point("A", 0, 0, role="fixed")
    survey.point("P", 900, 1200, 0)
    survey.set_up("A", "P", ["azimuth", "distance"])
    survey.measure("A", "P", "zenith", hi=0, ht=0)
    adjustment = survey.adjust(TerrestrialModel(curvature=True, refraction=refraction))
    rise = (1 - refraction) * 1500**2 / (2 * RADIUS)
    assert survey.errors(adjustment)[1] == pytest.approx([0, 0, rise], abs=1e-5)
    assert adjustment.network.frame.crs is None
    assert "177 mm in height" in notes(survey.adjust())


def test_a_scale_error_above_the_sigma_is_a_warning_unless_reduced():
    survey = level_survey(spacing=400)
    points = [row | {"h_ortho": 0.0} for row in survey.point_rows()]
    # y² / 2R² at 125 km from the central meridian.
    assert " +19" in notes(survey.adjust(None, CRS, points))
    assert "no reduction" not in notes(survey.adjust(REDUCED, CRS))
    assert "ppm" not in notes(survey.adjust(None, None, points))
    near = [row | {"east": row["east"] - 125_000} for row in points]
    assert "ppm" not in notes(survey.adjust(None, CRS, near))


def test_the_reduction_asks_for_what_it_lacks():
    survey = level_survey(spacing=400)
    flat = [row | {"h_ortho": None} for row in survey.point_rows()]
    with pytest.raises(InputError, match="needs a projected CRS"):
        survey.adjust(REDUCED)
    with pytest.raises(InputError, match="needs heights"):
        survey.adjust(REDUCED, CRS, flat)
    assert "No geoid height" in notes(survey.adjust(TerrestrialModel(reduce=True), CRS))
    model = TerrestrialModel(reduce=True, mean_height=EDGE[2], geoid_height=GEOID)
    assert survey.adjust(model, CRS, flat).sigma0 < 0.1


def test_ellipsoidal_heights_take_no_geoid_height():
    survey = level_survey(spacing=400)
    points = [row | {"h_ortho": None, "h_ell": EDGE[2] + GEOID} for row in survey.point_rows()]
    assert survey.adjust(REDUCED, CRS, points).sigma0 < 0.1
