"""Fitting a local geoid to points with both heights, and validating it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints
from ..messages import Caution, InputError, LimitError, Message
from ..progress import Progress, advance, part, silent
from ..records.checked import PointRecords
from .blunders import find_blunders
from .grid import GeoidGrid
from .layout import collinear, diameter, distance_outside, hull_corners, spread_sample
from .methods import POLYNOMIALS, GeoidSettings, Method
from .model import HULL_SLACK, REACH, GeoidModel
from .places import Places
from .points import SAME_PLACE, GeoidPoints, geoid_points, group_by_place
from .surfaces.base import MOST_DENSE_POINTS, Surface, chunks
from .surfaces.collocation import fit_collocation
from .validation import ErrorSummary, Trial, best_trial, sigma_notes, try_surfaces

FEWEST_REFERENCE_POINTS = 4
FEWEST_SCREENED = 10
"""With fewer points collocation bends to a blunder, and the stiffest surface judges."""
DEFAULT_SETTINGS = GeoidSettings()


class PointUse(str, Enum):
    REFERENCE = "reference"
    TEST = "test"
    BLUNDER = "blunder"
    """A reference point that looks wrong, and is still in the fit."""
    REMOVED = "removed"
    UNUSED = "unused"


@dataclass(frozen=True)
class Comparison:
    label: Message
    chosen: bool
    left_out: ErrorSummary
    at_tests: ErrorSummary
    refusal: Message | None


@dataclass(frozen=True)
class GeoidFit:
    """The arrays have one entry for each point. Errors are model minus measured."""

    points: GeoidPoints
    settings: GeoidSettings
    model: GeoidModel
    comparisons: list[Comparison]
    uses: list[str]
    """`PointUse` values."""
    modelled: Floats
    sigmas: Floats
    errors: Floats
    """From a surface that did not see the point: leave-one-out for a reference point."""
    blunders: Floats
    """By how much a flagged point's N is too large; NaN for the others."""
    outside: Bools
    notes: list[Message]

    @property
    def residuals(self) -> Floats:
        return self.modelled - self.points.undulations

    @property
    def chosen(self) -> Comparison:
        return next(comparison for comparison in self.comparisons if comparison.chosen)

    def having(self, *uses: PointUse) -> Bools:
        return np.isin(self.uses, [use.value for use in uses])


@dataclass(frozen=True)
class _Sample:
    """The reference points, with those at one place merged."""

    members: Ints
    labels: Ints
    plane: Floats
    values: Floats

    def per_point(self, values: Floats, points: int) -> Floats:
        spread = np.full(points, np.nan)
        spread[self.members] = values[self.labels]
        return spread


def fit_geoid(
    records: PointRecords,
    settings: GeoidSettings = DEFAULT_SETTINGS,
    undulations: Floats | None = None,
    base: GeoidGrid | None = None,
    progress: Progress = silent,
) -> GeoidFit:
    """With `base`, the surface is fitted to what that geoid leaves. Test points choose nothing."""
    points = geoid_points(records, undulations)
    count, notes = len(points.ids), list(points.notes)
    usable = np.isfinite(points.undulations)
    test = _test_points(points, usable, settings, notes)
    reference = usable & ~test
    values = points.undulations - _base_values(points, usable, base, notes)

    sample = _sample(points, reference, values, settings)
    trials = try_surfaces(sample.plane, sample.values, settings, part(progress, 0, 0.5))
    found = _screen(sample, trials, settings.alpha, part(progress, 0.5, 0.6))
    blunders = sample.per_point(found, count)
    flagged = np.isfinite(blunders)
    if settings.remove_blunders and flagged.any():
        reference &= ~flagged
        sample = _sample(points, reference, values, settings)
        del trials  # Their dense matrices go before new ones are made.
        trials = try_surfaces(sample.plane, sample.values, settings, part(progress, 0.6, 0.8))

    best, fitted = best_trial(trials)
    comparisons = [
        _compare(trial, trial is best, points.plane[test], values[test]) for trial in trials
    ]
    summary = next(each for each in comparisons if each.chosen)
    hull = sample.plane[hull_corners(sample.plane)]
    rms = summary.at_tests.rms if test.any() else summary.left_out.rms
    kept_base = base.around(_surroundings(points, usable)) if base else None
    model = GeoidModel(
        best.method, fitted.surface, points.crs, hull, kept_base, len(sample.values), rms
    )

    modelled, sigmas = np.full((2, count), np.nan)
    modelled[usable] = model.values(points.plane[usable])
    sigmas[usable] = _sigmas(fitted.surface, points.plane[usable], part(progress, 0.8, 1))
    left_out = sample.per_point(fitted.left_out + sample.values, count) - values
    outside = usable & (distance_outside(hull, points.plane) > HULL_SLACK)

    uses = np.full(count, PointUse.UNUSED.value, dtype=object)
    uses[reference], uses[test] = PointUse.REFERENCE.value, PointUse.TEST.value
    uses[flagged] = (PointUse.REMOVED if settings.remove_blunders else PointUse.BLUNDER).value
    notes += _findings(points, sample, test, outside, flagged, settings)
    notes += sigma_notes(fitted.surface, sample.plane, sample.values)
    advance(progress, 1.0)
    return GeoidFit(
        points=replace(points, test=test),
        settings=settings,
        model=model,
        comparisons=comparisons,
        uses=uses.tolist(),
        modelled=modelled,
        sigmas=sigmas,
        errors=np.where(reference, left_out, modelled - points.undulations),
        blunders=blunders,
        outside=outside,
        notes=notes,
    )


def _test_points(
    points: GeoidPoints, usable: Bools, settings: GeoidSettings, notes: list[Message]
) -> Bools:
    test = points.test & usable
    if settings.test_share and test.any():
        notes.append(Message("The table names its own test points, so no others are picked."))
    elif settings.test_share and not collinear(points.plane[usable]):
        wanted = max(round(settings.test_share * int(usable.sum())), 1)
        test[usable] = spread_sample(points.plane[usable], wanted)
        notes.append(Message("Points set aside for testing: {count}.", count=int(test.sum())))
    return test


def _base_values(
    points: GeoidPoints, usable: Bools, base: GeoidGrid | None, notes: list[Message]
) -> Floats:
    if base is None:
        return np.zeros(len(usable))
    places = Places.plane(points.crs, points.plane)
    values = base.values(places)
    if np.isnan(values[usable]).any():
        raise InputError(
            "The raster {name} has no value at {points}. Choose one that covers all the points, "
            "and check their CRS.",
            name=base.name,
            points=points.names(usable & np.isnan(values)),
        )
    notes += places.datum_notes(base.crs)
    return values


def _surroundings(points: GeoidPoints, usable: Bools) -> Places:
    """A lattice over everywhere that the model can give a value."""
    plane = points.plane[usable]
    margin = REACH * diameter(plane[hull_corners(plane)])
    east, north = np.linspace(plane.min(axis=0) - margin, plane.max(axis=0) + margin, 9).T
    return Places.plane(points.crs, np.stack(np.meshgrid(east, north), axis=-1).reshape(-1, 2))


def _sample(
    points: GeoidPoints, reference: Bools, values: Floats, settings: GeoidSettings
) -> _Sample:
    members = np.flatnonzero(reference)
    if len(members) > MOST_DENSE_POINTS and settings.method not in POLYNOMIALS:
        raise LimitError(
            "{layer} has {count} reference points. The multiquadric, inverse distance, collocation "
            "and the comparison of all methods take up to {limit}. Choose a polynomial, or thin "
            "the points or split the area.",
            layer=points.source,
            count=len(members),
            limit=MOST_DENSE_POINTS,
        )
    labels = group_by_place(points, members) if len(members) else members
    sizes = np.bincount(labels)
    if len(sizes) < FEWEST_REFERENCE_POINTS:
        raise InputError(
            "{layer} has {count} reference points at different places, and a surface that can be "
            "checked needs at least {needed}. Add points with both heights.",
            layer=points.source,
            count=len(sizes),
            needed=FEWEST_REFERENCE_POINTS,
        )
    east, north, merged = (
        np.bincount(labels, column[members]) / sizes for column in (*points.plane.T, values)
    )
    plane = np.column_stack([east, north])
    if collinear(plane):
        raise InputError(
            "{layer}: the reference points are collinear, so the geoid's slope across their line "
            "is unknown. Add points to either side, and check for one with wrong coordinates.",
            layer=points.source,
        )
    return _Sample(members, labels, plane, merged)


def _screen(sample: _Sample, trials: list[Trial], alpha: float, progress: Progress) -> Floats:
    """Collocation judges whatever the method, since a stiff surface's misfit hides blunders."""
    judges = [trial.fitted for trial in trials if trial.fitted and trial.fitted.projector]
    collocated = any(trial.method == Method.COLLOCATION for trial in trials)
    if not collocated and FEWEST_SCREENED <= len(sample.values) <= MOST_DENSE_POINTS:
        judges.append(fit_collocation(sample.plane, sample.values, progress))
    if len(sample.values) < FEWEST_SCREENED:
        judges = judges[:1]
    projector = judges[-1].projector if judges else None
    return find_blunders(projector, alpha) if projector else np.full(len(sample.values), np.nan)


def _compare(trial: Trial, chosen: bool, plane: Floats, values: Floats) -> Comparison:
    left_out, errors = np.zeros(0), np.full(len(values), np.nan)
    if trial.fitted is not None:
        left_out = trial.fitted.left_out
        for rows in chunks(len(plane), trial.fitted.surface.size):
            errors[rows] = trial.fitted.surface.values(plane[rows]) - values[rows]
    summaries = ErrorSummary.of(left_out), ErrorSummary.of(errors)
    return Comparison(trial.label, chosen, *summaries, trial.refusal)


def _sigmas(surface: Surface, plane: Floats, progress: Progress) -> Floats:
    parts = chunks(len(plane), surface.size, progress)
    variances = np.concatenate([surface.errors(plane[rows]).variances() for rows in parts])
    return np.sqrt(np.maximum(variances, 0))


def _findings(
    points: GeoidPoints,
    sample: _Sample,
    test: Bools,
    outside: Bools,
    flagged: Bools,
    settings: GeoidSettings,
) -> list[Message]:
    merged = sample.members[np.bincount(sample.labels)[sample.labels] > 1]
    twins = np.flatnonzero(test)[cKDTree(sample.plane).query(points.plane[test])[0] < SAME_PLACE]
    notes: list[Message] = []
    if len(merged):
        notes.append(
            Caution(
                "Reference points at one place were merged into their mean: {points}.",
                points=points.names(merged),
            )
        )
    if len(twins):
        notes.append(
            Caution(
                "These test points stand on a reference point, so flatter the result: {points}.",
                points=points.names(twins),
            )
        )
    if (test & outside).any():
        notes.append(
            Message(
                "These test points lie outside the reference points' hull. They are flagged, and "
                "count in the statistics: {points}.",
                points=points.names(test & outside),
            )
        )
    if flagged.any() and settings.remove_blunders:
        notes.append(Caution("Removed as blunders: {points}.", points=points.names(flagged)))
    elif flagged.any():
        notes.append(
            Caution(
                "These reference points look like blunders, and are still in the fit: {points}. "
                "Check their heights, or have them removed (REMOVE_BLUNDERS).",
                points=points.names(flagged),
            )
        )
    return notes
