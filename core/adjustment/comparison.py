"""One network under each datum, each choice of observation types, and given or unit weights."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations, product

import numpy as np

from ..arrays import Floats
from ..engine.datum import DatumKind, find_control
from ..messages import InputError, LimitError, Message, NetworkError
from ..network.model import Network
from ..network.options.terrestrial_model import MILLIGON
from ..progress import Progress, advance, part, silent
from ..quality.settings import Settings
from .procedure import adjust
from .reporting.columns import (
    Columns,
    effective_roles,
    observation_columns,
    precision_columns,
    shifts_from_given,
    take,
)
from .result import Adjustment

UNIT_LENGTH = 0.01
"""Unit weights give every angle a sigma of 1 mgon and every length one of 1 cm."""
MOST_WORK = 100_000
"""Stations times subsets of the types."""
DATUMS = (DatumKind.TOTAL_TRACE, DatumKind.PARTIAL_TRACE, DatumKind.MINIMAL, DatumKind.ROLES)
DISTINCT_DATUMS = (DatumKind.TOTAL_TRACE, DatumKind.ROLES)
"""For the observations, whose figures are the same under every free datum."""
DELTAS = (3.42, 4.27)
MOST_DELTAS = 5
_OF_OBSERVATIONS = re.compile(
    r"(\w+_)?id|type|unit|status|t|t_crit|sigma_adj|(v|r|mdb|ext)(_[xyz])?"
)


@dataclass(frozen=True)
class Variant:
    datum: DatumKind
    kinds: tuple[int, ...]
    """Places among the network's kinds."""
    unit_weights: bool
    figures: dict[str, float]
    """Empty if the variant cannot be adjusted."""
    failure: Message | None
    points: Columns = field(default_factory=dict)
    """One row for each station that it observes, with its place in `station`."""
    observations: Columns = field(default_factory=dict)
    """One for each row in use, with its place in `row`. The total trace minimum stands for all
    three free datums, and the other two have none."""


@dataclass(frozen=True)
class Comparison:
    network: Network
    variants: list[Variant]
    """By weights, then by subset, then by datum."""
    settings: Settings
    deltas: list[float]
    """The δ₀ to compare, ascending, with that of the settings."""

    @property
    def fullest(self) -> Variant:
        """All the observations with their given weights, free if that can be adjusted."""
        return next((one for one in self.variants if one.observations), self.variants[0])

    def with_delta(self, delta0: float) -> Columns:
        """The reliability of the `fullest` model, which grows in step with δ₀."""
        factor = delta0 / self.settings.delta0
        return {
            name: values * factor if name.startswith(("mdb", "ext")) else values
            for name, values in self.fullest.observations.items()
            if name.partition("_")[0] not in ("v", "t") and name != "sigma_adj"
        }

    def column(self, name: str) -> Floats:
        return np.array([variant.figures.get(name, np.nan) for variant in self.variants])

    def types(self, variant: Variant) -> str:
        return "+".join(self.network.observations[kind].name for kind in variant.kinds)


def compare_models(
    network: Network,
    settings: Settings | None = None,
    progress: Progress = silent,
    deltas: Sequence[float] = DELTAS,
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
            one = _adjust(network, settings, datum, kinds, unit_weights, share)
            tables = _points(one), _observations(one) if datum in DISTINCT_DATUMS else {}
            variants.append(Variant(datum, kinds, unit_weights, _figures(one), None, *tables))
        except NetworkError as error:
            errors.append(error.with_traceback(None))
            variants.append(Variant(datum, kinds, unit_weights, {}, error.message))
        # If all the observations together give no solution, a part of them would mislead.
        if len(errors) == len(variants) == len(DATUMS):
            raise errors[0]
    others = {one for one in deltas if abs(one - settings.delta0) >= 0.005}
    return Comparison(network, variants, settings, sorted({settings.delta0, *others}))


def parse_deltas(text: str) -> list[float]:
    """A comma between digits is the decimal mark, unless the list has points."""
    words = re.split(r"[;,\s]+" if "." in text else r",?[;\s]+", text.strip())
    try:
        deltas = [float(word.replace(",", ".")) for word in words if word]
    except ValueError:
        deltas = [0.0]
    if len(deltas) > MOST_DELTAS or not all(0 < one <= 20 for one in deltas):
        raise InputError(
            "“{text}” is no list of δ₀. Give up to {limit} numbers above 0 and up to 20, as in "
            "3.42; 4.27.",
            text=text,
            limit=MOST_DELTAS,
        )
    return deltas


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


def _points(adjustment: Adjustment) -> Columns:
    columns = {"station": np.arange(len(adjustment.ids)), "role": effective_roles(adjustment)}
    columns |= precision_columns(adjustment.precision, adjustment.confidence)
    columns["d_e"], columns["d_n"], columns["d_h"] = shifts_from_given(adjustment).T
    return take(columns, adjustment.network.observed)


def _observations(adjustment: Adjustment) -> Columns:
    rows = np.sort(np.concatenate([kind.rows for kind in adjustment.network.observations]))
    every = observation_columns(adjustment)
    wanted = {name: one for name, one in every.items() if _OF_OBSERVATIONS.fullmatch(name)}
    return take({"row": rows} | wanted, every["status"] != "unused")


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
