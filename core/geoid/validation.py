"""Trying the surfaces on one set of reference points, and comparing their errors."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..messages import Caution, InputError, Message
from ..progress import Progress, advance, part
from .layout import probes
from .methods import POLYNOMIALS, POWERS, GeoidSettings, Method, method_label
from .surfaces.base import FittedSurface, Surface, root_mean_square, typical_sigma
from .surfaces.collocation import Collocation, fit_collocation
from .surfaces.covariance import MOST_AVERAGED
from .surfaces.interpolation import fit_inverse_distance, fit_multiquadric
from .surfaces.polynomials import fit_polynomial

# Only heights from a formula fit this well, once enough points are spare to rule out chance.
EXACT, FEWEST_SPARE = 1e-6, 3
MOST_OPTIMISM, SMALLEST_CONCERN = 2.0, 0.01


@dataclass(frozen=True)
class ErrorSummary:
    """Of model minus measured N. All NaN where there are no errors."""

    count: int
    minimum: float
    maximum: float
    mean: float
    deviation: float
    rms: float

    @staticmethod
    def of(errors: Floats) -> ErrorSummary:
        known = errors[np.isfinite(errors)]
        if not len(known):
            return ErrorSummary(0, np.nan, np.nan, np.nan, np.nan, np.nan)
        deviation = float(known.std(ddof=1)) if len(known) > 1 else np.nan
        figures = (float(known.min()), float(known.max()), float(known.mean()))
        return ErrorSummary(len(known), *figures, deviation, root_mean_square(known))


@dataclass(frozen=True)
class Trial:
    method: Method
    power: int | None
    fitted: FittedSurface | None
    refusal: Message | None
    """Why the points do not allow this surface."""

    @property
    def label(self) -> Message:
        return method_label(self.method, self.power)


def try_surfaces(
    plane: Floats, values: Floats, settings: GeoidSettings, progress: Progress
) -> list[Trial]:
    """All surfaces, simplest first, or just the one that the settings name."""
    if settings.method != Method.BEST:
        power = settings.power if settings.method == Method.INVERSE_DISTANCE else None
        fitted = fit_surface(settings.method, power, plane, values, settings, progress)
        return [Trial(settings.method, power, fitted, None)]

    wanted: list[tuple[Method, int | None]] = [(method, None) for method in POLYNOMIALS]
    wanted.append((Method.MULTIQUADRIC, None))
    wanted += [(Method.INVERSE_DISTANCE, power) for power in POWERS]
    wanted.append((Method.COLLOCATION, None))
    trials = []
    for done, (method, power) in enumerate(wanted):
        advance(progress, 0.5 * done / len(wanted))
        try:
            fitted = fit_surface(method, power, plane, values, settings, part(progress, 0.5, 1))
            trials.append(Trial(method, power, fitted, None))
        except InputError as refusal:
            trials.append(Trial(method, power, None, refusal.message))
    return trials


def fit_surface(
    method: Method,
    power: int | None,
    plane: Floats,
    values: Floats,
    settings: GeoidSettings,
    progress: Progress,
) -> FittedSurface:
    if method in POLYNOMIALS:
        alpha = settings.alpha if settings.drop_terms else None
        return fit_polynomial(method, plane, values, alpha)
    if method == Method.MULTIQUADRIC:
        return fit_multiquadric(plane, values, settings.trend, settings.smoothing)
    if method == Method.INVERSE_DISTANCE:
        return fit_inverse_distance(plane, values, power or settings.power)
    return fit_collocation(plane, values, progress)


def best_trial(trials: list[Trial]) -> tuple[Trial, FittedSurface]:
    """A polynomial that fits exactly, or else the last surface, which of all is collocation.

    The lowest leave-one-out RMS among many surfaces is mostly luck: it predicts worse than
    collocation, and its sigma is too small.
    """
    fits = [(trial, trial.fitted) for trial in trials if trial.fitted is not None]
    for trial, fitted in fits:
        spare = len(fitted.left_out) - fitted.surface.size
        if spare >= FEWEST_SPARE and np.abs(fitted.left_out).max() < EXACT:
            return trial, fitted
    return fits[-1]


def sigma_notes(surface: Surface, plane: Floats, values: Floats) -> list[Message]:
    """Few points cannot check a surface between them, so collocation's opinion is asked."""
    if isinstance(surface, Collocation) or len(plane) > MOST_AVERAGED:
        return []
    places, judge = probes(plane), fit_collocation(plane, values).surface
    gap = root_mean_square(surface.values(places) - judge.values(places))
    expected, claimed = math.hypot(gap, typical_sigma(judge, plane)), typical_sigma(surface, plane)
    if expected < max(MOST_OPTIMISM * claimed, SMALLEST_CONCERN):
        return []
    return [
        Caution(
            "This surface claims a sigma of {claimed:.0f} mm, but between the points its error is "
            "probably about {expected:.0f} mm. Choose collocation, or add points.",
            claimed=1e3 * claimed,
            expected=1e3 * expected,
        )
    ]
