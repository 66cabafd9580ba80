"""How compared points are named and drawn, on the map and in the report alike."""

from __future__ import annotations

from ...core.messages import translatable
from ..styles.legend import Mark
from ..styles.palette import BLUE, GREEN, ORANGE, PALE, PURPLE, VERMILION, WHITE

STANDINGS = (
    Mark("not_compared", translatable("Not compared"), PALE, "circle", 1.6),
    Mark("reused_id", translatable("Another mark with this id"), PURPLE, "cross", 2.8),
    Mark("still", translatable("No movement found"), WHITE, "circle", 2.0),
    Mark("stable", translatable("Stable reference"), GREEN, "triangle", 3.8),
    Mark("released", translatable("Released from the reference"), ORANGE, "triangle", 3.8),
    Mark("moved", translatable("Moved"), VERMILION, "diamond", 3.0),
)
STANDING_LABELS = {one.role: one.label for one in STANDINGS}
TREND_LABELS = {
    "none": translatable("No trend"),
    "steady": translatable("Steady"),
    "unsteady": translatable("Not steady"),
}
ROSE, SANK = ORANGE, BLUE
