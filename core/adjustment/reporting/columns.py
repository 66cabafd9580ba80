"""An adjustment as named columns, which the layers, the report and the JSON file all show.

Lengths are metres, the directions of ellipses degrees, and angles in the unit of the input.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...engine.datum import given_offsets
from ...network.frames import GeocentricFrame, PlaneFrame, geoid_of
from ...network.mixed.geoid_plane import level_is_known
from ...network.model import Network
from ...quality.alternatives import Shape
from ...quality.outliers import Status, TestedObservations
from ...quality.precision import Confidence, Precision
from ...records.checked import AngleUnit, Form, LineRecords, Role
from ...records.mixed import measurements_of
from ..result import Adjustment
from .placement import Placement

Columns = dict[str, np.ndarray]

STATUS_WORDS = np.array([status.name.lower() for status in Status], dtype=object)


@dataclass(frozen=True)
class AngleFormat:
    value_factor: float
    sigma_factor: float
    sigma_unit: str


ANGLE_FORMATS = {
    AngleUnit.GON: AngleFormat(200 / math.pi, 200 / math.pi, "gon"),
    AngleUnit.DEGREES: AngleFormat(180 / math.pi, 180 / math.pi, "deg"),
    AngleUnit.DMS: AngleFormat(180 / math.pi, 648_000 / math.pi, "arcsec"),
}


def angle_unit(records: LineRecords) -> AngleUnit:
    observations = measurements_of(records).observations
    return AngleUnit(0 if observations is None else observations.angle_unit)


def take(columns: Columns, rows: Ints | Bools) -> Columns:
    return {name: values[rows] for name, values in columns.items()}


def point_columns(adjustment: Adjustment, placement: Placement) -> Columns:
    """One row for each station, the unobserved ones included."""
    network, precision = adjustment.network, adjustment.precision
    frame, count = network.frame, len(network.stations)
    columns: Columns = {"id": _ids(adjustment), "role": effective_roles(adjustment)}
    columns["east"], columns["north"] = placement.plane.positions.T
    if placement.geographic is not None and placement.geocentric is not None:
        columns["h_ell"] = placement.geographic[:, 2]
        columns["h_ortho"] = network.listed(
            network.points.h_ortho if network.points else np.zeros(0)
        )
        columns["lon"], columns["lat"] = np.degrees(placement.geographic[:, :2]).T
        columns["x"], columns["y"], columns["z"] = placement.geocentric.T
    elif isinstance(frame, PlaneFrame):
        heights = adjustment.positions[:, -1] if "h" in frame.slots else np.full(count, np.nan)
        columns["h_ell" if frame.ellipsoidal_heights else "h_ortho"] = heights

    columns |= precision_columns(precision, adjustment.confidence)
    columns["sigma_w"] = precision.werkmeister
    intervals = precision.sigmas * adjustment.confidence.factor(1)
    columns["conf_e"], columns["conf_n"], columns["conf_h"] = intervals.T
    if (horizons := adjustment.solution.state.horizons) is not None:
        variances = np.einsum("nji,nji->ni", horizons, precision.covariances @ horizons)
        columns["sigma_x"], columns["sigma_y"], columns["sigma_z"] = np.sqrt(np.abs(variances)).T
    if frame.width == 3:
        solids = precision.ellipsoids
        columns["sigma_3d"] = precision.spatial
        columns["ell3_a"], columns["ell3_b"], columns["ell3_c"] = solids.semi_axes.T
        columns["ell3_az"], columns["ell3_el"] = np.degrees([solids.azimuth, solids.elevation])
        columns["conf3_a"] = solids.semi_axes[:, 0] * adjustment.confidence.factor(3)
    columns["d_e"], columns["d_n"], columns["d_h"] = shifts_from_given(adjustment).T
    control = adjustment.solution.datum.control
    columns["components"] = _slot_words(control.anchored[:count], frame.slots)
    columns["weighted"] = weighted_slots(adjustment).any(axis=1)
    if (fitted := adjustment.heights) is not None:
        listed = columns["h_ortho"]
        columns |= {"h_ortho": fitted.heights, "sigma_orth": fitted.sigmas}
        columns["d_ortho"] = fitted.heights - listed
    plumb = adjustment.solution.state.plumb
    if isinstance(frame, GeocentricFrame) and plumb is not None and level_is_known(network):
        adjusted = frame.ellipsoid.geographic(plumb.positions[:count])[:, 2]
        known = np.isfinite(columns["h_ell"] + columns["h_ortho"])
        columns["geoid_n"] = np.where(known, adjusted - plumb.heights, np.nan)
    return columns


def weighted_slots(adjustment: Adjustment) -> Bools:
    """(stations, width). A levelled height that is only tied to an estimated geoid is held."""
    sigmas = adjustment.network.stations.sigmas
    return adjustment.solution.datum.control.weighted[: len(sigmas)] & (sigmas > 0)


def effective_roles(adjustment: Adjustment) -> np.ndarray:
    """What each station was in this datum, whatever the table said."""
    stations, datum = adjustment.network.stations, adjustment.solution.datum
    count = len(stations)
    roles = np.full(count, "new", dtype=object)
    roles[datum.defining[:count].any(axis=1) & (stations.roles != Role.NEW)] = "datum"
    roles[datum.control.anchored[:count].any(axis=1)] = "fixed"
    return roles


def shifts_from_given(adjustment: Adjustment) -> Floats:
    """(stations, 3) adjusted minus given east, north and height; NaN where none was given."""
    network, solution = adjustment.network, adjustment.solution
    count = len(network.stations)
    shifts = np.full((count, 3), np.nan)
    offsets = given_offsets(network, solution.state, network.used & ~solution.datum.control.held)
    offsets[solution.datum.control.held] = 0.0
    shifts[:, network.frame.axes] = offsets[:count]
    shifts[_other_kind_of_height(network), 2] = np.nan
    return shifts


def _other_kind_of_height(network: Network) -> Bools:
    """With GNSS, H stands in for a missing h, which serves only if the control's does too."""
    points, geoid = network.points, geoid_of(network.frame)
    if geoid is not None:
        return geoid.levelled
    if points is None or points.form == Form.GEOCENTRIC or isinstance(network.frame, PlaneFrame):
        return np.zeros(len(network.stations), dtype=bool)
    stands_in = np.isnan(network.listed(points.h_ell))
    control = network.stations.with_role(Role.FIXED, Role.DATUM)[:, 2]
    return stands_in != (control.any() and stands_in[control].all())


def precision_columns(precision: Precision, confidence: Confidence) -> Columns:
    ellipses, factor = precision.ellipses, confidence.factor(2)
    return {
        **dict(zip(("sigma_e", "sigma_n", "sigma_h"), precision.sigmas.T)),
        "sigma_p": precision.helmert,
        "ell_a": ellipses.major,
        "ell_b": ellipses.minor,
        "ell_az": np.degrees(ellipses.azimuth),
        "conf_a": factor * ellipses.major,
        "conf_b": factor * ellipses.minor,
    }


def relative_columns(adjustment: Adjustment) -> Columns:
    relative, ids = adjustment.relative, _ids(adjustment)
    return {
        "from_id": ids[relative.first],
        "to_id": ids[relative.second],
        "length": relative.lengths,
        **precision_columns(relative, adjustment.confidence),
        "ppm": 1e6
        * relative.ellipses.major
        / np.where(relative.lengths > 0, relative.lengths, np.nan),
    }


def line_ends(adjustment: Adjustment) -> Ints:
    """(rows, 2) the stations of each input row."""
    kinds = adjustment.observations
    return _in_row_order(adjustment, [one.kind.nodes[:, :2] for one in kinds])


def observation_columns(adjustment: Adjustment) -> Columns:
    """One row for each input row, in the input's order."""
    parts = [_kind_columns(adjustment, one) for one in adjustment.observations]
    names = dict.fromkeys(name for part in parts for name in part)
    blanks = [np.full(len(one.kind), None) for one in adjustment.observations]
    return {
        name: _in_row_order(adjustment, _filled([part.get(name) for part in parts], blanks))
        for name in names
    }


def _filled(parts: list[np.ndarray | None], blanks: list[np.ndarray]) -> list[np.ndarray]:
    """Numbers stay numbers where a kind has no such column."""
    if any(part is not None and part.dtype.kind == "f" for part in parts):
        blanks = [np.full(len(blank), np.nan) for blank in blanks]
    return [blank if part is None else part for part, blank in zip(parts, blanks)]


def _kind_columns(adjustment: Adjustment, tested: TestedObservations) -> Columns:
    kind, reliability, delta0 = tested.kind, tested.reliability, adjustment.settings.delta0
    ids, records = _ids(adjustment), adjustment.network.records
    angles = ANGLE_FORMATS[angle_unit(records)]
    small = angles.sigma_factor if kind.angular else 1.0
    columns: Columns = {
        "id": np.array(records.ids, dtype=object)[kind.rows],
        "from_id": ids[kind.nodes[:, 0]],
        "to_id": ids[kind.nodes[:, 1]],
        "status": STATUS_WORDS[tested.status],
    }
    figures = {
        "v": tested.residuals * small,
        "r": np.where(kind.active, reliability.redundancy, np.nan),
        "t": tested.statistics,
        "mdb": reliability.detectable_bias(delta0) * small,
        "ext": reliability.external(delta0),
        "blunder": tested.blunders * small,
    }
    adjusted = kind.values + tested.residuals
    sigmas = adjustment.confidence.sigma0 * np.sqrt(reliability.adjusted_cofactors)
    sigmas = np.where(kind.active, sigmas * small, np.nan)
    if len(kind.components) == 1:
        large = angles.value_factor if kind.angular else 1.0
        columns["type"] = np.full(len(kind), kind.name, dtype=object)
        columns["back_id"] = ids[kind.nodes[:, 2]] if kind.ends > 2 else np.full(len(kind), None)
        columns["observed"] = kind.values[:, 0] * large
        adjusted = adjusted % (2 * math.pi) if kind.angular else adjusted
        columns["adjusted"] = adjusted[:, 0] * large
        columns["unit"] = np.full(
            len(kind), angles.sigma_unit if kind.angular else "m", dtype=object
        )
        columns["sigma"] = np.sqrt(kind.covariances[:, 0, 0]) * small
        columns["sigma_adj"] = sigmas[:, 0]
        columns |= {name: values[:, 0] for name, values in figures.items()}
    else:
        if len(adjustment.observations) > 1:
            columns["type"] = np.full(len(kind), kind.name, dtype=object)
        columns |= _vector_columns(adjustment, tested, figures)
    columns["t_crit"] = tested.decisive.criticals
    if len(kind.components) > 1:
        for name, values in (("adj", adjusted), ("sadj", sigmas)):
            columns |= {f"{name}_{axis}": values[:, i] for i, axis in enumerate(kind.components)}
    return columns


def _vector_columns(
    adjustment: Adjustment, tested: TestedObservations, figures: Columns
) -> Columns:
    kind, horizons = tested.kind, adjustment.solution.state.horizons
    columns: Columns = {"length": np.linalg.norm(kind.values, axis=1)}
    for name, values in figures.items():
        columns |= {f"{name}_{axis}": values[:, i] for i, axis in enumerate(kind.components)}
    if horizons is not None:
        local = np.einsum("mij,mj->mi", horizons[kind.nodes[:, 0]], tested.residuals)
        columns["v_e"], columns["v_n"], columns["v_u"] = local.T
    columns["removed"] = _slot_words(tested.removed, "".join(kind.components))
    for name, shape in (("t_3d", Shape.VECTOR), ("t_u", Shape.HEIGHT)):
        columns[name] = tested.further[shape].statistics
        columns[f"{name}_crit"] = tested.further[shape].criticals
    columns["t"], columns["fault"] = tested.decisive.statistics, np.full(len(kind), None)
    columns["fault"][tested.outliers] = [
        one.value for one in tested.decisive.shapes[tested.outliers]
    ]
    for suspect in adjustment.removals:
        if adjustment.observations[suspect.kind] is tested:
            columns["fault"][list(suspect.items)] = suspect.shape.value
    return columns


def _in_row_order(adjustment: Adjustment, parts: list[np.ndarray]) -> np.ndarray:
    if len(parts) == 1:
        return parts[0]
    rows = np.concatenate([one.kind.rows for one in adjustment.observations])
    return np.concatenate(parts)[np.argsort(rows)]


def _ids(adjustment: Adjustment) -> np.ndarray:
    return np.array(adjustment.ids, dtype=object)


def _slot_words(masks: Bools, letters: str) -> np.ndarray:
    """The letters of each row's True slots, such as "en"; None where there is none."""
    words = [
        "".join(letter for bit, letter in enumerate(letters) if code >> bit & 1) or None
        for code in range(2 ** len(letters))
    ]
    return np.array(words, dtype=object)[masks @ 2 ** np.arange(len(letters))]
