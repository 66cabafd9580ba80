"""The names and looks that the dialogs, layers and reports of network design share."""

from __future__ import annotations

from ...core.messages import translatable
from ..styles.legend import Stroke
from ..styles.palette import BLUE, GREEN, GREY, INK, ORANGE, PALE, PURPLE, SKY, VERMILION
from ..translation import tr

# Width and pattern tell them apart without colour.
GRADES = (
    Stroke("unused", translatable("Not used"), PALE, 0.3, "dash"),
    Stroke("good", translatable("Well checked"), GREY, 0.2),
    Stroke("adequate", translatable("Adequately checked"), SKY, 0.4),
    Stroke("weak", translatable("Weakly checked"), ORANGE, 0.8),
    Stroke("unchecked", translatable("Unchecked"), VERMILION, 0.9, "dash"),
)
FATES = (
    Stroke("dropped", translatable("Dropped"), VERMILION, 0.5, "dash"),
    Stroke("kept", translatable("Kept"), GREY, 0.3),
    Stroke("added", translatable("Added"), GREEN, 0.8),
)
COMPONENT_COLOURS = (INK, PURPLE, GREEN, BLUE, VERMILION, ORANGE, SKY, GREY)


def criterion_names() -> list[str]:
    return [tr("None"), tr("Alberda"), tr("Taylor-Karman")]
