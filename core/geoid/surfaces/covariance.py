"""The covariance function of collocation, and finding it from the reference points."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.linalg import lapack
from scipy.spatial.distance import cdist

from ...arrays import Floats
from ...progress import Progress, advance, silent
from ..layout import compact_groups, probes
from ..methods import Method
from .polynomials import SMALLEST_SIGMA, Terms

# Up to this many points, covariances with very different sigmas are about equally likely.
MOST_AVERAGED = 80
# The candidates: length / extent of the points, noise variance / signal variance, and noise.
SHARES = np.geomspace(0.03, 5, 12)
RATIOS = np.geomspace(1e-9, 1e3, 37)
NOISES = np.geomspace(1e-4, 10, 116)
# What is known before measuring, as a median and the factor of one sigma: the noise of h − H in
# metres, and the slope of the geoid against a plane (1 cm/km, or 2″).
USUAL_NOISE, NOISE_FACTOR = 0.01, 3.0
USUAL_SLOPE, SLOPE_FACTOR = 1e-5, 5.0

# Beyond this many points the likelihood is summed over compact groups, whose cost is linear.
LARGEST_GROUP = 400
# Bounds on ln(length / extent of the points) and ln(noise variance / signal variance).
BOUNDS = np.log([[1e-3, 5.0], [1e-10, 1e3]])
STARTS = np.log(list(product((0.03, 0.2, 1.0), (1e-6, 1e-3, 0.3))))
FINEST_STEP = 0.03
USUAL_EVALUATIONS = 80


@dataclass(frozen=True)
class Covariance:
    """Matérn 3/2: C(d) = signal² (1 + √3 d / length) exp(−√3 d / length), plus white noise."""

    signal: float
    length: float
    noise: float

    def __call__(self, distances: Floats) -> Floats:
        """The signal's covariance."""
        scaled = distances * (-math.sqrt(3) / self.length)
        result = np.exp(scaled)
        scaled -= 1
        result *= scaled
        result *= -(self.signal**2)
        return result


def fit_covariance(plane: Floats, values: Floats, progress: Progress = silent) -> Covariance:
    if len(plane) <= MOST_AVERAGED:
        return averaged_covariance(plane, values)
    return likeliest_covariance(plane, values, progress)


def averaged_covariance(plane: Floats, values: Floats) -> Covariance:
    """The one covariance that predicts most like all candidates, weighted by their probability.

    Its size is set so that, over the hull, its sigmas cover the errors that all of them expect.
    """
    lengths = SHARES * np.hypot(*np.ptp(plane, axis=0))
    tried = [_candidates(plane, values, length) for length in lengths]
    deviances, predictions, unit_variances = (np.array(each) for each in zip(*tried))
    weights = np.exp((deviances.min() - deviances) / 2)
    weights /= weights.sum()

    mean = np.einsum("lrn,lrp->p", weights, predictions)
    offsets = (predictions - mean) ** 2
    signals = weights @ NOISES**2 / RATIOS
    expected = np.einsum("lr,lrp->p", signals, unit_variances)
    expected += np.einsum("lrn,lrp->p", weights, offsets)

    # With its best size, a candidate's expected log score is the mean log of its variances.
    sizes = ((expected + offsets) / unit_variances).mean(axis=2)
    scores = np.log(sizes) + np.log(unit_variances).mean(axis=2)
    length, ratio = np.unravel_index(scores.argmin(), scores.shape)
    signal = math.sqrt(sizes[length, ratio])
    return Covariance(signal, float(lengths[length]), signal * math.sqrt(RATIOS[ratio]))


def _candidates(plane: Floats, values: Floats, length: float) -> tuple[Floats, Floats, Floats]:
    """−2 ln of the posterior, (ratios, noises); and at the probes, (ratios, probes), N and its
    variance for a signal of 1. One eigendecomposition serves all ratios."""
    terms, places, unit = Terms.of(Method.LINEAR, plane), probes(plane), Covariance(1, length, 0)
    design, among, cross = (
        terms.design(plane),
        unit(cdist(plane, plane)),
        unit(cdist(places, plane)),
    )
    contrasts = np.linalg.svd(design)[0][:, len(terms) :]
    spectrum, axes = np.linalg.eigh(contrasts.T @ among @ contrasts)
    contrasts = contrasts @ axes
    seen, inverse = values @ contrasts, 1 / (spectrum + RATIOS[:, None])

    signals = NOISES / np.sqrt(RATIOS[:, None])
    deviances = 2 * len(seen) * np.log(signals) + (inverse @ seen**2)[:, None] / signals**2
    deviances -= np.log(inverse).sum(axis=1, keepdims=True)
    deviances += (np.log(NOISES / USUAL_NOISE) / math.log(NOISE_FACTOR)) ** 2
    slopes = math.sqrt(3) * signals / length
    deviances += (np.log(slopes / USUAL_SLOPE) / math.log(SLOPE_FACTOR)) ** 2

    # The least-squares plane, corrected by what the contrasts tell of its error.
    by_plane = terms.design(places) @ np.linalg.pinv(design)
    gains = (cross - by_plane @ among) @ contrasts
    predictions = by_plane @ values + (inverse * seen) @ gains.T
    variances = 1 + ((by_plane @ among - 2 * cross) * by_plane).sum(axis=1) - inverse @ gains.T**2
    variances += RATIOS[:, None] * (1 + (by_plane**2).sum(axis=1))
    return deviances, predictions, np.maximum(variances, RATIOS[:, None])


def likeliest_covariance(plane: Floats, values: Floats, progress: Progress = silent) -> Covariance:
    """Restricted maximum likelihood, by a simplex search from the best of a few starts."""
    from scipy.optimize import minimize  # Slow to import, and applying a model does not need it.

    extent = float(np.hypot(*np.ptp(plane, axis=0)))
    groups = [
        _Group.of(plane[members], values[members])
        for members in compact_groups(plane, math.ceil(len(plane) / LARGEST_GROUP))
    ]
    dof = sum(len(group.columns) - group.columns.shape[1] + 1 for group in groups)
    tried: list[tuple[float, Covariance]] = []

    def deviance(logarithms: Floats) -> float:
        advance(progress, min(len(tried) / USUAL_EVALUATIONS, 1.0))
        bounded = np.clip(logarithms, *BOUNDS.T)
        share, ratio = np.exp(bounded).tolist()
        unit = Covariance(1.0, share * extent, math.sqrt(ratio))
        determinant, squares = np.sum([group.likelihood(unit) for group in groups], axis=0)
        signal = max(math.sqrt(squares / dof), SMALLEST_SIGMA)
        value = determinant + 2 * dof * math.log(signal)
        tried.append((value, Covariance(signal, unit.length, signal * unit.noise)))
        return value + float(np.abs(logarithms - bounded).sum())

    start = min(STARTS, key=deviance)
    options = {
        "initial_simplex": start + np.array([[0, 0], [0.7, 0], [0, 2.0]]),
        "xatol": FINEST_STEP,
        "fatol": FINEST_STEP,
        "maxfev": 2 * USUAL_EVALUATIONS,
    }
    minimize(deviance, start, method="Nelder-Mead", options=options)
    return min(tried, key=lambda trial: trial[0])[1]


@dataclass(frozen=True)
class _Group:
    distances: Floats
    columns: Floats
    """A basis of the group's own plane, and last the heights less that plane."""

    @staticmethod
    def of(plane: Floats, values: Floats) -> _Group:
        design = Terms.of(Method.LINEAR, plane).design(plane)
        basis, singular, _ = np.linalg.svd(design, full_matrices=False)
        basis = basis[:, singular > 1e-9 * singular[0]]
        residuals = values - basis @ (basis.T @ values)
        return _Group(cdist(plane, plane), np.column_stack([basis, residuals]))

    def likelihood(self, covariance: Covariance) -> tuple[float, float]:
        """ln|C| + ln|AᵀC⁻¹A|, and vᵀC⁻¹v."""
        factor = noisy_cholesky(covariance(self.distances), covariance.noise**2)
        if factor is None:
            return math.inf, 0.0
        whitened = lapack.dtrtrs(factor, self.columns, lower=True)[0]
        pivots = np.abs(np.diagonal(np.linalg.qr(whitened, mode="r")))
        determinant = 2 * (np.log(np.diagonal(factor)).sum() + np.log(pivots[:-1]).sum())
        return float(determinant), float(pivots[-1] ** 2)


def noisy_cholesky(matrix: Floats, added_variance: float) -> Floats | None:
    """The lower factor, in place."""
    matrix[np.diag_indices(len(matrix))] += added_variance
    factor, failure = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True)
    return None if failure else factor
