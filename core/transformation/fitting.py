"""Fits a transformation to common points, and tests each of them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..datum_shift.saved_transformation import Model, Transformation, hull_corners
from ..distributions import fisher_quantile, single_test_level, student_quantile
from ..messages import Caution, InputError, Message, name_list, translatable
from ..progress import Progress, advance, silent
from ..records.checked import PointRecords
from ..records.identifiers import StationLookup
from .common_points import CommonPoints, common_points
from .matrices import UNITS
from .plausibility import check_layout, result_notes
from .solver import Solution, solve

ROUNDING = 1e-6
"""Metres. Residuals below this are arithmetic, and must not be tested against each other."""


@dataclass(frozen=True)
class FitSettings:
    model: Model = Model.SIMILARITY_2D
    alpha: float = 0.05
    remove_outliers: bool = False
    use_sigmas: bool = False
    """Weight by the tables' sigmas, and not equally."""
    excluded: Sequence[str] = ()
    tolerance: float = 0.1
    """The largest acceptable length of a residual."""


@dataclass(frozen=True)
class Parameter:
    """In metres, arc seconds or ppm, or without a unit for an entry of the matrix."""

    name: str
    value: float
    sigma: float
    statistic: float
    """Its distance from no rotation or scaling, in sigmas; NaN for a translation."""


@dataclass(frozen=True)
class Fit:
    transformation: Transformation
    points: CommonPoints
    settings: FitSettings
    parameters: list[Parameter]
    parameter_critical: float
    sigma0: float
    """Of one coordinate in metres; with the tables' sigmas, a posteriori over a priori."""
    dof: int
    used: Bools
    removed: Bools
    residuals: Floats
    """(n, d) east, north and up: transformed minus given."""
    statistics: Floats
    critical: Floats
    """(n,), since a point outside the fit is tested with more degrees of freedom."""
    notes: list[Message]

    @property
    def lengths(self) -> Floats:
        return np.linalg.norm(self.residuals, axis=1)

    @property
    def rms(self) -> float:
        """Of the lengths of the used points' residuals; NaN without redundancy."""
        return math.sqrt(np.mean(self.lengths[self.used] ** 2)) if self.dof else math.nan

    @property
    def outliers(self) -> Bools:
        """The points of the fit that fail their test."""
        return self.used & (self.statistics > self.critical)

    @property
    def beyond_tolerance(self) -> Bools:
        return self.used & (self.lengths > self.settings.tolerance)

    @property
    def status(self) -> list[str]:
        cases = [self.removed, ~self.used, self.outliers, np.isnan(self.statistics)]
        return np.select(cases, ["removed", "unused", "outlier", "unchecked"], "ok").tolist()

    def findings(self) -> list[Message]:
        """The outcome in a few sentences, for the log and the report."""
        if not self.dof:
            return [Caution("There are just enough common points, so nothing checks the fit.")]
        summary = Message(
            "The {count} points in the fit have an RMS residual of {rms:.1f} mm.",
            count=int(self.used.sum()),
            rms=1000 * self.rms,
        )
        failing_checks = ~self.used & ~self.removed & (self.statistics > self.critical)
        untested = self.used & np.isnan(self.statistics)
        groups = {
            translatable("These points fail their test: {ids}."): self.outliers,
            translatable("These residuals exceed the tolerance: {ids}."): self.beyond_tolerance,
            translatable("These check points disagree with the fit: {ids}."): failing_checks,
            translatable("Too few others are left to test these points: {ids}."): untested,
        }
        ids = np.array(self.points.ids)
        found = [
            Caution(text, ids=name_list(ids[rows])) for text, rows in groups.items() if rows.any()
        ]
        return [summary, *found]


def fit_transformation(
    source: PointRecords, target: PointRecords, settings: FitSettings, progress: Progress = silent
) -> Fit:
    model = settings.model
    points = common_points(source, target, model.dimensions)
    used = ~points.for_checking & ~_excluded(points, settings.excluded)
    check_layout(model, points, used)
    covariances = _covariances(points, used, settings)
    removed, notes = np.zeros_like(used), list(points.notes)
    while True:
        advance(progress, 1 - 1 / (1 + removed.sum()))
        solution = solve(model, points.source.positions, points.target.positions, covariances, used)
        statistics, critical = _test(solution, covariances, used, settings.alpha)
        failing = np.where(used & (statistics > critical), statistics, 0)
        if not settings.remove_outliers or not failing.any():
            break
        worst = int(failing.argmax())
        used[worst], removed[worst] = False, True
        notes.append(
            Caution(
                "The point {id} is removed: its test value {value:.1f} is above {critical:.2f}.",
                id=points.ids[worst],
                value=statistics[worst],
                critical=critical[worst],
            )
        )

    sigma0 = math.sqrt(solution.vtpv / solution.dof) if solution.dof else math.nan
    parameters = _parameters(solution, sigma0)
    transformation = _transformation(points, used, model, solution, parameters)
    return Fit(
        transformation=transformation,
        points=points,
        settings=settings,
        parameters=parameters,
        parameter_critical=student_quantile(solution.dof, 1 - settings.alpha / 2),
        sigma0=sigma0,
        dof=solution.dof,
        used=used,
        removed=removed,
        residuals=(points.target.axes @ solution.residuals[..., None])[..., 0],
        statistics=statistics,
        critical=critical,
        notes=notes + result_notes(transformation, points, used),
    )


def _excluded(points: CommonPoints, ids: Sequence[str]) -> Bools:
    rows = StationLookup(points.ids).find(ids)
    if (rows < 0).any():
        raise InputError(
            "These ids, given to be left out, are not common points: {ids}. Correct the list.",
            ids=name_list(name for name, row in zip(ids, rows) if row < 0),
        )
    return np.isin(np.arange(len(points.ids)), rows)


def _covariances(points: CommonPoints, used: Bools, settings: FitSettings) -> Floats:
    """C′ + M C Mᵀ, with the M of an unweighted fit."""
    source, target, size = points.source, points.target, settings.model.dimensions
    equal = np.broadcast_to(np.eye(size), (len(used), size, size))
    if not settings.use_sigmas:
        return equal
    lacking = (np.isnan(source.sigmas) & np.isnan(target.sigmas)).any(axis=1)
    if lacking.any():
        raise InputError(
            "Neither table gives all the sigmas of these points: {ids}. Fill in sigma_e, sigma_n "
            "and, for a 3-D model, sigma_h, or weight the points equally.",
            ids=name_list(np.array(points.ids)[lacking]),
        )
    matrix = solve(settings.model, source.positions, target.positions, equal, used).matrix
    before, after = (
        np.einsum("nki,nk,nkj->nij", side.axes, np.nan_to_num(side.sigmas) ** 2, side.axes)
        for side in (source, target)
    )
    return after + matrix @ before @ matrix.T


def _test(
    solution: Solution, covariances: Floats, used: Bools, alpha: float
) -> tuple[Floats, Floats]:
    """Each point against the fit of the others: F with d and that fit's degrees of freedom."""
    size = covariances.shape[1]
    level = single_test_level(alpha, int(used.sum()))
    inside, outside = (
        fisher_quantile(size, dof, 1 - level) if dof > 0 else math.nan
        for dof in (solution.dof - size, solution.dof)
    )
    dofs = np.where(used, solution.dof - size, solution.dof)
    rest = np.where(used, solution.vtpv - solution.drops, solution.vtpv)
    variances = rest / np.where(dofs > 0, dofs, np.nan)
    statistics = (
        solution.drops / size / np.maximum(variances, ROUNDING**2 / covariances[:, 0, 0].mean())
    )
    return statistics, np.where(used, inside, outside)


def _parameters(solution: Solution, sigma0: float) -> list[Parameter]:
    size = len(solution.matrix)
    names = (*("tx", "ty", "tz")[:size], *solution.form.names)
    sigmas = sigma0 * np.sqrt(np.diag(solution.cofactors))
    neutral = np.r_[np.full(size, np.nan), solution.form.neutral]
    statistics = np.abs(solution.values - neutral) / np.where(sigmas > 0, sigmas, np.nan)
    units = np.array([UNITS.get(name, 1.0) for name in names])
    figures = np.column_stack([solution.values / units, sigmas / units, statistics]).tolist()
    return [Parameter(name, *row) for name, row in zip(names, figures)]


def _transformation(
    points: CommonPoints, used: Bools, model: Model, solution: Solution, parameters: list[Parameter]
) -> Transformation:
    stated: dict[str, object] = {one.name: one.value for one in parameters}
    stated["sigmas"] = {one.name: one.sigma for one in parameters}
    if solution.form.rotation_matrix:
        stated["rotation_matrix"] = solution.form.rotation_matrix
    return Transformation(
        model=model,
        source_crs=points.source.crs,
        target_crs=points.target.crs,
        translation=solution.values[: model.dimensions],
        matrix=solution.matrix,
        area=hull_corners(points.source.positions[used], points.source.crs),
        parameters=stated,
        orthometric=points.source.orthometric or points.target.orthometric,
    )
