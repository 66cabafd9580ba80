"""Criterion matrices: the covariance that is asked of a network, and whether it does better."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from scipy import linalg, special
from scipy.spatial import cKDTree

from ..adjustment.result import Adjustment
from ..arrays import Bools, Floats, Ints
from ..engine.defect import free_motions
from ..engine.solution import Solution
from ..messages import InputError, LimitError
from ..network.model import Network
from .places import ground_plane
from .spectrum import cofactor_product, coordinate_slots, datum_motions

MOST_COORDINATES = 3_000
NEAR = 0.02
"""In characteristic distances. Below it the Bessel functions cancel, and their series is used."""


class Structure(IntEnum):
    ALBERDA = 1
    TAYLOR_KARMAN = 2


@dataclass(frozen=True)
class Criterion:
    structure: Structure
    d: float = 0.01
    """The sigma of one coordinate, in metres."""
    c: float = 0.01 / 1000**0.5
    """Alberda's: a coordinate difference over s metres has the variance 2 c² s."""
    length: float | None = None
    """Taylor and Karman's characteristic distance; by default the usual spacing of the points."""
    height_factor: float = 2.0
    """Multiplies the sigmas of the heights, in a network that has positions too."""
    onto_control: bool = True
    """Whether fixed points are the datum of the matrix, as they are of the network."""

    def __post_init__(self) -> None:
        if min(self.d, self.c, self.height_factor, 1 if self.length is None else self.length) <= 0:
            raise InputError("The figures of the criterion matrix must be greater than zero.")


@dataclass(frozen=True)
class Ceiling:
    """A matrix C = L Lᵀ that the covariance of some slots is to stay below. `root` is L."""

    slots: Ints
    root: Floats

    def whitened(self, cofactors: Floats) -> Floats:
        """L⁻¹ Q L⁻ᵀ, whose eigenvalues are those of C⁻¹ Q."""
        half = linalg.solve_triangular(self.root, cofactors, lower=True, check_finite=False)
        return linalg.solve_triangular(self.root, half.T, lower=True, check_finite=False)


@dataclass(frozen=True)
class CriterionMatrix(Ceiling):
    """In the network's datum, over as many coordinates as are independent there."""

    criterion: Criterion


@dataclass(frozen=True)
class Comparison:
    criterion: Criterion
    largest: float
    """μ: no function of the coordinates has more than μ times the variance that is asked."""
    exceeding: int
    """How many of the eigenvalues are above 1."""

    @property
    def met(self) -> bool:
        return not self.exceeding


def require_small_enough(network: Network) -> None:
    coordinates = int(network.used[: len(network.stations)].sum())
    if coordinates > MOST_COORDINATES:
        raise LimitError(
            "A criterion matrix is dense, and limited to {limit} coordinates; this network has "
            "{count}. Choose no criterion matrix, or analyse a part of the network.",
            limit=MOST_COORDINATES,
            count=coordinates,
        )


def compare(adjustment: Adjustment, criterion: Criterion) -> Comparison:
    matrix = criterion_matrix(adjustment, criterion)
    cofactors = cofactor_product(adjustment.cofactors, matrix.slots, np.eye(len(matrix.slots)))
    values = linalg.eigvalsh(matrix.whitened(cofactors))
    return Comparison(matrix.criterion, float(values[-1]), int((values > 1 + 1e-7).sum()))


def criterion_matrix(adjustment: Adjustment, criterion: Criterion) -> CriterionMatrix:
    solution, network = adjustment.solution, adjustment.network
    require_small_enough(network)
    used = network.used.copy()
    used[len(network.stations) :] = False
    stations = np.flatnonzero(used.any(axis=1))
    plane, turns = _plane_of(solution, stations)
    spacing = _spacing(network, stations, plane)
    criterion = replace(criterion, length=criterion.length or spacing)
    matrix = _wanted(criterion, plane, turns, network.frame.axes, used[stations])

    slots, held = np.flatnonzero(used), solution.datum.control.held[used]
    if held.any() and criterion.onto_control:
        motions = _unobserved_motions(solution)[used]
        fit = np.linalg.pinv(motions * held[:, None], rcond=1e-7).T if motions.size else motions
        matrix = s_transformed(matrix, motions, fit)
    motions, fit = datum_motions(adjustment.cofactors, slots)
    matrix = s_transformed(matrix, motions, fit)

    independent = coordinate_slots(solution)[used]
    if fit.size:
        independent[linalg.qr(fit.T, mode="r", pivoting=True)[1][: fit.shape[1]]] = False
    try:
        root = linalg.cholesky(matrix[np.ix_(independent, independent)], lower=True)
    except np.linalg.LinAlgError:
        raise _not_a_covariance(criterion, plane) from None
    return CriterionMatrix(slots[independent], root, criterion)


def taylor_karman(distances: Floats) -> tuple[Floats, Floats]:
    """The correlations along and across a line, for its length over the characteristic one."""
    x = np.maximum(distances, 1e-30)
    mean, log = x * special.k1(x), np.log(x / 2) + np.euler_gamma
    series = 1 + x**2 / 4 * (log - 3 / 4) + x**4 / 48 * (log - 17 / 12)
    across = np.where(x < NEAR, series, 4 * (1 - mean) / x**2 - 2 * special.k0(x))
    return 2 * mean - across, across


def _wanted(
    criterion: Criterion, plane: Floats, turns: Floats | None, axes: list[int], used: Bools
) -> Floats:
    """D over the used slots, before any datum."""
    differences = plane[:, None] - plane
    distances = np.linalg.norm(differences, axis=2)
    if criterion.structure == Structure.ALBERDA:
        along = across = criterion.d**2 - criterion.c**2 * distances
    else:
        along, across = (
            criterion.d**2 * one for one in taylor_karman(distances / criterion.length)
        )
    blocks = np.zeros((len(plane), len(plane), len(axes), len(axes)))
    if len(axes) > 1:
        units = differences / np.where(distances > 0, distances, 1.0)[..., None]
        outer = units[..., :, None] * units[..., None, :]
        blocks[..., :2, :2] = (along - across)[..., None, None] * outer
        blocks[..., :2, :2] += across[..., None, None] * np.eye(2)
    if axes[-1] == 2:
        factor = criterion.height_factor if len(axes) > 1 else 1.0
        blocks[..., -1, -1] = factor**2 * (along + across) / 2
    if turns is not None:
        blocks = turns[:, None] @ blocks @ turns.transpose(0, 2, 1)
    return blocks.swapaxes(1, 2).reshape(used.size, -1)[np.ix_(used.ravel(), used.ravel())]


def _plane_of(solution: Solution, stations: Ints) -> tuple[Floats, Floats | None]:
    """(n, 2) positions, and for GNSS the turn from the centre's horizon to each station's."""
    network, horizons = solution.network, solution.state.horizons
    positions = solution.positions[stations]
    if horizons is not None:
        centre = positions.mean(axis=0, keepdims=True)
        horizon = np.asarray(network.frame.horizons(centre))[0]
        return (positions - centre) @ horizon[:2].T, horizons[stations] @ horizon.T
    plane = network.listed(ground_plane(network.points)[0])[stations]
    if network.frame.width > 1:
        plane = np.where(np.isnan(positions[:, :2]), plane, positions[:, :2])
    if (unknown := np.isnan(plane).any(axis=1)).any():
        raise InputError(
            "A criterion matrix depends on the distances between the points, and {stations} have "
            "no position. Give their approximate positions.",
            stations=network.stations.names(stations[unknown]),
        )
    return plane, None


def _spacing(network: Network, stations: Ints, plane: Floats) -> float:
    nearest = cKDTree(plane).query(plane, k=2)[0][:, 1]
    if (together := nearest < 1e-3).any():
        raise InputError(
            "{stations} are at the same place, where a criterion matrix allows no error at all "
            "between them. Leave one of each pair out, or choose no criterion matrix.",
            stations=network.stations.names(stations[together]),
        )
    return float(np.median(nearest))


def _unobserved_motions(solution: Solution) -> Floats:
    """(nodes, width, d): the defect that the network would have without its control."""
    network = solution.network
    islands = free_motions(network, solution.state, solution.normals.jacobians)
    return np.dstack([np.zeros((*network.used.shape, 0)), *islands])


def s_transformed(matrix: Floats, motions: Floats, fit: Floats) -> Floats:
    """S D Sᵀ for S = I − G Cᵀ."""
    matrix = matrix - motions @ (fit.T @ matrix)
    return matrix - (matrix @ fit) @ motions.T


def _not_a_covariance(criterion: Criterion, plane: Floats) -> InputError:
    if criterion.structure == Structure.ALBERDA:
        return InputError(
            "With this d and c, Alberda's matrix is not positive definite. Raise d to {least:.0f} "
            "mm, or lower c.",
            least=np.ceil(1e3 * criterion.c * np.linalg.norm(np.ptp(plane, axis=0)) ** 0.5),
        )
    return InputError(
        "The Taylor-Karman matrix is singular for points this close together. "
        "Shorten its characteristic distance."
    )
