"""Seeded networks with a known truth, and a textbook dense adjustment to compare with."""

from dataclasses import dataclass

import numpy as np
from pyproj import Transformer
from scipy.spatial import Delaunay

from nirengi.core.records.table import Table
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.files.any_file import read_table
from nirengi.core.tables.observations import read_levelling, read_observations
from nirengi.core.tables.points import read_points

GON = np.pi / 200
UPPER = {"cxx": (0, 0), "cxy": (0, 1), "cxz": (0, 2), "cyy": (1, 1), "cyz": (1, 2), "czz": (2, 2)}


def table(rows, name="table"):
    keys = dict.fromkeys(key for row in rows for key in row)
    return Table(name, {k: [row.get(k) for row in rows] for k in keys}, range(2, len(rows) + 2))


def points(rows, crs=None):
    return read_points(table(rows, "points"), crs=crs)


def observations(rows, unit=0):
    return read_observations(table(rows, "observations"), unit)


def levelling(rows):
    return read_levelling(table(rows, "levelling"))


def read_gnss(folder, crs=None):
    cross = folder / "cross_covariances.csv"
    return (
        read_points(read_table(folder / "points.csv"), crs=crs),
        read_baselines(
            read_table(folder / "baselines.csv"), read_table(cross) if cross.exists() else None
        ),
    )


def delaunay_edges(plane):
    triangles = Delaunay(plane).simplices
    sides = np.vstack([triangles[:, pair] for pair in ([0, 1], [1, 2], [0, 2])])
    return np.unique(np.sort(sides, axis=1), axis=0)


def horizon(xyz):
    """Rows east, north, up on WGS 84."""
    lon, lat, _ = np.radians(Transformer.from_crs(4978, 4979, always_xy=True).transform(*xyz))
    east = np.array([-np.sin(lon), np.cos(lon), 0])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    return np.array([east, np.cross(up, east), up])


@dataclass
class Gnss:
    truth: np.ndarray
    edges: np.ndarray
    covariances: np.ndarray
    vectors: np.ndarray

    def observe(self, rng):
        noise = np.linalg.cholesky(self.covariances) @ rng.standard_normal((len(self.edges), 3, 1))
        self.vectors = np.diff(self.truth[self.edges], axis=1)[:, 0] + noise[..., 0]
        return self

    def point_rows(self, fixed=(0,), listed=()):
        return [
            {"id": f"P{i}", **dict(zip("xyz", self.truth[i].tolist()))}
            | {"role": "fixed" if i in fixed else "new"}
            for i in sorted({*fixed, *listed})
        ]

    def points(self, fixed=(0,), listed=()):
        return points(self.point_rows(fixed, listed))

    def baseline_rows(self):
        return [
            {"id": str(row + 1), "from": f"P{a}", "to": f"P{b}"}
            | dict(zip(("dx", "dy", "dz"), vector.tolist()))
            | {name: float(covariance[at]) for name, at in UPPER.items()}
            for row, ((a, b), vector, covariance) in enumerate(
                zip(self.edges, self.vectors, self.covariances)
            )
        ]

    def baselines(self, order=None):
        rows = self.baseline_rows()
        return read_baselines(table(rows if order is None else [rows[i] for i in order], "lines"))

    def design(self):
        incidence = np.zeros((len(self.edges), len(self.truth)))
        incidence[np.arange(len(self.edges))[:, None], self.edges] = (-1, 1)
        return np.kron(incidence, np.eye(3))


def gnss(count=12, seed=0, lon=32.8, lat=39.9, radius=15_000.0):
    rng = np.random.default_rng(seed)
    centre = np.array(Transformer.from_crs(4979, 4978, always_xy=True).transform(lon, lat, 900.0))
    local = rng.uniform(-1, 1, (count, 3)) * (radius, radius, 200)
    edges = delaunay_edges(local[:, :2])
    roots = 0.004 * (np.eye(3) + 0.3 * rng.standard_normal((len(edges), 3, 3)))
    covariances = roots @ roots.transpose(0, 2, 1) + 1e-6 * np.eye(3)
    return Gnss(centre + local @ horizon(centre), edges, covariances, None).observe(rng)


def in_truth_order(adjustment):
    return np.argsort([int(name[1:]) for name in adjustment.ids])


def plane_survey(count=13, seed=0, types=("direction", "distance"), spacing=400.0, noise=1.0):
    """The true east and north, and rows in gon and metres along the Delaunay edges."""
    rng = np.random.default_rng(seed)
    side = int(np.ceil(np.sqrt(count)))
    grid = np.column_stack(np.divmod(np.arange(count), side))
    truth = (grid + rng.uniform(-0.3, 0.3, (count, 2))) * spacing + (480_000, 4_420_000)
    zeros, rows = rng.uniform(0, 400, count), []
    for a, b in delaunay_edges(truth - truth.mean(axis=0)):
        length = np.linalg.norm(truth[b] - truth[a])
        if length > 2 * spacing:
            continue
        if "distance" in types:
            rows.append(sight(a, b, "distance", length + noise * rng.normal(0, 0.003), 0.003))
        for start, end in ((a, b), (b, a)) if "direction" in types else ():
            value = bearing(truth[start], truth[end]) - zeros[start] + noise * rng.normal(0, 5e-4)
            rows.append(sight(start, end, "direction", value % 400, 5e-4))
    return truth, rows


def bearing(start, end):
    return np.arctan2(*(np.subtract(end, start)[:2])) / GON % 400


def sight(start, end, kind, value, sigma, **more):
    return {"from": f"P{start}", "to": f"P{end}", "type": kind, "value": float(value)} | {
        "sigma": sigma,
        **more,
    }


def plane_point_rows(truth, roles):
    """`roles` maps the number of each listed point to its role."""
    names = ("east", "north", "h_ortho")
    return [
        {"id": f"P{i}", **dict(zip(names, map(float, truth[i]))), "role": role}
        for i, role in roles.items()
    ]


@dataclass
class Dense:
    x: np.ndarray
    qxx: np.ndarray
    v: np.ndarray
    vtpv: float
    dof: int
    redundancy: np.ndarray
    w: np.ndarray
    mdb: np.ndarray


def dense_adjustment(design, covariance, reduced, free=None):
    """v = A x − l with the unknowns outside `free` held at zero, by the pseudo-inverse."""
    free = np.ones(design.shape[1], bool) if free is None else free
    weights, columns = np.linalg.inv(covariance), design[:, free]
    qxx = np.zeros((len(free), len(free)))
    qxx[np.ix_(free, free)] = np.linalg.pinv(columns.T @ weights @ columns, rcond=1e-11)
    x = qxx @ design.T @ weights @ reduced
    v = design @ x - reduced
    qvv = covariance - design @ qxx @ design.T
    with np.errstate(invalid="ignore", divide="ignore"):
        root = np.sqrt(np.diag(weights @ qvv @ weights))
        w, mdb = np.abs(weights @ v) / root, 4.13 / root
    redundancy = np.diag(qvv @ weights)
    return Dense(x, qxx, v, v @ weights @ v, round(redundancy.sum()), redundancy, w, mdb)
