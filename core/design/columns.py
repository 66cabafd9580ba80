"""An analysis and an optimised plan as named columns, for the layers, reports and JSON."""

from __future__ import annotations

import numpy as np

from ..adjustment.reporting.columns import (
    ANGLE_FORMATS,
    Columns,
    angle_unit,
    observation_columns,
    point_columns,
    relative_columns,
    take,
)
from ..adjustment.reporting.placement import Placement
from ..network.kinds.catalogue import ANGULAR, is_any
from ..network.model import padded
from ..records.checked import BaselineRecords, LevellingRecords, LineRecords, ObservationRecords
from ..records.mixed import measurements_of
from ..records.stored import stored_text
from .analysis import Analysis
from .grading import Grade
from .optimisation import Fate, Optimisation
from .verdict import judge_analysis, judge_optimisation

VERSION = 1
GRADE_WORDS = np.array([grade.name.lower() for grade in Grade], dtype=object)
FATE_WORDS = np.array([fate.name.lower() for fate in Fate], dtype=object)
POINT_FIELDS = (
    *("id", "role", "east", "north", "sigma_e", "sigma_n", "sigma_h", "sigma_p", "sigma_w"),
    *("ell_a", "ell_b", "ell_az", "conf_a", "conf_b", "conf_e", "conf_n", "conf_h"),
    *("sigma_3d", "ell3_a", "ell3_b", "ell3_c", "ell3_az", "ell3_el"),
)
_NAMES = ("id", "from_id", "to_id", "back_id", "type")


def realised_columns(analysis: Analysis, predicted: Columns) -> Columns:
    """The predicted precision of points or pairs scaled by σ̂₀; nothing for a plan."""
    realised = analysis.realised
    if realised is None:
        return {}
    scaled = {"real_p": "sigma_p", "real_h": "sigma_h", "real_a": "ell_a", "real_b": "ell_b"}
    columns = {name: realised.sigma0 * predicted[source] for name, source in scaled.items()}
    columns["real_ca"] = realised.factor(2) * columns["real_a"]
    columns["real_cb"] = realised.factor(2) * columns["real_b"]
    if "ppm" in predicted:
        columns["real_ppm"] = realised.sigma0 * predicted["ppm"]
    return columns


def graded_columns(analysis: Analysis) -> Columns:
    """One row for each input row. A baseline has its worst component, and then each of them."""
    prediction, grading = analysis.prediction, analysis.grading
    tested, records = observation_columns(prediction), prediction.network.records
    return {
        **{name: tested[name] for name in _NAMES if name in tested},
        "grade": GRADE_WORDS[grading.grades],
        "r": grading.redundancy,
        "mdb_ratio": grading.bias_ratio,
        "ext": grading.external,
        "max_shift": grading.shifts,
        "shift_at": np.array([*prediction.ids, None], dtype=object)[grading.shifted],
        "mdb": grading.bias * _sigma_factors(records),
        **{name: tested[name] for name in ("sigma", "unit", "length") if name in tested},
        **{name: one for name, one in tested.items() if name.startswith(("r_", "mdb_", "ext_"))},
    }


def component_columns(analysis: Analysis) -> tuple[Columns, np.ndarray]:
    """One row for each station that each component moves, and those stations."""
    components = analysis.spectrum.components
    shifts = np.array([one.shifts for one in components])
    which, stations = np.nonzero(np.abs(shifts).max(axis=2) > 1e-9)

    def each(values: list[object]) -> np.ndarray:
        return np.array(values)[which]

    columns = {
        "id": np.array(analysis.prediction.ids, dtype=object)[stations],
        "component": each([one.number for one in components]),
        "part": each([one.part for one in components]),
        "share": each([100 * one.share for one in components]),
        "lambda": each([one.variance for one in components]),
        **dict(zip(("b_e", "b_n", "b_h"), shifts[which, stations].T)),
        "b_length": np.linalg.norm(shifts[which, stations], axis=1),
    }
    return columns, stations


def plan_columns(result: Optimisation) -> Columns:
    """One row for each row of the plan and each candidate: a table that can be read as a plan."""
    graded, records = graded_columns(result.after), result.after.prediction.network.records
    return {
        **{name: graded[name] for name in _NAMES if name in graded},
        "status": FATE_WORDS[result.fates],
        "use": np.isin(result.fates, (Fate.KEPT, Fate.ADDED)),
        "keep": result.stay,
        **{name: graded[name] for name in ("grade", "r", "mdb_ratio", "ext", "max_shift")},
        **{name: one for name, one in _as_given(records).items() if _any_given(one)},
    }


def analysis_json(analysis: Analysis, placement: Placement, more: Columns | None = None) -> str:
    """`more` has further columns of the points."""
    prediction = analysis.prediction
    points, pairs = point_columns(prediction, placement), relative_columns(prediction)
    points = {name: points[name] for name in POINT_FIELDS if name in points} | (more or {})
    content = {
        "crs": placement.plane.crs,
        "settings": {
            name: vars(prediction.settings)[name] for name in ("datum", "alpha", "delta0")
        },
        "verdict": vars(judge_analysis(analysis)),
        "notes": [*prediction.notes, *placement.notes],
        **_figures(analysis),
        "points": take(points | realised_columns(analysis, points), prediction.network.observed),
        "relative": pairs | realised_columns(analysis, pairs),
        "observations": graded_columns(analysis),
        "components": component_columns(analysis)[0],
    }
    return stored_text("nirengi-analysis", VERSION, content)


def optimisation_json(result: Optimisation) -> str:
    content = {
        "targets": result.targets.limits,
        "missed": result.missed,
        "added_points": result.added_points,
        "verdict": vars(judge_optimisation(result)),
        "notes": result.after.prediction.notes,
        "before": result.before and _figures(result.before),
        "after": _figures(result.after),
        "plan": take(plan_columns(result), result.fates != Fate.PASSED_OVER),
    }
    return stored_text("nirengi-optimisation", VERSION, content)


def _figures(analysis: Analysis) -> dict[str, object]:
    realised = analysis.realised
    return {
        "dof": analysis.prediction.dof,
        "coordinates": analysis.spectrum.coordinates,
        "rank": analysis.spectrum.rank,
        "predicted": analysis.criteria(),
        "realised": realised and {"sigma0": realised.sigma0, **analysis.criteria(realised)},
        "reliability": analysis.reliability(),
        "grades": {GRADE_WORDS[grade]: analysis.grading.count(grade) for grade in Grade},
    }


def _sigma_factors(records: LineRecords) -> np.ndarray:
    sights = measurements_of(records).observations
    types = padded(np.zeros(0, dtype=int) if sights is None else sights.types, len(records), -1)
    angular = is_any(types, *ANGULAR)
    return np.where(angular, ANGLE_FORMATS[angle_unit(records)].sigma_factor, 1.0)


def _as_given(records: LineRecords) -> Columns:
    """What the input said of each row's precision. The defaults stay with the parameters."""
    if isinstance(records, BaselineRecords):
        upper = zip(*np.triu_indices(3))
        return {f"c{'xyz'[i]}{'xyz'[j]}": records.covariances[:, i, j] for i, j in upper}
    if isinstance(records, LevellingRecords):
        return {"sigma": records.sigmas, "length_km": records.lengths / 1000}
    if isinstance(records, ObservationRecords):
        heights = {"hi": records.instrument_heights, "ht": records.target_heights}
        return {
            "sigma": records.sigmas * _sigma_factors(records),
            "set": np.array([name or None for name in records.sets], dtype=object),
            **{name: np.where(one, one, np.nan) for name, one in heights.items()},
        }
    raise TypeError(type(records))


def _any_given(values: np.ndarray) -> bool:
    return any(values) if values.dtype == object else bool(np.isfinite(values).any())
