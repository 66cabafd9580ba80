"""A national GNSS network of any size, as points.csv and baselines.csv.

It has what makes real ones hard to factor: besides the sides of a triangulation, three stations
in ten have a baseline to the nearest reference station, so the graph has hubs.
"""

import harness  # noqa: F401
import numpy as np
from scipy.spatial import Delaunay, cKDTree

from nirengi.core.geodesy.ellipsoid import WGS84

STATIONS_PER_REFERENCE = 200
SQUARE_KILOMETRES_PER_STATION = 28
LARGEST_AREA = 840_000


def write_network(folder, count):
    random = np.random.default_rng(count)
    area = min(count * SQUARE_KILOMETRES_PER_STATION, LARGEST_AREA) * 1e6
    plane = (random.random((count, 2)) - 0.5) * np.sqrt([area * 7 / 3, area * 3 / 7])
    centre = np.radians([35.0, 39.0])
    angles = centre + plane / (WGS84.semi_major * np.array([np.cos(centre[1]), 1.0]))
    truth = WGS84.geocentric(np.column_stack([angles, 200 + 1300 * random.random(count)]))

    references = max(count // STATIONS_PER_REFERENCE, 3)
    starts, ends = _lines(plane, references, random)
    vectors = truth[ends] - truth[starts]
    sigmas = np.outer(3e-3 + 0.5e-6 * np.linalg.norm(vectors, axis=1), [1.0, 1.2, 2.5])
    horizons = WGS84.horizons(truth)[starts]
    vectors += np.einsum("mji,mj->mi", horizons, random.normal(0, sigmas))
    covariances = np.einsum("mki,mk,mkj->mij", horizons, sigmas**2, horizons)

    folder.mkdir(parents=True)
    points = np.column_stack([np.arange(references), truth[:references]])
    _save(folder / "points.csv", "id,x,y,z,role", "S%d" + ",%.5f" * 3 + ",fixed", points)
    rows, columns = np.triu_indices(3)
    _save(
        folder / "baselines.csv",
        "from,to,dx,dy,dz,cxx,cxy,cxz,cyy,cyz,czz",
        "S%d,S%d" + ",%.5f" * 3 + ",%.7e" * 6,
        np.column_stack([starts, ends, vectors, covariances[:, rows, columns]]),
    )


def _lines(plane, references, random):
    count = len(plane)
    bounds, neighbours = Delaunay(plane).vertex_neighbor_vertices
    owners = np.repeat(np.arange(count), np.diff(bounds))
    tied = np.flatnonzero((random.random(count) < 0.3) & (np.arange(count) >= references))
    nearest = cKDTree(plane[:references]).query(plane[tied])[1]
    keys = np.union1d((owners * count + neighbours)[owners < neighbours], nearest * count + tied)
    return np.divmod(keys, count)


def _save(path, header, row_format, rows):
    np.savetxt(path, rows, fmt=row_format, header=header, comments="")
