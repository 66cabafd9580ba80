"""The alias of each field, and how many decimals the attribute table shows."""

from __future__ import annotations

from ....core.adjustment.reporting.columns import Columns
from ....core.messages import translatable
from ...translation import tr
from ..layer_data import Column

_FIELDS: dict[str, tuple[str, int | None]] = {
    "id": (translatable("Id"), None),
    "role": (translatable("Role"), None),
    "components": (translatable("Fixed coordinates"), None),
    "weighted": (translatable("Weighted control"), None),
    "east": (translatable("Easting (m)"), 4),
    "north": (translatable("Northing (m)"), 4),
    "h_ell": (translatable("Ellipsoidal height (m)"), 4),
    "h_ortho": (translatable("Orthometric height (m)"), 4),
    "lat": (translatable("Latitude (°)"), 9),
    "lon": (translatable("Longitude (°)"), 9),
    "x": (translatable("Geocentric X (m)"), 4),
    "y": (translatable("Geocentric Y (m)"), 4),
    "z": (translatable("Geocentric Z (m)"), 4),
    "sigma_e": (translatable("Sigma east (m)"), 4),
    "sigma_n": (translatable("Sigma north (m)"), 4),
    "sigma_h": (translatable("Sigma of the height (m)"), 4),
    "sigma_p": (translatable("Helmert position error (m)"), 4),
    "sigma_w": (translatable("Werkmeister position error (m)"), 4),
    "sigma_3d": (translatable("Position error in space (m)"), 4),
    "ell_a": (translatable("Standard ellipse, major semi-axis (m)"), 4),
    "ell_b": (translatable("Standard ellipse, minor semi-axis (m)"), 4),
    "ell_az": (translatable("Azimuth of the major axis (°)"), 1),
    "conf_a": (translatable("Confidence ellipse, major semi-axis (m)"), 4),
    "conf_b": (translatable("Confidence ellipse, minor semi-axis (m)"), 4),
    "conf_e": (translatable("Confidence interval east (± m)"), 4),
    "conf_n": (translatable("Confidence interval north (± m)"), 4),
    "conf_h": (translatable("Confidence interval of the height (± m)"), 4),
    "ell3_a": (translatable("Standard ellipsoid, longest semi-axis (m)"), 4),
    "ell3_b": (translatable("Standard ellipsoid, middle semi-axis (m)"), 4),
    "ell3_c": (translatable("Standard ellipsoid, shortest semi-axis (m)"), 4),
    "ell3_az": (translatable("Azimuth of the ellipsoid's longest axis (°)"), 1),
    "ell3_el": (translatable("Elevation of the ellipsoid's longest axis (°)"), 1),
    "conf3_a": (translatable("Confidence ellipsoid, longest semi-axis (m)"), 4),
    "d_e": (translatable("Shift east from the given position (m)"), 4),
    "d_n": (translatable("Shift north from the given position (m)"), 4),
    "d_h": (translatable("Shift from the given height (m)"), 4),
    "scale": (translatable("Enlargement on the map"), 0),
    "from_id": (translatable("From"), None),
    "to_id": (translatable("To"), None),
    "back_id": (translatable("Backsight"), None),
    "type": (translatable("Type"), None),
    "status": (translatable("Status"), None),
    "length": (translatable("Length (m)"), 3),
    "ppm": (translatable("Major semi-axis over length (ppm)"), 2),
    "observed": (translatable("Observed (m, gon or °)"), 5),
    "adjusted": (translatable("Adjusted (m, gon or °)"), 5),
    "unit": (translatable("Unit of sigmas, residual and MDB"), None),
    "sigma": (translatable("Sigma before adjusting"), 5),
    "sigma_adj": (translatable("Sigma after adjusting"), 5),
    "v": (translatable("Residual"), 5),
    "r": (translatable("Redundancy"), 2),
    "t": (translatable("Test statistic"), 2),
    "mdb": (translatable("Minimal detectable bias"), 5),
    "ext": (translatable("External reliability"), 1),
    "blunder": (translatable("Estimated blunder"), 5),
    "t_crit": (translatable("Critical value"), 2),
    "t_3d": (translatable("Test statistic of the whole vector"), 2),
    "t_3d_crit": (translatable("Critical value of the whole vector"), 2),
    "t_u": (translatable("Test statistic of the height"), 2),
    "t_u_crit": (translatable("Critical value of the height"), 2),
    "fault": (translatable("Failing test"), None),
    "v_e": (translatable("Residual east (m)"), 4),
    "v_n": (translatable("Residual north (m)"), 4),
    "v_u": (translatable("Residual up (m)"), 4),
    "removed": (translatable("Removed components"), None),
    "verdict": (translatable("Verdict"), None),
    "shift": (translatable("Length of the shift (m)"), 4),
    "grade": (translatable("Verdict"), None),
    "model_test": (translatable("Global test"), None),
    "defect": (translatable("Datum defect"), None),
    "exceeds": (translatable("Sigma larger than allowed"), None),
    "geoid_n": (translatable("Geoid height (m)"), 4),
    "sigma_orth": (translatable("Sigma of the orthometric height (m)"), 4),
    "d_ortho": (translatable("Shift from the given orthometric height (m)"), 4),
    "outside": (translatable("Outside the geoid's area"), None),
}

_PER_AXIS: dict[str, tuple[str, int | None]] = {
    "sigma": (translatable("Sigma {axis} (m)"), 4),
    "v": (translatable("Residual {axis} (m)"), 4),
    "r": (translatable("Redundancy {axis}"), 2),
    "t": (translatable("Test statistic {axis}"), 2),
    "mdb": (translatable("Minimal detectable bias {axis} (m)"), 4),
    "ext": (translatable("External reliability {axis}"), 1),
    "blunder": (translatable("Estimated blunder {axis} (m)"), 4),
}


def described(columns: Columns) -> list[Column]:
    result = []
    for name, values in columns.items():
        stem, _, axis = name.rpartition("_")
        alias, decimals = _FIELDS.get(name) or _PER_AXIS[stem]
        result.append(Column(name, tr(alias, axis=axis.upper()), values, decimals))
    return result
