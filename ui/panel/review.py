"""What the panel shows of an adjustment or an import. It is made on the run's own thread."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.adjustment.reporting.columns import Columns
from ...core.adjustment.verdict.naming import small_unit
from ...core.formats.merging.survey import Survey
from ...core.messages import Caution
from ...core.network.choices import Choices
from ...core.quality.alternatives import Shape
from ...core.quality.outliers import TestedObservations
from ...core.records.checked import AngleUnit, PointRecords
from ...core.records.identifiers import StationLookup
from ...core.records.mixed import Measurements
from ...core.tables.baselines import read_baselines
from ...core.tables.observations import read_levelling, read_observations
from ...core.tables.points import read_points
from ..styles.legend import NEAR_THE_LIMIT
from ..translation import say, tr
from .runs import Advice, Review
from .stations import ranks, station_columns, tested_stations

if TYPE_CHECKING:
    from ..layers.adjustment.view import View


def review_of(
    view: View,
    choices: Choices,
    points: Sequence[PointRecords | None],
    advice: list[Advice],
) -> Review:
    """`points` are the listed and the typed ones."""
    adjustment, verdict, (listed, typed) = view.adjustment, view.verdict, points
    return Review(
        int(verdict.grade),
        say(verdict.headline),
        list(map(say, verdict.findings)),
        list(map(say, verdict.next_steps)),
        advice,
        float(adjustment.sigma0),
        int(adjustment.dof),
        float(view.scale),
        _observations(view, choices),
        tested_stations(view, station_columns(adjustment.ids, listed, typed, choices)),
        **_forms(listed, typed),
    )


def review_of_import(survey: Survey) -> Review:
    """Its `next_steps` are the cautions, which stay in sight while the survey is adjusted."""
    listed = read_points(survey.points)
    return Review(
        None,
        tr("The survey is imported, and not adjusted"),
        [say(note) for note in survey.notes if not isinstance(note, Caution)],
        [say(note) for note in survey.notes if isinstance(note, Caution)],
        observations=_measured(survey),
        control=station_columns(listed.ids, listed, None, Choices()),
        **_forms(listed, None),
    )


def _measured(survey: Survey) -> Columns:
    """Untested, so that rows can be left out of a survey that cannot be adjusted as it is."""
    if not any(map(len, (survey.observations, survey.levelling, survey.baselines))):
        return {}
    records = Measurements(
        read_observations(survey.observations, AngleUnit.GON) if len(survey.observations) else None,
        read_levelling(survey.levelling) if len(survey.levelling) else None,
        read_baselines(survey.baselines) if len(survey.baselines) else None,
    ).joined()
    texts = {"id": records.ids, "from_id": records.starts, "to_id": records.ends}
    return {name: np.array(one, dtype=object) for name, one in texts.items()} | {
        "status": np.where(records.use, "imported", "unused").astype(object),
        "ticked": records.use,
        "locked": ~records.use,
        "rank": np.arange(len(records)),
    }


def _forms(listed: PointRecords | None, typed: PointRecords | None) -> dict[str, Any]:
    return {
        "listed_form": listed.form.value if listed else "none",
        "listed_crs": (listed and listed.crs) or "",
        "typed_form": typed.form.value if typed else "none",
    }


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
        "rank": ranks(status, ("outlier", "removed", "excluded"), share),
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
