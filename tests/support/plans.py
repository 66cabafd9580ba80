"""Planned networks with their own textbook equations, to judge `core.design` by."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
from networks import GON, delaunay_edges, horizon, points, table
from pyproj import Transformer
from scipy import linalg
from scipy.sparse import coo_matrix, csgraph

from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.observations import read_levelling, read_observations

DELTA0 = 4.132148
KINDS = ("gnss", "terrestrial", "levelling")


@dataclass
class Plan:
    """Unknowns are each point's east, north, up (those the kind has), then orientations."""

    kind: str
    places: np.ndarray
    fixed: tuple
    lines: list
    """(from, to, type)"""

    def __post_init__(self):
        count = len(self.places)
        self.width = {"gnss": 3, "terrestrial": 2, "levelling": 1}[self.kind]
        self.size = count * self.width
        if self.kind == "gnss":
            to_space = Transformer.from_crs(5255, 4978, always_xy=True)
            self.xyz = np.column_stack(to_space.transform(*self.places.T))
            self.horizons = np.array([horizon(one) for one in self.xyz])
        self.rows, self.covariances = zip(*(self._equation(*line) for line in self.lines))
        self.free = ~np.repeat(np.isin(np.arange(count), self.fixed), self.width)

    def _equation(self, a, b, word):
        """With the default precision of the algorithms."""
        count, width = len(self.places), self.width
        rows = np.zeros((3 if width == 3 else 1, count + 1, width))
        east, north = (self.places[b] - self.places[a])[:2]
        length, turns = np.hypot(east, north), np.zeros((len(rows), count))
        if self.kind == "gnss":
            rows[:, a], rows[:, b] = -self.horizons[a].T, self.horizons[b].T
            sigma = 0.005 + 1e-6 * np.linalg.norm(self.xyz[b] - self.xyz[a])
            axes = horizon((self.xyz[a] + self.xyz[b]) / 2)
            covariance = axes.T @ np.diag([1, 1, 4]) @ axes * sigma**2
        else:
            gradient, variance = {
                "dh": ([1.0], 1e-9 * length),
                "distance": ([east / length, north / length], (0.005 + 2e-6 * length) ** 2),
                "direction": ([north / length**2, -east / length**2], (1e-3 * GON) ** 2),
            }[word]
            rows[0, a], rows[0, b], covariance = np.negative(gradient), gradient, [[variance]]
            turns[0, a] = -1.0 * (word == "direction")
        return np.hstack([rows[:, :count].reshape(len(rows), -1), turns]), np.array(covariance)

    def point_rows(self):
        return [
            {"id": f"P{i}", "role": "fixed" if i in self.fixed else "new"}
            | dict(
                zip(("east", "north", "h_ell" if self.width == 3 else "h_ortho"), map(float, at))
            )
            for i, at in enumerate(self.places)
        ]

    def points(self):
        return points(self.point_rows(), crs="EPSG:5255")

    def records(self, which=None):
        lines = self.lines if which is None else [self.lines[i] for i in which]
        rows = table([{"from": f"P{a}", "to": f"P{b}", "type": word} for a, b, word in lines])
        if self.kind == "terrestrial":
            return read_observations(rows, 0, plan=True)
        return (read_baselines if self.kind == "gnss" else read_levelling)(rows, plan=True)

    def dense(self, which=None, free=False):
        """By the pseudo-inverse of the reduced normals: the total trace minimum if free."""
        which = range(len(self.lines)) if which is None else which
        design = np.vstack([self.rows[i] for i in which])
        covariance = linalg.block_diag(*(self.covariances[i] for i in which))
        weights, turns = np.linalg.inv(covariance), design[:, self.size :]
        turns, unknown = turns[:, turns.any(axis=0)], self.free | free
        if turns.size:
            pulled = weights @ turns
            reduced = weights - pulled @ np.linalg.solve(turns.T @ pulled, pulled.T)
        else:
            reduced = weights
        columns = design[:, : self.size] * unknown
        values, vectors = np.linalg.eigh(columns.T @ reduced @ columns)
        real = values > 1e-9 * max(values.max(), 1)
        qxx = (vectors[:, real] / values[real]) @ vectors[:, real].T
        gain = qxx @ columns.T @ reduced
        tests = reduced - reduced @ columns @ gain
        return DensePlan(self, unknown, qxx, 1 / values[real], gain, covariance, weights, tests)

    def connected(self, which):
        a, b, _ = zip(*(self.lines[i] for i in which))
        graph = coo_matrix((np.ones(len(a)), (a, b)), (len(self.places),) * 2)
        return csgraph.connected_components(graph, directed=False)[0] == 1

    def alberda(self, d, c):
        """Over all coordinates, with heights twice as uncertain where there are positions too."""
        plane, turns = self.places[:, :2], np.tile(np.eye(self.width), (len(self.places), 1))
        sigmas = np.array([1, 1, 2][: self.width])
        if self.kind == "gnss":
            centre = horizon(self.xyz.mean(axis=0))
            plane, turns = self.xyz @ centre[:2].T, np.vstack(self.horizons @ centre.T)
        scalar = d**2 - c**2 * np.linalg.norm(plane[:, None] - plane, axis=2)
        return np.kron(scalar, np.ones((self.width,) * 2)) * ((turns * sigmas**2) @ turns.T)

    def defect(self):
        """An orthonormal basis of the motions that no observation feels."""
        return linalg.null_space(self.dense(free=True).qxx, rcond=1e-10)

    def onto_fixed(self):
        motions = self.defect()
        return np.eye(self.size) - motions @ np.linalg.pinv(motions * ~self.free[:, None])


@dataclass
class DensePlan:
    plan: Plan
    unknown: np.ndarray
    qxx: np.ndarray
    eigenvalues: np.ndarray
    """The largest first."""
    gain: np.ndarray
    """From errors of the observations to errors of the coordinates."""
    covariance: np.ndarray
    weights: np.ndarray
    tests: np.ndarray
    """P Qvv P"""

    @property
    def blocks(self):
        count, width = len(self.plan.places), self.plan.width
        return np.einsum("iaib->iab", self.qxx.reshape(count, width, count, width))

    @property
    def majors(self):
        """In a levelling network, the sigmas of the heights."""
        return np.sqrt(np.abs(np.linalg.eigvalsh(self.blocks[:, :2, :2])[:, -1]))

    @property
    def redundancy(self):
        return np.einsum("ij,ji->i", self.covariance, self.tests)

    @property
    def mdb(self):
        return DELTA0 / np.sqrt(np.maximum(self.tests.diagonal(), 1e-12))

    @property
    def external(self):
        ratios = self.weights.diagonal() / np.maximum(self.tests.diagonal(), 1e-12)
        return DELTA0 * np.sqrt(np.maximum(ratios - 1, 0))

    def mu(self, criterion):
        """Against a matrix that is in the same datum, or in any for a free network."""
        span = linalg.orth(self.qxx, rcond=1e-10)
        return linalg.eigvalsh(span.T @ self.qxx @ span, span.T @ criterion @ span)[-1]


def make_plan(kind, count=12, seed=0, fixed=(0, 1, 2), every_pair=False, types=None):
    rng = np.random.default_rng(seed)
    side = int(np.ceil(np.sqrt(count)))
    grid = np.column_stack([*np.divmod(np.arange(count), side), np.zeros(count)])
    places = (grid + rng.uniform(-0.3, 0.3, (count, 3))) * (1000, 1000, 100)
    places = rng.permutation(places) + (486_000, 4_412_000, 900)
    pairs = combinations(range(count), 2) if every_pair else delaunay_edges(places[:, :2]).tolist()
    types = types or {"gnss": ["vector"], "levelling": ["dh"]}.get(kind, ["direction", "distance"])
    lines = []
    for a, b in pairs:
        lines += [(a, b, word) for word in types] + [(b, a, "direction")] * ("direction" in types)
    return Plan(kind, places, tuple(fixed), lines)


def meets(plan, which, targets, free=False, criterion=None):
    """Whether these lines are connected, determine every point and reach the targets."""
    if not plan.connected(which):
        return False
    dense, slack = plan.dense(which, free), 1 + 1e-6
    defect = {"gnss": 3, "terrestrial": 3, "levelling": 1}[plan.kind] * free
    if len(dense.eigenvalues) < dense.unknown.sum() - defect:
        return False
    variances = np.einsum("nii->ni", dense.blocks)
    figures = {
        "max_ellipse": lambda: dense.majors.max(),
        "max_position": lambda: np.sqrt(variances[:, :2].sum(axis=1).max()),
        "max_height": lambda: np.sqrt(variances[:, -1].max()),
        "max_external": lambda: dense.external.max(),
        "max_mdb": lambda: (dense.mdb / dense.covariance.diagonal() ** 0.5).max(),
        "trace": lambda: dense.eigenvalues.sum(),
        "mean_radius": lambda: np.exp(np.log(dense.eigenvalues).mean() / 2),
        "lambda_max": lambda: dense.eigenvalues[0],
        "lambda_ratio": lambda: dense.eigenvalues[0] / dense.eigenvalues[-1],
        "mu": lambda: dense.mu(criterion),
    }
    return all(
        dense.redundancy.min() * slack >= limit
        if name == "min_redundancy"
        else figures[name]() <= limit * slack
        for name, limit in targets.limits.items()
    )


def any_plan_of_size(plan, size, targets, stay=(), criterion=None):
    """Tries every one, with the fixed points held. A quick sieve spares `meets` most of them."""
    others = [i for i in range(len(plan.lines)) if i not in stay]
    plans = np.array([[*stay, *some] for some in combinations(others, size - len(stay))])
    count, rows = plan.free.sum(), np.array(plan.rows)
    rows = np.dstack([rows[..., : plan.size][..., plan.free], rows[..., plan.size :]])
    own = rows.transpose(0, 2, 1) @ np.linalg.solve(np.array(plan.covariances), rows)
    chosen = np.eye(len(rows))[plans].sum(axis=1)
    normals = np.tensordot(chosen, own, 1)
    # A slight prior keeps every matrix regular, and can only flatter a plan's precision.
    cofactors = np.linalg.inv(normals + 1e-3 * np.eye(len(own[0])))
    sigma = max(targets.max_ellipse or 0, targets.max_position or 0, targets.max_height or 0) or 1
    limits = np.where(np.arange(count) % plan.width < 2, sigma**2, 1.0)
    limits = limits if criterion is None else criterion.diagonal()[plan.free]
    hopeful = (np.einsum("nii->ni", cofactors)[:, :count] <= 1.001 * limits).all(axis=1)
    leverages = np.tensordot(cofactors, own, ((1, 2), (1, 2))) * chosen / len(rows[0])
    hopeful &= leverages.max(axis=1) <= 1.001 - (targets.min_redundancy or 0)
    return any(meets(plan, which, targets, criterion=criterion) for which in plans[hopeful])
