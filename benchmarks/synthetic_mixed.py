"""A mixed network of any size, as four CSV files. Only its control has coordinates.

A quarter of the stations are GNSS points, which do not see each other. Traverses of four new
stations join pairs of them, and every second traverse is levelled, with a benchmark on the way.
Every station has its N and its deflection, of about 10″.
"""

import harness  # noqa: F401
import numpy as np
from scipy.spatial import Delaunay

from nirengi.core.geodesy.ellipsoid import WGS84, local_axes

SPACING, BETWEEN, STATIONS_PER_CONTROL = 2000.0, 4, 200
CENTRE = np.radians([35.0, 39.0])
RADIUS, REFRACTION, GON, SECOND = 6_371_000.0, 0.13, np.pi / 200, np.pi / 648_000
WAVE, AMPLITUDE = 20_000.0, 1.0
ANGLE_SIGMA, DISTANCE_SIGMA, LEVEL_SIGMA = 0.0005 * GON, 0.002, 0.001


def write_network(folder, count):
    """Returns the true geocentric positions; station i has the id Si."""
    random = np.random.default_rng(count)
    traverses = int(0.75 * count / (BETWEEN + 0.5))
    levelled = traverses // 2
    pillars = count - BETWEEN * traverses - levelled
    plane = (random.random((pillars, 2)) - 0.5) * SPACING * np.sqrt(pillars)
    bounds, neighbours = Delaunay(plane).vertex_neighbor_vertices
    owners = np.repeat(np.arange(pillars), np.diff(bounds))
    sides = np.column_stack([owners, neighbours])[owners < neighbours]

    lengths = np.linalg.norm(plane[sides[:, 0]] - plane[sides[:, 1]], axis=1)
    ends = random.permutation(sides[(lengths > 600) & (lengths < 3000)])[:traverses]
    shares = np.arange(1, BETWEEN + 1)[:, None] / (BETWEEN + 1)
    inner = plane[ends[:, :1]] * (1 - shares) + plane[ends[:, 1:]] * shares
    inner += random.uniform(-40, 40, inner.shape)
    plane = np.vstack([plane, inner.reshape(-1, 2), inner[:levelled, 0] + 30])
    numbers = pillars + np.arange(BETWEEN * traverses).reshape(-1, BETWEEN)
    routes = np.column_stack([ends[:, 0], numbers, ends[:, 1]])

    angles = CENTRE + plane / (RADIUS * np.array([np.cos(CENTRE[1]), 1.0]))
    heights = 1000 + 300 * np.sin(plane[:, 0] / 3000) * np.cos(plane[:, 1] / 4000)
    geoid = 35 + AMPLITUDE * np.sin(plane / WAVE).sum(axis=1)
    eta, xi = (-AMPLITUDE / WAVE * np.cos(plane / WAVE)).T
    truth = WGS84.geocentric(np.column_stack([angles, heights + geoid]))
    plumb = local_axes(angles[:, 0] + eta / np.cos(angles[:, 1]), angles[:, 1] + xi)

    folder.mkdir(parents=True)
    control = max(count // STATIONS_PER_CONTROL, 3)
    with open(folder / "points.csv", "w") as file:
        file.write("id,geoid_n,xi_sec,eta_sec,x,y,z,role\n")
        rows = np.column_stack([np.arange(count), geoid, xi / SECOND, eta / SECOND, truth])
        np.savetxt(file, rows[:control], "S%d" + ",%.5f" * 6 + ",fixed")
        np.savetxt(file, rows[control:, :4], "S%d" + ",%.5f" * 3 + ",,,,")
    _write_baselines(folder, sides, truth, random)
    _write_sights(folder, routes, truth, plumb, random)
    lines = np.insert(routes[:levelled], 1, count - levelled + np.arange(levelled), axis=1)
    starts, targets = lines[:, :-1].ravel(), lines[:, 1:].ravel()
    rises = random.normal(heights[targets] - heights[starts], LEVEL_SIGMA)
    rows = np.column_stack([starts, targets, rises])
    _save(folder / "levelling.csv", "from,to,dh,sigma", f"S%d,S%d,%.5f,{LEVEL_SIGMA}", rows)
    return truth


def _write_baselines(folder, sides, truth, random):
    starts, ends = sides.T
    vectors, horizons = truth[ends] - truth[starts], WGS84.horizons(truth)[starts]
    sigmas = np.outer(3e-3 + 0.5e-6 * np.linalg.norm(vectors, axis=1), [1.0, 1.2, 2.5])
    vectors += np.einsum("mji,mj->mi", horizons, random.normal(0, sigmas))
    covariances = np.einsum("mki,mk,mkj->mij", horizons, sigmas**2, horizons)
    _save(
        folder / "baselines.csv",
        "from,to,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz",
        "S%d,S%d" + ",%.5f" * 3 + ",%.7e" * 6,
        np.column_stack([sides, vectors, covariances[(slice(None), *np.triu_indices(3))]]),
    )


def _write_sights(folder, routes, truth, plumb, random):
    """Each leg from both ends, set-up by set-up."""
    set_ups, twice = np.arange(routes.size).reshape(routes.shape), np.arange(BETWEEN + 2).repeat(2)
    here, there = twice[1:-1], (twice + np.tile([-1, 1], BETWEEN + 2))[1:-1]
    starts, ends, sets = (
        one.ravel() for one in (routes[:, here], routes[:, there], set_ups[:, here])
    )
    east, north, up = np.einsum("mij,mj->im", plumb[starts], truth[ends] - truth[starts])
    level, zeros = np.hypot(east, north), random.uniform(0, 2 * np.pi, routes.size)
    directions = random.normal(np.arctan2(east, north) - zeros[sets], ANGLE_SIGMA) / GON % 400
    zeniths = random.normal(np.arctan2(level, up) - REFRACTION * level / (2 * RADIUS), ANGLE_SIGMA)
    distances = random.normal(np.hypot(level, up), DISTANCE_SIGMA)
    names = np.column_stack([starts, ends, sets])
    _save(
        folder / "observations.csv",
        "from,to,set,type,value,sigma",
        f"S%d,S%d,%d,direction,%.6f,{ANGLE_SIGMA / GON:g}\n"
        f"S%d,S%d,%d,zenith,%.6f,{ANGLE_SIGMA / GON:g}\n"
        f"S%d,S%d,%d,slope_distance,%.5f,{DISTANCE_SIGMA}",
        np.column_stack([names, directions, names, zeniths / GON, names, distances]),
    )


def _save(path, header, row_format, rows):
    np.savetxt(path, rows, fmt=row_format, header=header, comments="")
