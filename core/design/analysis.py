"""Every criterion of precision and reliability, for a planned or a measured network."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property

import numpy as np

from ..adjustment.between import find_pairs
from ..adjustment.procedure import adjust
from ..adjustment.result import Adjustment
from ..network.model import Network
from ..progress import Progress, part, silent
from ..quality.precision import Confidence, RelativePrecision
from ..quality.settings import Settings
from .criterion import Comparison, Criterion, compare, require_small_enough
from .grading import Grading, Thresholds, grade
from .plan import is_measured
from .spectrum import Spectrum, spectrum_of


@dataclass(frozen=True)
class Questions:
    """What to judge the network by."""

    thresholds: Thresholds = field(default_factory=Thresholds)
    criterion: Criterion | None = None
    components: int = 3
    pairs: Sequence[tuple[str, str]] = ()
    """For the relative ellipses. By default, every pair that is observed."""


@dataclass(frozen=True)
class Prediction(Adjustment):
    """An adjustment under the a priori σ₀."""

    chosen: RelativePrecision | None = None

    @cached_property
    def relative(self) -> RelativePrecision:
        return self.chosen or super().relative


@dataclass(frozen=True)
class Analysis:
    prediction: Prediction
    questions: Questions
    spectrum: Spectrum
    grading: Grading
    comparison: Comparison | None

    @property
    def realised(self) -> Confidence | None:
        """σ̂₀, if there are measured values that check each other."""
        prediction = self.prediction
        if not (is_measured(prediction.network) and prediction.dof and prediction.sigma0 > 0):
            return None
        return Confidence(prediction.sigma0, prediction.dof, prediction.settings.alpha)

    def criteria(self, confidence: Confidence | None = None) -> dict[str, float]:
        """The figures of the whole network in metres; those scaled by σ̂₀ if given `realised`."""
        confidence = confidence or self.prediction.confidence
        spectrum, precision, sigma0 = self.spectrum, self.prediction.precision, confidence.sigma0
        relative = self.prediction.relative
        # √(h F(h, f)) for h dimensions, which is √χ²(h) a priori.
        reach = sigma0 * confidence.factor(spectrum.rank)
        apart = relative.lengths > 0
        ratios = relative.ellipses.major[apart] / relative.lengths[apart]
        return {
            "max_ellipse": sigma0 * greatest(precision.ellipses.major),
            "max_position": sigma0 * greatest(precision.helmert),
            "max_height": sigma0 * greatest(precision.sigmas[:, 2]),
            "max_ppm": sigma0 * 1e6 * greatest(ratios),
            "trace": sigma0**2 * spectrum.trace,
            "mean_error": sigma0 * spectrum.mean_error,
            "log_det": spectrum.log_determinant + 2 * spectrum.rank * math.log(sigma0),
            "mean_radius": sigma0 * spectrum.mean_radius,
            "lambda_max": sigma0**2 * spectrum.largest,
            "lambda_min": sigma0**2 * spectrum.smallest,
            "lambda_ratio": spectrum.ratio,
            "hyper_a": reach * math.sqrt(spectrum.largest),
            "hyper_b": reach * math.sqrt(spectrum.smallest),
            "mu": sigma0**2 * self.comparison.largest if self.comparison else math.nan,
        }

    def reliability(self) -> dict[str, float]:
        grading, equations = self.grading, self.prediction.solution.equations
        return {
            "mean_redundancy": self.prediction.dof / int(equations.active.sum()),
            "min_redundancy": -greatest(-grading.redundancy),
            "max_mdb": greatest(grading.bias_ratio),
            "max_external": greatest(grading.external),
            "max_shift": greatest(grading.shifts),
        }


def greatest(values: np.ndarray) -> float:
    """Passes over NaN, and is NaN if there is nothing else."""
    return float(np.fmax.reduce(values, initial=np.nan))


def predict(network: Network, settings: Settings, progress: Progress = silent) -> Adjustment:
    plain = Settings(settings.datum, settings.alpha, delta0=settings.delta0, power=settings.power)
    return adjust(network, replace(plain, a_priori=True, test_control=False), progress)


def analyse(
    network: Network,
    settings: Settings | None = None,
    questions: Questions | None = None,
    progress: Progress = silent,
) -> Analysis:
    """Of a network from `plan.network_of`. The settings give the datum, α and δ₀."""
    settings, questions = settings or Settings(), questions or Questions()
    if questions.criterion:
        require_small_enough(network)
    adjustment = predict(network, settings, part(progress, 0, 0.15))
    pairs = find_pairs(adjustment, questions.pairs)
    chosen = adjustment.relative_of(*pairs, part(progress, 0.15, 0.2)) if questions.pairs else None
    parts = {one.name: getattr(adjustment, one.name) for one in fields(adjustment)}
    return Analysis(
        Prediction(**parts, chosen=chosen),
        questions,
        spectrum_of(adjustment, questions.components, part(progress, 0.2, 0.4)),
        grade(adjustment, questions.thresholds, part(progress, 0.4, 0.95)),
        compare(adjustment, questions.criterion) if questions.criterion else None,
    )
