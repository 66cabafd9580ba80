"""Least squares for X′ = T + M X, about the centroid, where it is well conditioned."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..datum_shift.saved_transformation import Model
from ..messages import InputError
from .matrices import Parameterisation, parameterise

MOST_ITERATIONS = 30
LEAST_REDUNDANCY = 1e-6


@dataclass(frozen=True)
class Solution:
    form: Parameterisation
    values: Floats
    """T, and then the parameters of M."""
    cofactors: Floats
    matrix: Floats
    residuals: Floats
    """(n, d) transformed minus given, for the unused points too."""
    vtpv: float
    dof: int
    drops: Floats
    """(n,) vᵀPv with the point less vᵀPv without it; NaN if the fit cannot do without it."""


def solve(
    model: Model, source: Floats, target: Floats, covariances: Floats, used: Bools
) -> Solution:
    """`covariances` (n, d, d) are those of the residuals' two sides together."""
    size = model.dimensions
    source_centre, target_centre = source[used].mean(axis=0), target[used].mean(axis=0)
    source, target = source - source_centre, target - target_centre
    form = parameterise(model, source[used], target[used])
    whiten = np.linalg.inv(np.linalg.cholesky(covariances))
    reach = float(np.abs(source[used]).max())

    values = np.r_[np.zeros(size), form.start]
    units = np.r_[np.ones(size), np.full(len(form.start), 1 / reach)]
    for _ in range(MOST_ITERATIONS):
        slopes = form.derivatives(values[size:])
        shifts = np.broadcast_to(np.eye(size), (len(source), size, size))
        design = whiten @ np.concatenate([shifts, np.einsum("pij,nj->nip", slopes, source)], axis=2)
        misclosures = target - values[:size] - source @ form.matrix(values[size:]).T
        inverse = units[:, None] * np.linalg.pinv(
            design[used].reshape(-1, len(values)) * units, 1e-12
        )
        step = inverse @ (whiten @ misclosures[..., None])[used].ravel()
        values = values + step
        if np.abs(step / units).max() < 1e-7:
            break
    else:
        raise InputError(
            "The fit does not settle, because the two tables are far from alike. Check that equal "
            "ids mean the same points."
        )

    matrix, cofactors = form.matrix(values[size:]), inverse @ inverse.T
    residuals = values[:size] + source @ matrix.T - target
    whitened = (whiten @ residuals[..., None])[..., 0]
    # T = X′₀ + t − M X₀ moves the shift t from the centroid to the origin.
    to_origin = np.eye(len(values))
    to_origin[:size, size:] = -(slopes @ source_centre).T
    return Solution(
        form=form,
        values=np.r_[target_centre + values[:size] - matrix @ source_centre, values[size:]],
        cofactors=to_origin @ cofactors @ to_origin.T,
        matrix=matrix,
        residuals=residuals,
        vtpv=float(np.square(whitened[used]).sum()),
        dof=size * int(used.sum()) - len(values),
        drops=_drops(whitened, design @ cofactors @ design.transpose(0, 2, 1), used),
    )


def _drops(residuals: Floats, leverage: Floats, used: Bools) -> Floats:
    """vᵀ (I ∓ A Q Aᵀ)⁻¹ v, with minus for a point in the fit and plus for one outside it."""
    blocks = np.eye(residuals.shape[1]) + np.where(used, -1, 1)[:, None, None] * leverage
    shares, directions = np.linalg.eigh(blocks)
    along = np.einsum("nij,ni->nj", directions, residuals)
    return (along**2 / np.where(shares > LEAST_REDUNDANCY, shares, np.nan)).sum(axis=1)
