"""Dense GNSS solutions with any control, and networks on ED50 with a known truth."""

from dataclasses import dataclass, replace

import numpy as np
from networks import dense_adjustment, gnss, horizon, points, table
from pyproj import Transformer
from scipy.linalg import block_diag

from nirengi.core.adjustment.gnss import adjust_gnss
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.quality.settings import Settings
from nirengi.core.tables.baselines import read_baselines

ED50_TM33 = "EPSG:2321"
PARAMETERS = {"rx": -2.0, "ry": 2.9, "rz": 1.5, "scale": 3.6}
HELMERT = (
    "+proj=helmert +x=110 +y=150 +z=25 +rx=-2.0 +ry=2.9 +rz=1.5 +s=3.6 +convention=coordinate_frame"
)


def adjusted(net, rows=None, baselines=None, model=None, parameters=False, crs=None, **settings):
    control = points(rows or net.point_rows(), crs)
    network = gnss_network(control, baselines or net.baselines(), model)
    return adjust_gnss(network, Settings(**settings), parameters)


def reobserved(network, net, rng):
    """The network with new noise on its baselines."""
    kind = replace(network.observations[0], values=net.observe(rng).vectors)
    return replace(network, observations=(kind,))


def numbers(adjustment):
    """The number in the truth of each of the adjustment's stations."""
    return np.array([int(name[1:]) for name in adjustment.ids])


def axes(net):
    return np.array([horizon(position) for position in net.truth])


def dense(net, held=None, weighted=None, covariance=None, offsets=None, kept=None):
    """Unknowns are east, north and up from the truth, at which the control is listed.

    `held` maps stations to letters such as "en", `weighted` to three sigmas, and `offsets` to how
    far they are listed from the truth. `kept` selects rows of the observations.
    """
    design = net.design() @ block_diag(*axes(net).transpose(0, 2, 1))
    covariance = block_diag(*net.covariances) if covariance is None else covariance
    reduced = (net.vectors - np.diff(net.truth[net.edges], axis=1)[:, 0]).ravel()
    if kept is not None:
        design, reduced, covariance = design[kept], reduced[kept], covariance[np.ix_(kept, kept)]
    given, free = np.zeros(net.truth.shape), np.ones(net.truth.shape, bool)
    for station, offset in (offsets or {}).items():
        given[station] = offset
    for station, letters in (held or {}).items():
        free[station] = [letter not in letters for letter in "enh"]
    for station, sigmas in (weighted or {}).items():
        design = np.vstack([design, np.eye(net.truth.size)[3 * station : 3 * station + 3]])
        covariance = block_diag(covariance, np.diag(np.square(sigmas)))
        reduced = np.append(reduced, given[station])
    start = np.where(free, 0, given).ravel()
    result = dense_adjustment(design, covariance, reduced - design @ start, free.ravel())
    result.x = result.x + start
    return result


def control_rows(net, held=None, weighted=None, offsets=None):
    """The table of the control that `dense` takes."""
    rows = []
    for station in [*(held or {}), *(weighted or {})]:
        offset = np.array((offsets or {}).get(station, (0, 0, 0)))
        position = net.truth[station] + offset @ horizon(net.truth[station])
        row = {"id": f"P{station}", **dict(zip("xyz", position.tolist())), "role": "fixed"}
        row["components"] = (held or {}).get(station, "enh")
        row |= zip(("sigma_e", "sigma_n", "sigma_h"), (weighted or {}).get(station, ()))
        rows.append(row)
    return rows


def assert_same(adjustment, net, expected, tolerance=1e-7):
    """Coordinates, their covariances, and the statistics of the baselines."""
    order, size = numbers(adjustment), net.vectors.size
    positions = net.truth + np.einsum("ni,nij->nj", expected.x.reshape(-1, 3), axes(net))
    np.testing.assert_allclose(adjustment.positions, positions[order], rtol=0, atol=tolerance)
    assert adjustment.dof == expected.dof
    np.testing.assert_allclose(adjustment.solution.vtpv, expected.vtpv, rtol=1e-5)
    blocks = expected.qxx.reshape(len(order), 3, -1, 3)[order, :, order]
    covariances = blocks * expected.vtpv / expected.dof
    np.testing.assert_allclose(adjustment.precision.covariances, covariances, 1e-4, 1e-11)
    (tested,) = adjustment.observations
    np.testing.assert_allclose(tested.residuals.ravel(), expected.v[:size], 0, tolerance)
    redundancy = tested.reliability.redundancy.ravel()
    np.testing.assert_allclose(redundancy, expected.redundancy[:size], 0, 1e-6)
    np.testing.assert_allclose(tested.baarda.ravel(), expected.w[:size], 0, 1e-4)
    mdb = tested.reliability.detectable_bias(4.13).ravel()
    np.testing.assert_allclose(mdb, expected.mdb[:size], 1e-6)


def correlated(net, sessions, rng):
    """A full covariance with the baselines' own blocks on its diagonal, and its records."""
    count = len(net.edges)
    mixing = np.eye(count) + 0.4 * rng.standard_normal((count, count)) / np.sqrt(count / 4)
    mixing /= np.linalg.norm(mixing, axis=1, keepdims=True)
    roots = block_diag(*np.linalg.cholesky(net.covariances))
    covariance = roots @ np.kron(mixing @ mixing.T, np.eye(3)) @ roots.T
    blocks = covariance.reshape(count, 3, count, 3)
    names = [f"c{row}{column}" for row in "xyz" for column in "xyz"]
    cross = [
        {"first": str(a + 1), "second": str(b + 1)}
        | dict(zip(names, blocks[a, :, b].ravel().tolist()))
        for a, b in zip(*np.triu_indices(count, 1))
    ]
    rows = [row | {"session": f"S{one}"} for row, one in zip(net.baseline_rows(), sessions)]
    return covariance, read_baselines(table(rows), table(cross))


@dataclass
class National:
    """A network whose baselines are in WGS 84, and whose truth is also known in ED50 / TM33."""

    net: object
    plane: np.ndarray
    control: list

    def rows(self, errors=None, stations=None, height="h_ell"):
        stations = self.control if stations is None else stations
        listed = {one: self.plane[one] + (errors or {}).get(one, 0) for one in stations}
        return [
            {"id": f"P{station}", **dict(zip(("east", "north", height), position.tolist()))}
            | {"role": "fixed" if station in self.control else "new"}
            for station, position in listed.items()
        ]

    def points(self, errors=None, **more):
        return points(self.rows(errors, **more), ED50_TM33)


def national(count=14, seed=0, control=6, lon=33.2):
    """The control is the stations farthest from the centre."""
    net = gnss(count, seed, lon=lon)
    pipeline = Transformer.from_pipeline(
        f"+proj=pipeline +step {HELMERT} +step +inv +proj=cart +ellps=intl "
        "+step +proj=tmerc +lon_0=33 +x_0=500000 +ellps=intl"
    )
    plane = np.column_stack(pipeline.transform(*net.truth.T))
    outermost = np.argsort(-np.linalg.norm(plane - plane.mean(axis=0), axis=1))[:control]
    return National(net, plane, sorted(outermost.tolist()))
