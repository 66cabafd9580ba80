"""The columns of the panel's two tables, and how each status looks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...core.messages import translatable
from ..styles.legend import STATUS_LABELS
from ..styles.palette import BLUE, GREY, ORANGE, PURPLE, VERMILION
from ..translation import tr
from .station_model import COORDINATES
from .table_model import Field, Look

OBSERVATION_LOOKS = {
    "ok": Look(STATUS_LABELS["ok"]),
    "near": Look(translatable("Near the limit"), ORANGE),
    "outlier": Look(STATUS_LABELS["outlier"], VERMILION),
    "removed": Look(STATUS_LABELS["removed"], PURPLE),
    "unchecked": Look(STATUS_LABELS["unchecked"], BLUE),
    "unused": Look(STATUS_LABELS["unused"], GREY),
    "excluded": Look(translatable("Left out"), GREY),
    "imported": Look(translatable("Not adjusted")),
}
CONTROL_LOOKS = {
    "accepted": Look(translatable("Accepted control")),
    "untested": Look(translatable("Untested control"), BLUE),
    "suspect": Look(translatable("Suspect control"), ORANGE),
    "rejected": Look(translatable("Rejected control"), VERMILION),
    "rejected_h": Look(translatable("Height rejected"), PURPLE),
    "free": Look(translatable("Not held")),
    "released": Look(translatable("Released"), GREY),
    "unobserved": Look(translatable("Not observed"), ORANGE),
    "new": Look(translatable("New point")),
}


def observation_fields(columns: Mapping[str, np.ndarray]) -> list[Field]:
    ends = [
        Field("id", tr("Id"), tr("Untick an observation to leave it out.")),
        Field("from_id", tr("From")),
        Field("to_id", tr("To")),
    ]
    if "t" not in columns:
        return [*ends, Field("status", tr("Status"))]
    kinds = [Field("type", tr("Type"))] if len(set(columns["type"])) > 1 else []
    if columns["component"].any():
        help = tr("The figures are of the test that fails, or else of the worst component.")
        kinds.append(Field("component", tr("Component"), help))
    return [
        *ends,
        *kinds,
        *_test_fields(),
        Field("v", tr("Residual"), tr("Adjusted minus observed."), "+.1f", True),
        Field(
            "blunder",
            tr("Estimated error"),
            tr("The error in this observation that would explain the residuals."),
            "+.1f",
            True,
        ),
        Field("r", "r", tr("Redundancy"), ".2f"),
    ]


def station_fields(form: str, untyped_heights: bool) -> list[Field]:
    """`form` is that of the control's coordinates."""
    headers = {
        "plane": (tr("Easting (m)"), tr("Northing (m)")),
        "geographic": (tr("Latitude (°)"), tr("Longitude (°)")),
        "geocentric": ("X (m)", "Y (m)", "Z (m)"),
    }[form]
    help = tr("Double-click to type. Empty a row to take the survey's coordinates again.")
    digits = ".10f" if form == "geographic" else ".4f"
    cells = [Field(name, text, help, digits) for name, text in zip(COORDINATES, headers)]
    if form != "geocentric":
        cells.append(Field("h_ortho", tr("H, orthometric"), help, ".4f"))
        cells.append(Field("h_ell", tr("h, ellipsoidal"), help, ".4f"))
        cells += [Field("height", tr("Height (m)"), help, ".4f")] * untyped_heights
    status, *test = _test_fields()
    return [
        Field("id", tr("Id"), tr("Tick a station to hold it as control.")),
        status,
        *(replace(one, editable=True) for one in cells),
        *test,
        Field(
            "shift",
            tr("Shift (mm)"),
            tr("From the given position to where the observations alone put the point."),
            ".1f",
        ),
    ]


def _test_fields() -> list[Field]:
    return [
        Field("status", tr("Status"), tr("Sort by this column to see the most suspect first.")),
        Field("t", tr("Statistic"), number=".2f"),
        Field("t_crit", tr("Critical"), number=".2f"),
    ]
