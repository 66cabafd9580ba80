"""Adjusted points as they are delivered: in order, with each height under its true name."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import InputError, Message, translatable
from ..records.identifiers import natural_order
from ..records.table import Table
from .plane import Plane, read_plane
from .result_fields import ResultFields

HEIGHT_NAMES = {
    "h_ortho": translatable("Orthometric height (m)"),
    "h_ell": translatable("Ellipsoidal height (m)"),
    "h_approx": translatable("Approximate height, without a geoid (m)"),
    "h_local": translatable("Local height, on no datum (m)"),
    "h_given": translatable("Given height, not adjusted (m)"),
}
"""In the order of preference."""


@dataclass(frozen=True)
class Points:
    """Everything is in the order of the ids."""

    fields: ResultFields
    order: Ints
    ids: list[str]
    plane: Plane
    heights: dict[str, Floats]
    """Those of HEIGHT_NAMES that have any value."""

    def __len__(self) -> int:
        return len(self.ids)

    def numbers(self, name: str) -> Floats:
        return self.fields.numbers(name)[self.order]

    def texts(self, name: str) -> np.ndarray:
        return np.array(self.fields.texts(name), dtype=object)[self.order]

    def flags(self, name: str) -> Bools:
        return self.fields.flags(name, default=False)[self.order]

    @property
    def placed(self) -> Bools:
        return np.isfinite(self.plane.positions[:, 0])

    @property
    def roles(self) -> np.ndarray:
        roles = self.texts("role")
        return np.where((roles == "fixed") | (roles == "datum"), roles, "new")

    @property
    def from_gnss(self) -> bool:
        return self.fields.has("sigma_x")

    @property
    def only_heights(self) -> bool:
        """A levelling network, whose positions are merely those that were given."""
        return bool(np.isnan(self.numbers("sigma_e")).all()) and self.fields.has(
            "sigma_e", "conf_h"
        )

    @property
    def best_height(self) -> str | None:
        return next((kind for kind in self.heights if kind != "h_given"), None)


def read_result(table: Table, crs: str | None = None) -> Points:
    """`crs` replaces the layer's own."""
    fields = ResultFields(table)
    ids = fields.texts("id", required=True)
    counts = Counter(ids)
    twice = np.array([counts[name] > 1 for name in ids])
    fields.refuse(twice, "id", Message("Several points have this name. Keep one of them."))
    plane = read_plane(fields, crs)
    heights = {kind: one for kind, one in _heights(fields).items() if np.isfinite(one).any()}
    if not heights and np.isnan(plane.positions).all():
        raise InputError(
            "{table} has no coordinates or heights to deliver. Choose the adjusted points, which "
            "have the fields east, north, h_ortho or h_ell.",
            table=table.name,
        )
    order = natural_order(ids)
    return Points(
        fields,
        order,
        [ids[row] for row in order],
        Plane(plane.crs, plane.positions[order]),
        {kind: heights[kind][order] for kind in HEIGHT_NAMES if kind in heights},
    )


def _heights(fields: ResultFields) -> dict[str, Floats]:
    """GNSS may only repeat the given H. Placed by H without a geoid, its h is no true h."""
    ortho, ellipsoidal = fields.numbers("h_ortho"), fields.numbers("h_ell")
    if fields.flags("local_h", default=False).any():
        return {"h_local": ortho if np.isfinite(ortho).any() else ellipsoidal}
    if not fields.has("sigma_x"):
        return {"h_ortho": ortho, "h_ell": ellipsoidal}
    geoid, carried = fields.has("geoid_n"), fields.has("sigma_orth")
    stood_in = (np.abs(ellipsoidal - fields.numbers("d_h") - ortho) < 1e-4).any()
    floats = carried and not any("h" in held for held in fields.texts("components"))
    rough = fields.flags("rough_h", default=False).any() or ((stood_in or floats) and not geoid)
    return {
        "h_ortho" if geoid or carried else "h_given": ortho,
        "h_approx" if rough else "h_ell": ellipsoidal,
    }
