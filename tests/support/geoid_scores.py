"""The true errors of a fitted geoid in units of its sigmas, through the public API."""

import numpy as np
from geoid_surveys import make_survey
from scipy.spatial import ConvexHull

from nirengi.core import api

EDGE = 0.05
"""The width of the hull's edge, and of the band outside it, as a share of the area's size."""


def points_at(plane, **heights):
    columns = {"id": [f"P{row}" for row in range(len(plane))]}
    columns["east"], columns["north"] = plane.T.tolist()
    columns |= {name: np.broadcast_to(one, len(plane)).tolist() for name, one in heights.items()}
    table = api.Table("points", columns, list(range(1, len(plane) + 1)))
    return api.read_points(table, crs="EPSG:5255")


def fit_survey(survey, method=api.Method.BEST):
    points = points_at(survey.plane, h_ell=1000 + survey.measured, h_ortho=1000.0)
    return api.fit_geoid(points, api.GeoidSettings(method))


def score_survey(count, seed, method=api.Method.BEST):
    """Error / sigma at the new points of each zone, and the RMS of the true error inside."""
    survey = make_survey(count, seed)
    model = fit_survey(survey, method).model
    found = api.convert_heights(points_at(survey.places, h_ell=1000 + survey.remeasured), model)
    ratios = np.abs(found.heights - 1000) / found.sigmas
    sides = ConvexHull(survey.plane).equations
    beyond = (survey.places @ sides[:, :2].T + sides[:, 2]).max(axis=1)
    beyond /= EDGE * np.sqrt(np.ptp(survey.plane, axis=0).prod())
    zones = {"inside": beyond <= 0, "edge": (beyond <= 0) & (beyond > -1)}
    zones["outside"] = (beyond > 0) & (beyond < 1) & np.isfinite(ratios)
    errors = (found.geoid.values - survey.truth)[zones["inside"]]
    return {zone: ratios[rows] for zone, rows in zones.items()}, np.sqrt(np.mean(errors**2))
