"""What the report calls a model."""

from __future__ import annotations

from ....core.adjustment.comparison import DATUMS, Comparison, Variant
from ...translation import tr

NUMERALS = dict(zip(DATUMS, ("I", "II", "III", "IV")))


def type_names(comparison: Comparison, kinds: tuple[int, ...]) -> str:
    return " + ".join(tr(comparison.network.observations[kind].title) for kind in kinds)


def model_name(comparison: Comparison, variant: Variant) -> str:
    return f"{NUMERALS[variant.datum]} ({type_names(comparison, variant.kinds)})"
