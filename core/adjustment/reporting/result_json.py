"""The result JSON: the figures of the layers and the report, for programs."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...records.stored import stored_text
from ..control.congruence import ControlTest
from ..result import Adjustment, Parameter
from ..verdict.judgement import Verdict
from .columns import Columns, observation_columns, relative_columns, take
from .placement import Placement

FORMAT, VERSION = "nirengi-adjustment", 1
MOST_DETAILED_ROUNDS = 20
_FACTORS = {
    **dict.fromkeys(("scale", "distance_scale", "geoid_east", "geoid_north"), 1e6),
    **dict.fromkeys(("constant", "geoid_level"), 1e3),
}


def in_usual_unit(parameter: Parameter) -> tuple[float, float]:
    """Value and sigma: ppm for a scale or a slope, mm for a length, arc seconds for a rotation."""
    factor = _FACTORS.get(parameter.name, 648_000 / math.pi)
    return parameter.value * factor, parameter.sigma * factor


def result_json(
    adjustment: Adjustment,
    placement: Placement,
    points: Columns,
    verdict: Verdict,
    more: dict[str, Any] | None = None,
) -> str:
    """`points` are the `point_columns`. Each table is an object of equally long columns."""
    test, solution, ids = adjustment.global_test, adjustment.solution, adjustment.ids
    records, kinds = adjustment.network.records, adjustment.network.observations
    content = {
        "crs": placement.plane.crs,
        "settings": vars(adjustment.settings),
        "sigma0": adjustment.sigma0,
        "dof": adjustment.dof,
        "vtpv": solution.vtpv,
        "defect": solution.datum.defect,
        "sigma0_used": adjustment.confidence.sigma0,
        "global_test": {**vars(test), "outcome": test.outcome},
        "model_errors": vars(adjustment.model_errors),
        "verdict": {name: one for name, one in vars(verdict).items() if name != "remedies"},
        "notes": [*adjustment.notes, *placement.notes],
        "parameters": {
            name: {
                **dict(zip(("value", "sigma"), in_usual_unit(one))),
                "statistic": one.statistic,
                "critical": one.critical,
            }
            for name, one in adjustment.parameters.items()
        },
        "variance_components": [
            {"name": one.name, "factor": one.factor, "redundancy": one.redundancy}
            for one in adjustment.variance_components
        ],
        "removals": [
            {
                "id": records.ids[kinds[one.kind].rows[one.item]],
                "ids": [records.ids[kinds[one.kind].rows[item]] for item in one.items],
                "fault": one.shape.value,
                "component": "".join(kinds[one.kind].components)
                if one.component is None
                else kinds[one.kind].components[one.component],
                **{key: vars(one)[key] for key in ("statistic", "critical", "sigma0", "dof")},
            }
            for one in adjustment.removals
        ],
        "control_test": adjustment.control_test and _control(adjustment.control_test, ids),
        **(more or {}),
        "points": take(points, adjustment.network.observed),
        "observations": observation_columns(adjustment),
        "relative": relative_columns(adjustment),
    }
    return stored_text(FORMAT, VERSION, content)


def _control(test: ControlTest, names: list[str]) -> dict[str, Any]:
    ids = np.array(names, dtype=object)
    return {
        "free_sigma0": test.free.sigma0,
        "free_dof": test.free.dof,
        "rejected": [names[one.station] for one in test.rejections if not one.keeps_position],
        "rejected_heights": [names[one.station] for one in test.rejections if one.keeps_position],
        "scatter": test.scatter and test.scatter.sigmas,
        "rounds": [
            {
                "rank": one.rank,
                "statistic": one.statistic,
                "critical": one.critical,
                "points": dict(zip(ids[one.stations], one.release().statistics))
                if number < MOST_DETAILED_ROUNDS or one is test.rounds[-1]
                else None,
            }
            for number, one in enumerate(test.rounds)
        ],
    }
