"""The aliases of a comparison's fields, and how many decimals the attribute table shows."""

from __future__ import annotations

from ....core.adjustment.reporting.columns import Columns
from ....core.messages import translatable
from ...translation import tr
from ..adjustment import fields
from ..layer_data import Column

_FIELDS: dict[str, tuple[str, int | None]] = {
    "epoch": (translatable("Campaign"), None),
    "since": (translatable("Since the campaign"), None),
    "year": (translatable("Decimal year"), 3),
    "latest": (translatable("In the last campaign"), None),
    "moved": (translatable("Moved"), None),
    "d_e": (translatable("Displacement east (m)"), 4),
    "d_n": (translatable("Displacement north (m)"), 4),
    "d_h": (translatable("Displacement up (m)"), 4),
    "d_length": (translatable("Length of the displacement (m)"), 4),
    "d_az": (translatable("Azimuth of the displacement (°)"), 0),
    "t": (translatable("Test statistic"), 2),
    "t_crit": (translatable("Critical value"), 2),
    "mdd": (translatable("Detectable movement in any direction (m)"), 4),
    "mdd_plan": (translatable("Detectable horizontal movement (m)"), 4),
    "mdd_az": (translatable("Azimuth in which movement shows least (°)"), 0),
    "mdd_h": (translatable("Detectable vertical movement (m)"), 4),
    "sigma_ve": (translatable("Sigma of the velocity east (m/yr)"), 5),
    "sigma_vn": (translatable("Sigma of the velocity north (m/yr)"), 5),
    "sigma_vh": (translatable("Sigma of the velocity up (m/yr)"), 5),
    "trend": (translatable("Trend"), None),
}


def described(columns: Columns) -> list[Column]:
    return [
        Column(name, tr(_FIELDS[name][0]), values, _FIELDS[name][1])
        if name in _FIELDS
        else fields.described({name: values})[0]
        for name, values in columns.items()
    ]
