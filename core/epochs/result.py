"""An adjustment back at the reference epoch, with the velocities' errors in its sigmas."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ..adjustment.result import Adjustment
from ..arrays import Bools, Floats, Ints
from ..engine.cofactors import Cofactors, cofactors_of
from ..engine.solution import Solution, solve
from ..messages import Caution, Message
from ..network.model import Stations
from ..progress import Progress, part, silent
from ..quality.outliers import TestedObservations
from ..quality.precision import (
    Precision,
    point_precision,
)
from .carrying import Carried
from .control import found_drifts
from .turef import control_misfits


@dataclass(frozen=True)
class AdjustmentInTime(Adjustment):
    """The tests and residuals are those of the survey's epoch, where the control was weighted."""

    carried: Carried = None  # type: ignore[assignment]
    held_cofactors: Cofactors = None  # type: ignore[assignment]
    """With the control as it was given, which is how it is at the reference epoch."""
    drift_variances: Floats = None  # type: ignore[assignment]
    """(stations, 3) that the velocities add."""

    def between(self, first: Ints, second: Ints, progress: Progress = silent) -> Floats:
        """Neighbours share most of their drift."""
        both = self.drift_variances[first] + self.drift_variances[second]
        shared = np.maximum(both - self.carried.drift.between(first, second), 0) / 2
        measured = self.held_cofactors.blocks(first, second, progress)
        return self._scaled(measured, first, second) + _diagonal(shared)


def bring_back(
    adjustment: Adjustment, carried: Carried, progress: Progress = silent
) -> AdjustmentInTime:
    """The control returns to its given coordinates, and the points near it follow.

    What the control's velocities were found to lack, those of its neighbours lack too.
    """
    solution, sigma0 = adjustment.solution, adjustment.confidence.sigma0
    count, test = len(solution.network.stations), adjustment.control_test
    anchored = solution.datum.control.anchored[:count]
    added = carried.control_variances * anchored
    given = carried.as_given.stations
    own = np.nan_to_num(given.sigmas) ** 2
    if adjustment.control_released and test is not None and test.scatter is not None:
        own = own + test.scatter.sigmas**2
    shares = np.divide(added, added + own, out=np.zeros(added.shape), where=added > 0)
    shifts, variances = _drifts(solution, carried, found_drifts(solution, added, own))

    cofactors, precision = adjustment.cofactors, adjustment.precision
    if added.any():
        held = _as_given(solution, given, np.sqrt(own) / sigma0, part(progress, 0, 0.5))
        cofactors = cofactors_of(held, part(progress, 0.5, 1))
        precision = point_precision(held, cofactors, sigma0)
        # Where its velocity is poor, the measurements cannot improve a control point.
        variances += shares * np.maximum(own - np.nan_to_num(precision.sigmas) ** 2, 0)
        solution = _shifted(solution, shifts, held.datum.control.held)
    parts = {one.name: getattr(adjustment, one.name) for one in fields(Adjustment)}
    parts |= {
        "solution": solution,
        "observations": _as_measured(adjustment, carried),
        "precision": Precision(precision.covariances + _diagonal(variances)),
        "notes": [*adjustment.notes, *_misfit_notes(adjustment)],
    }
    return AdjustmentInTime(
        **parts, carried=carried, held_cofactors=cofactors, drift_variances=variances
    )


def _drifts(solution: Solution, carried: Carried, found: Floats) -> tuple[Floats, Floats]:
    """(stations, 3) the drifts that those `found` at the control foretell, and their variances."""
    network, count = solution.network, len(found)
    stations, drift = np.flatnonzero(network.observed), carried.drift
    anchored, defining = solution.datum.control.anchored[:count], solution.datum.defining[:count]
    shifts, variances = np.zeros((2, count, 3))
    for slots in np.unique(anchored, axis=1).T:
        axes = (anchored == slots[:, None]).all(axis=0)
        if slots.any():
            one = drift.predict(stations, np.flatnonzero(slots), solution.state.values)
            shifts[stations] += (one.weights * found[one.control]).sum(axis=1) * axes
            variances[stations] += one.variances * axes
        elif len(datum := np.flatnonzero(defining[:, axes].any(axis=1))):
            variances[stations] += drift.against_mean(stations, datum) * axes
    return np.where(anchored, found, shifts), variances * ~anchored * network.used[:count]


def _as_measured(adjustment: Adjustment, carried: Carried) -> list[TestedObservations]:
    """So that the layers and the report show the values of the field book."""
    kinds = zip(adjustment.observations, carried.as_given.observations)
    return [replace(one, kind=replace(one.kind, values=given.values)) for one, given in kinds]


def _as_given(solution: Solution, given: Stations, sigmas: Floats, progress: Progress) -> Solution:
    network, sigmas = solution.network, np.where(sigmas > 0, sigmas, np.nan)
    stations = replace(network.stations, sigmas=sigmas, correlations=given.correlations)
    return solve(replace(network, stations=stations), solution.datum.kind, progress, solution)


def _shifted(solution: Solution, shifts: Floats, held: Bools) -> Solution:
    network, values, control = (
        solution.network,
        solution.state.values.copy(),
        solution.datum.control,
    )
    horizons = np.nan_to_num(network.frame.horizons(values[: len(shifts)]))  # type: ignore[arg-type]
    values[: len(shifts)] -= np.einsum("nij,ni->nj", horizons, shifts)
    control = replace(control, held=held, weighted=control.anchored & ~held)
    normals = replace(solution.normals, datum=replace(solution.datum, control=control))
    return replace(solution, state=network.state(values), normals=normals)


def _misfit_notes(adjustment: Adjustment) -> list[Message]:
    note = Caution(
        "The control misfits in spite of its velocities. Check the velocities, the dates and the "
        "reference epoch. An earthquake is no velocity: if there was one, use coordinates "
        "determined after it."
    )
    return [note] if control_misfits(adjustment) else []


def _diagonal(variances: Floats) -> Floats:
    return variances[:, :, None] * np.eye(3)
