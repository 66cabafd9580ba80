"""One network under each datum, each choice of observation types, and given or unit weights."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations, product

import numpy as np

from ..arrays import Floats
from ..engine.datum import DatumKind, find_control
from ..messages import LimitError, Message, NetworkError
from ..network.model import Network
from ..network.options.terrestrial_model import MILLIGON
from ..progress import Progress, advance, part, silent
from ..quality.settings import Settings
from .procedure import adjust
from .result import Adjustment

UNIT_LENGTH = 0.01
"""Unit weights give every angle a sigma of 1 mgon and every length one of 1 cm."""
MOST_WORK = 100_000
"""Stations times subsets of the types."""
DATUMS = (DatumKind.TOTAL_TRACE, DatumKind.PARTIAL_TRACE, DatumKind.MINIMAL, DatumKind.ROLES)


@dataclass(frozen=True)
class Variant:
    datum: DatumKind
    kinds: tuple[int, ...]
    """Places among the network's kinds."""
    unit_weights: bool
    figures: dict[str, float]
    """Empty if the variant cannot be adjusted."""
    failure: Message | None


@dataclass(frozen=True)
class Comparison:
    network: Network
    variants: list[Variant]
    """By weights, then by subset, then by datum."""

    def column(self, name: str) -> Floats:
        return np.array([variant.figures.get(name, np.nan) for variant in self.variants])

    def types(self, variant: Variant) -> str:
        return "+".join(self.network.observations[kind].name for kind in variant.kinds)


def compare_models(
    network: Network, settings: Settings | None = None, progress: Progress = silent
) -> Comparison:
    subsets = _subsets(network)
    if len(subsets) * len(network.stations) > MOST_WORK:
        raise LimitError(
            "Comparing models would adjust this network {count} times, and is then limited to "
            "{limit} stations. Select a part of it, or fewer types of observation.",
            count=2 * len(DATUMS) * len(subsets),
            limit=MOST_WORK // len(subsets),
        )
    settings = replace(settings or Settings(), test_control=False)
    cases = list(product((False, True), subsets, DATUMS))
    variants, errors = [], []
    for index, (unit_weights, kinds, datum) in enumerate(cases):
        share = part(progress, index / len(cases), (index + 1) / len(cases))
        advance(share, 0)
        try:
            figures = _figures(_adjust(network, settings, datum, kinds, unit_weights, share))
            variants.append(Variant(datum, kinds, unit_weights, figures, None))
        except NetworkError as error:
            errors.append(error.with_traceback(None))
            variants.append(Variant(datum, kinds, unit_weights, {}, error.message))
        # If all the observations together give no solution, a part of them would mislead.
        if len(errors) == len(variants) == len(DATUMS):
            raise errors[0]
    return Comparison(network, variants)


def _subsets(network: Network) -> list[tuple[int, ...]]:
    """Every choice of the types in use, the fullest first."""
    present = [index for index, kind in enumerate(network.observations) if kind.active.any()]
    sizes = range(len(present), 0, -1)
    return [subset for size in sizes for subset in combinations(present, size)] or [()]


def _adjust(
    network: Network,
    settings: Settings,
    datum: DatumKind,
    chosen: tuple[int, ...],
    unit_weights: bool,
    progress: Progress,
) -> Adjustment:
    kinds = [network.observations[index] for index in chosen]
    if unit_weights:
        for index, kind in enumerate(kinds):
            unit = np.eye(kind.values.shape[1]) * (MILLIGON if kind.angular else UNIT_LENGTH) ** 2
            kinds[index] = replace(kind, covariances=np.tile(unit, (len(kind), 1, 1)), cross=None)
    network = replace(network, observations=tuple(kinds))
    if datum != DatumKind.ROLES:
        network = network.without_shared_unknowns()
    elif not find_control(network, datum).anchored.any():
        raise NetworkError("A constrained adjustment needs fixed points, and there are none.")
    return adjust(network, replace(settings, datum=datum), progress)


def _figures(adjustment: Adjustment) -> dict[str, float]:
    """Lengths in metres, angles in radians, and the trace of the a priori covariance in m²."""
    solution, precision, delta0 = (
        adjustment.solution,
        adjustment.precision,
        adjustment.settings.delta0,
    )
    stations = np.arange(len(adjustment.ids))
    ellipses, factor = precision.ellipses, adjustment.confidence.factor(2)
    adjusted = np.nan_to_num(precision.sigmas).any(axis=1)
    spreads = {
        "a": ellipses.major[adjusted],
        "b": ellipses.minor[adjusted],
        "conf_a": factor * ellipses.major[adjusted],
        "conf_b": factor * ellipses.minor[adjusted],
        "sp": precision.helmert[adjusted],
        "sh": precision.sigmas[adjusted, 2],
    }
    for tested in adjustment.observations:
        reliability, active = tested.reliability, tested.kind.active
        unit = "ang" if tested.kind.angular else "len"
        for name, values in (
            ("r", np.where(reliability.checked, reliability.redundancy, 0.0)),
            ("ext", reliability.external(delta0)),
            (f"mdb{unit}", reliability.detectable_bias(delta0)),
            (f"s{unit}", adjustment.confidence.sigma0 * np.sqrt(reliability.adjusted_cofactors)),
        ):
            spreads[name] = np.r_[spreads.get(name, ()), values[active]]

    figures = {
        "points": float(adjustment.network.observed.sum()),
        "n": float(solution.equations.active.sum()),
        "defect": solution.datum.defect,
        "dof": adjustment.dof,
        "vtpv": solution.vtpv,
        "sigma0": adjustment.sigma0,
        "trace": float(np.einsum("nii->", adjustment.cofactors.blocks(stations, stations))),
    }
    for name, values in spreads.items():
        if len(known := values[np.isfinite(values)]):
            summary = {"min": known.min(), "avg": known.mean(), "max": known.max()}
            figures |= {f"{name}_{key}": float(value) for key, value in summary.items()}
    return figures
