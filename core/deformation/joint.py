"""The joint adjustment of two campaigns, from their own normal equations. It is sparse.

A node has twice the slots: the correction u to the first campaign, and δ, by which that to the
second is larger. With the normal matrices N₁ and N₂, vᵀPv rises by uᵀ N₁ u + (u + δ)ᵀ N₂ (u + δ),
and a point's displacement is its difference d plus δ. Tying a slot means δ = −d.
No kind of observation is known here, and the order of elimination serves for any tied slots.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import qr

from ..arrays import Bools, Floats, Ints
from ..linalg.cholesky import Factor, factorise
from ..linalg.pattern import BlockPattern
from ..linalg.symbolic import analyse
from ..messages import NetworkError
from ..progress import Progress, part, silent
from .congruence import Congruence, Level, congruence
from .pair import Pair, Side

TIE = 1e14
"""The weight of a tie over the slot's own. A held slot would have no row in the inverse."""


class Joint:
    def __init__(
        self, pair: Pair, variances: tuple[float, float], level: Level, progress: Progress = silent
    ) -> None:
        self.pair, self.level, self.progress = pair, level, part(progress, 1, 1)
        self.width = width = pair.first.width
        nodes, size = _nodes(pair)
        self.nodes: Ints = nodes[0][pair.first.rows]

        patterns = [side.solution.equations.pattern for side in pair.sides]
        rows = [own[pattern.rows] for own, pattern in zip(nodes, patterns)]
        columns = [own[pattern.columns] for own, pattern in zip(nodes, patterns)]
        self.pattern = BlockPattern(size, np.concatenate(rows), np.concatenate(columns))
        blocks = np.zeros((len(self.pattern), 2, width, 2, width))
        first, second = (_normal_blocks(*one) for one in zip(pair.sides, variances))
        blocks[self.pattern.find(rows[1], columns[1])] = second[:, None, :, None, :]
        blocks[self.pattern.find(rows[0], columns[0]), 0, :, 0] += first
        self.blocks = blocks.reshape(-1, 2 * width, 2 * width)
        self.matrix = self.pattern.matrix(self.blocks)

        unknown = np.zeros((size, 2, width), dtype=bool)
        for index, side in enumerate(pair.sides):
            unknown[nodes[index], index] = side.unknown
        self.free = (unknown & ~self._pins(nodes, unknown)).reshape(size, -1)
        self.symbolic = analyse(self.pattern, self.free.any(axis=1), 2 * width, progress)

    def test(self, tied: Bools) -> Congruence:
        """With the displacements of all other shared slots."""
        pair, width = self.pair, self.width
        factor, ties = self._factor(tied)
        corrections, pulls = self._follow(factor, -(pair.differences * tied)[:, :, None])
        form = float(corrections[:, 0] @ pulls[:, 0])
        shifts = pair.differences + self._of_points(corrections)[:, :, 0]
        ends = np.where(tied, -self._of_points(pulls)[:, :, 0], shifts)

        selected = factor.selected_inverse(self.progress)
        covariances = selected[self.pattern.diagonal[self.nodes], width:, width:]
        # (N + p) Q = I gives Qd⁺ = p − p Q p = N Q p, in which nothing large cancels.
        products = self.blocks[:, width:] @ selected[:, width:].transpose(0, 2, 1)
        sums = np.add.reduceat(products, self.pattern.row_starts[:-1])
        weights = sums[self.nodes] * ties[:, None, :]
        blocks = np.where(tied[:, :, None], (weights + weights.transpose(0, 2, 1)) / 2, covariances)
        return congruence(pair, self.level, tied, pair.shared & ~tied, form, blocks, ends)

    def forms(self, tied: Bools, fields: Floats) -> Floats:
        """Bᵀ Qd⁺ B over the tied slots, for (m, width, k) fields of displacement."""
        corrections, pulls = self._follow(self._factor(tied)[0], fields * tied[:, :, None])
        return corrections.T @ pulls

    def _factor(self, tied: Bools) -> tuple[Factor, Floats]:
        points, slots = np.nonzero(tied)
        places = (self.pattern.diagonal[self.nodes[points]], self.width + slots, self.width + slots)
        own, ties = self.blocks[places], np.zeros(tied.shape)
        ties[tied] = TIE * self.blocks[places[0]].max(axis=(1, 2), initial=0)
        self.blocks[places] += ties[tied]
        try:
            return factorise(self.symbolic, self.blocks, self.free, self.progress), ties
        except np.linalg.LinAlgError:
            raise NetworkError(
                "The reference points do not tie the campaigns together firmly enough. Add "
                "reference points that are spread over the network."
            ) from None
        finally:
            self.blocks[places] = own

    def _follow(self, factor: Factor, imposed: Floats) -> tuple[Floats, Floats]:
        """All corrections, and N times them, for (m, width, k) values of the tied δ."""
        start = np.zeros((self.pattern.size, 2 * self.width, imposed.shape[2]))
        start[self.nodes, self.width :] = imposed
        start = start.reshape(-1, imposed.shape[2])
        corrections = start - factor.solve(self.matrix @ start, self.progress)
        return corrections, self.matrix @ corrections

    def _of_points(self, flat: Floats) -> Floats:
        return flat.reshape(self.pattern.size, 2, self.width, -1)[self.nodes, 1]

    def _pins(self, nodes: list[Ints], unknown: Bools) -> Bools:
        """Minimal constraints against the motions that no tie would stop."""
        pair, pins = self.pair, np.zeros(unknown.shape, dtype=bool)
        count = pair.joint_motions[0].shape[1]
        if not count:
            return pins
        motions = np.zeros((*unknown.shape, count))
        for index, (side, amounts) in enumerate(zip(pair.sides, pair.joint_motions)):
            motions[nodes[index], index] = side.motions @ amounts
        motions[:, 1] -= motions[:, 0]
        motions[self.nodes, 1] *= ~pair.shared[:, :, None]
        # A firm slot far out holds best.
        firmness = np.einsum("nii->ni", self.blocks[self.pattern.diagonal]).reshape(unknown.shape)
        motions *= (unknown * np.sqrt(firmness))[..., None]
        order = qr(motions.reshape(-1, count).T, mode="r", pivoting=True)[1]
        pins.ravel()[order[:count]] = True
        return pins


def _normal_blocks(side: Side, variance: float) -> Floats:
    solution = side.solution
    own = solution.equations.normal_blocks(solution.normals.jacobians) / variance
    pattern, unknown = solution.equations.pattern, side.unknown
    blocks = side.widened(side.widened(own).transpose(0, 2, 1)).transpose(0, 2, 1)
    return blocks * (unknown[pattern.rows, :, None] & unknown[pattern.columns, None, :])


def _nodes(pair: Pair) -> tuple[list[Ints], int]:
    """The joint node of each campaign's nodes, and their number.

    Any two may share a node, since δ is free unless it is tied. Giving the orientations of one
    station the same nodes keeps the pattern that of one campaign.
    """
    first, second = (side.solution.network for side in pair.sides)
    size = len(first.start)
    nodes = np.full(len(second.start), -1)
    nodes[pair.second.rows] = pair.first.rows
    spare: dict[int, list[int]] = {}
    for unknowns in first.unknowns:
        owners = [] if unknowns.stations is None else unknowns.stations.tolist()
        for owner, node in zip(owners, unknowns.nodes.tolist()):
            spare.setdefault(owner, []).append(node)
    for unknowns in second.unknowns:
        owners = [] if unknowns.stations is None else nodes[unknowns.stations].tolist()
        for owner, node in zip(owners, unknowns.nodes.tolist()):
            if spare.get(owner):
                nodes[node] = spare[owner].pop(0)
    alone = np.flatnonzero(nodes < 0)
    nodes[alone] = size + np.arange(len(alone))
    return [np.arange(size), nodes], size + len(alone)
