"""Optimising 200 points with 2,000 candidates, and analysing a few thousand stations."""

import time

import harness  # noqa: F401
import numpy as np
from scipy.spatial import Delaunay, distance

from nirengi.core.design.analysis import analyse
from nirengi.core.design.criterion import Criterion, Structure
from nirengi.core.design.optimisation import Fate, Offer, optimise
from nirengi.core.design.plan import network_of
from nirengi.core.design.targets import Targets
from nirengi.core.records.table import Table
from nirengi.core.tables.baselines import read_baselines
from nirengi.core.tables.observations import read_levelling, read_observations
from nirengi.core.tables.points import read_points

SPACING = 1000.0
CANDIDATES = 2000


def table(columns):
    return Table("plan", columns, range(len(columns["from" if "from" in columns else "id"])))


def scattered(count):
    side = int(np.ceil(np.sqrt(count)))
    random = np.random.default_rng(0)
    grid = np.column_stack(np.divmod(np.arange(count), side))
    plane = (grid + random.uniform(-0.35, 0.35, (count, 2))) * SPACING
    roles = np.where(np.arange(count) % 37 == 0, "fixed", "new")
    east, north = (plane + (470_000, 4_400_000)).T.tolist()
    columns = {"id": [f"P{i}" for i in range(count)], "east": east, "north": north}
    return plane, read_points(table({**columns, "role": roles.tolist()}), crs="EPSG:5255")


def triangle_sides(plane):
    corners = Delaunay(plane).simplices
    sides = np.unique(np.sort(corners[:, [0, 1, 1, 2, 0, 2]].reshape(-1, 2)), axis=0)
    return sides[np.linalg.norm(np.diff(plane[sides], axis=1)[:, 0], axis=1) < 2 * SPACING]


def lines(kind, pairs):
    types = ["distance"] * len(pairs)
    if kind == "total station":
        types += ["direction"] * 2 * len(pairs)
        pairs = np.vstack([pairs, pairs, pairs[:, ::-1]])
    columns = {end: [f"P{i}" for i in ids] for end, ids in zip(("from", "to"), pairs.T)}
    if kind == "total station":
        return read_observations(table({**columns, "type": types}), 0, plan=True)
    return (read_baselines if kind == "GNSS" else read_levelling)(table(columns), plan=True)


def optimising():
    plane, points = scattered(200)
    sides = triangle_sides(plane)
    planned = sides[np.random.default_rng(1).random(len(sides)) < 0.7]
    pairs = np.column_stack(np.triu_indices(len(plane), 1))[np.argsort(distance.pdist(plane))]
    others = pairs[~np.isin(pairs @ (1000, 1), planned @ (1000, 1))]
    alberda = Criterion(Structure.ALBERDA, c=0.0065 / 1000**0.5)
    for kind, name, targets in (
        ("GNSS", "ellipse, r", Targets(max_ellipse=0.005, min_redundancy=0.4)),
        ("GNSS", "Alberda", Targets(criterion=alberda)),
        ("total station", "position, r", Targets(max_position=0.016, min_redundancy=0.3)),
        ("levelling", "height, δ̄", Targets(max_height=0.0008, max_external=6)),
    ):
        plan = lines(kind, planned)
        candidates = lines(kind, others[: -(-CANDIDATES * len(planned) // len(plan))])
        start = time.perf_counter()
        result = optimise(points, Offer(type(plan), plan, candidates=candidates), targets)
        print(
            f"optimise {kind} ({name}): {len(points)} points, {len(plan)} planned, "
            f"{result.offered} candidates: +{result.count(Fate.ADDED)} "
            f"−{result.count(Fate.DROPPED)}, missed {result.missed or 'none'}, "
            f"{time.perf_counter() - start:.1f} s"
        )


def analysing():
    plane, points = scattered(3000)
    for kind in ("GNSS", "total station", "levelling"):
        plan = lines(kind, triangle_sides(plane))
        start = time.perf_counter()
        result = analyse(network_of(points, plan))
        print(
            f"analyse {kind}: {len(points)} stations, {len(plan)} observations, "
            f"trace {result.spectrum.trace:.4g} m², {time.perf_counter() - start:.1f} s"
        )


if __name__ == "__main__":
    optimising()
    analysing()
