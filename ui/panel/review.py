"""What the panel shows of an adjustment, as plain arrays that outlive the run and its thread."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...core.adjustment.reporting.columns import Columns, take
from ...core.adjustment.verdict.judgement import Verdict
from ...core.adjustment.verdict.naming import small_unit
from ...core.network.choices import Choices
from ...core.quality.alternatives import Shape
from ...core.quality.outliers import TestedObservations
from ...core.records.checked import Role
from ...core.records.identifiers import StationLookup
from ..styles.legend import NEAR_THE_LIMIT

if TYPE_CHECKING:
    from ..layers.adjustment.view import View


@dataclass(frozen=True)
class Review:
    verdict: Verdict
    sigma0: float
    dof: int
    ellipse_scale: float
    observations: Columns
    """Each table has `id`, `status`, `ticked`, `locked`, and `rank`: 0 for the most suspect."""
    control: Columns

    def has_rows_of(self, other: Review) -> bool:
        """Whether each id still names the same observation."""
        names = ("id", "from_id", "to_id", "type")
        return all(np.array_equal(self.observations[n], other.observations[n]) for n in names)


def review_of(view: View, choices: Choices) -> Review:
    adjustment = view.adjustment
    return Review(
        view.verdict,
        adjustment.sigma0,
        adjustment.dof,
        view.scale,
        _observations(view, choices),
        _control(view, choices),
    )


def _observations(view: View, choices: Choices) -> Columns:
    kinds, records = view.adjustment.observations, view.adjustment.network.records
    parts = [_by_fault(view, one, _worst_components(view, one)) for one in kinds]
    order = np.argsort(np.concatenate([one.kind.rows for one in kinds]))
    columns = {name: np.concatenate([part[name] for part in parts])[order] for name in parts[0]}
    columns |= {name: view.observations[name] for name in ("id", "from_id", "to_id", "t_crit")}

    excluded = np.zeros(len(order), dtype=bool)
    if choices.excluded:
        excluded[StationLookup(columns["id"].tolist()).find(choices.excluded)] = True
    status, share = view.observations["status"].copy(), columns["t"] / columns["t_crit"]
    status[(status == "ok") & (share >= NEAR_THE_LIMIT)] = "near"
    status[excluded] = "excluded"
    locked = ~records.use & ~excluded
    return columns | {
        "status": status,
        "ticked": ~excluded & ~locked,
        "locked": locked,
        "rank": _ranks(status, ("outlier", "removed", "excluded"), share),
    }


def _worst_components(view: View, tested: TestedObservations) -> Columns:
    """A baseline is shown by its removed component, or else by the one that tests worst."""
    kind, count = tested.kind, len(tested.kind)
    untested = np.isnan(tested.statistics).all(axis=1, keepdims=True)
    badness = np.nan_to_num(np.where(untested, np.abs(tested.residuals), tested.statistics))
    badness = np.where(tested.removed, 1e9 + np.abs(tested.residuals), badness)
    worst = np.arange(count), badness.argmax(axis=1)
    factor, unit = small_unit(view.adjustment.network, kind.angular)
    axes = [f"Δ{axis.upper()}" if len(kind.components) > 1 else "" for axis in kind.components]
    return {
        "type": np.full(count, kind.title, dtype=object),
        "component": np.array(axes, dtype=object)[worst[1]],
        "unit": np.full(count, unit, dtype=object),
        "t": tested.statistics[worst],
        "v": factor * tested.residuals[worst],
        "blunder": factor * tested.blunders[worst],
        "r": np.where(kind.active, tested.reliability.redundancy, np.nan)[worst],
    }


def _by_fault(view: View, tested: TestedObservations, columns: Columns) -> Columns:
    """A baseline that fails in its height, as a whole or with its set-up is shown by that test."""
    up = tested.kind.verticals(view.adjustment.solution.state)
    if up is None:
        return columns
    faults, residuals = view.observations["fault"][tested.kind.rows], 1e3 * tested.residuals
    errors = np.where(tested.removed, 1e3 * tested.blunders, np.nan)
    for suspect in (*view.adjustment.cleaning.widened, *view.adjustment.suspects):
        if view.adjustment.observations[suspect.kind] is tested:
            errors[list(suspect.items)] = 1e3 * suspect.errors
    for name, shapes in (
        ("Δh", (Shape.HEIGHT, Shape.ANTENNA)),
        ("3-D", (Shape.VECTOR, Shape.SET_UP)),
    ):
        rows = (faults == shapes[0].value) | (faults == shapes[1].value)
        columns["component"][rows], columns["t"][rows] = name, tested.decisive.statistics[rows]
        for key, vectors in (("v", residuals[rows]), ("blunder", errors[rows])):
            along = (vectors * up[rows]).sum(axis=1)
            columns[key][rows] = along if name == "Δh" else np.linalg.norm(vectors, axis=1)
    return columns


def _control(view: View, choices: Choices) -> Columns:
    network, test, points = view.adjustment.network, view.adjustment.control_test, view.points
    count = len(points["id"])
    shown = np.zeros(count, dtype=bool)
    shown[network.observed] = network.stations.roles[network.observed] != Role.NEW
    status = np.where(points["role"] == "fixed", "untested", "free").astype(object)
    statistics, criticals = np.full((2, count), np.nan)
    shifts = np.column_stack([points[name] for name in ("d_e", "d_n", "d_h")])
    sizes = np.sqrt(np.nansum(shifts**2, axis=1))
    sizes[np.isnan(shifts).all(axis=1) | (points["role"] == "fixed")] = np.nan
    if test is not None:
        stations = np.union1d(
            test.rounds[0].stations, [one.station for one in test.rejections]
        ).astype(int)
        verdicts = test.verdicts(stations)
        shown[stations], status[stations] = True, verdicts.words
        statistics[stations], criticals[stations] = verdicts.statistics, verdicts.criticals
        for one in test.rounds:
            if one.rank:
                sizes[one.stations] = np.linalg.norm(one.release().shifts, axis=1)

        for rejection in test.rejections:
            sizes[rejection.station] = np.linalg.norm(rejection.shift)
    released = np.zeros(count, dtype=bool)
    if choices.released:
        found = StationLookup(view.adjustment.ids).find(choices.released)
        released[found[found >= 0]] = True
    status[released] = "released"
    columns = {
        "id": points["id"],
        "status": status,
        "t": statistics,
        "t_crit": criticals,
        "shift": 1e3 * sizes,
        "ticked": ~released,
        "locked": np.zeros(count, dtype=bool),
    }
    columns = take(columns, shown | released)
    share = columns["t"] / columns["t_crit"]
    return columns | {
        "rank": _ranks(columns["status"], ("rejected", "rejected_h", "suspect", "released"), share)
    }


def _ranks(status: np.ndarray, first: tuple[str, ...], share: np.ndarray) -> np.ndarray:
    """The statuses in `first` lead, and then the share of the critical value decides."""
    group = np.select([status == word for word in first], list(range(len(first))), len(first))
    return np.argsort(np.lexsort((-np.nan_to_num(share, nan=-1.0), group)))
