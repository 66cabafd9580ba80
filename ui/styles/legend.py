"""How points and observations look, on the map and in the report's plan alike."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ...core.messages import translatable
from .palette import BLUE, GREEN, GREY, INK, ORANGE, PALE, PURPLE, VERMILION, WHITE

NEAR_THE_LIMIT = 0.75
"""The share of the critical value from which an observation is drawn as worth a look."""


@dataclass(frozen=True)
class Mark:
    role: str
    label: str
    colour: str
    shape: str
    size: float


@dataclass(frozen=True)
class Stroke:
    status: str
    label: str
    colour: str
    width: float
    pattern: str = "solid"
    near: bool | None = None
    """For the status "ok": whether the statistic is near its critical value."""
    types: tuple[str, ...] = ()
    """Only for these types of observation."""

    @property
    def is_wrong(self) -> bool:
        return self.status in ("outlier", "removed")


MARKS = (
    Mark("new", translatable("New point"), WHITE, "circle", 1.8),
    Mark("datum", translatable("Datum point"), GREEN, "square", 2.8),
    Mark("fixed", translatable("Fixed point"), INK, "triangle", 4.0),
)

# Width and pattern tell them apart without colour.
STROKES = (
    Stroke("unused", translatable("Not used"), PALE, 0.3, "dash"),
    Stroke("ok", translatable("Passes"), GREY, 0.2, near=False),
    Stroke("unchecked", translatable("Unchecked"), BLUE, 0.4, "dot"),
    Stroke("ok", translatable("Passes, near the limit"), ORANGE, 0.5, near=True),
    Stroke("removed", translatable("Removed"), PURPLE, 0.8, "dash"),
    Stroke("outlier", translatable("Outlier"), VERMILION, 1.0),
)


def strokes_for(types: Collection[str]) -> tuple[Stroke, ...]:
    """Where baselines meet other kinds, the lines that pass show their kind."""
    sights = tuple(sorted(set(types) - {"baseline", "height_difference"}))
    if "baseline" not in types:
        return STROKES
    kinds = (
        Stroke("ok", translatable("Baseline passes"), GREY, 0.2, "solid", False, ("baseline",)),
        Stroke(
            "ok",
            translatable("Levelling passes"),
            GREEN,
            0.5,
            "dash",
            False,
            ("height_difference",),
        ),
        Stroke("ok", translatable("Sight passes"), INK, 0.25, "solid", False, sights),
    )
    return (STROKES[0], *(one for one in kinds if set(one.types) & set(types)), *STROKES[2:])


STATUS_LABELS = {stroke.status: stroke.label for stroke in STROKES if not stroke.near}
ROLE_LABELS = {mark.role: mark.label for mark in MARKS}

FAULTS = {
    "control": (translatable("Control at fault"), VERMILION, "circle"),
    "control_h": (translatable("Control height at fault"), PURPLE, "circle"),
    "suspect": (translatable("Suspect control"), ORANGE, "circle"),
    "set_up": (translatable("Set-up at fault"), VERMILION, "diamond"),
}
"""The label, colour and shape of the ring around a station that the verdict blames."""
