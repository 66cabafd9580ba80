"""GNSS/levelling surveys of known geoids, of varied roughness, layout and noise. Only numpy.

None of the geoids has the covariance function that collocation assumes.
"""

from dataclasses import dataclass

import numpy as np

ORIGIN = np.array([480_000.0, 4_400_000.0])
GEOIDS = ("plane", "bowl", "waves", "masses", "rough")
LAYOUTS = ("even", "random", "clusters", "roads", "strip")
NOISES = (0.003, 0.01, 0.025)


@dataclass(frozen=True)
class Survey:
    geoid: str
    layout: str
    noise: float
    plane: np.ndarray
    measured: np.ndarray
    """h − H at `plane`."""
    places: np.ndarray
    """New points, all over the area and a little beyond it."""
    truth: np.ndarray
    remeasured: np.ndarray
    """The truth with the noise of another measurement, which is what a sigma of N covers."""


def make_survey(count, seed, places=300):
    rng = np.random.default_rng([count, seed])
    geoid, layout = GEOIDS[seed % 5], LAYOUTS[seed // 5 % 5]
    noise, size = float(rng.choice(NOISES)), np.exp(rng.uniform(np.log(8), np.log(80)))
    undulation = _geoid(rng, geoid, size)
    points = size * _layout(rng, layout, count)
    wanted = points.min(axis=0) + np.ptp(points, axis=0) * rng.uniform(-0.05, 1.05, (places, 2))
    truth = undulation(wanted)
    return Survey(
        geoid,
        layout,
        noise,
        ORIGIN + 1e3 * points,
        undulation(points) + rng.normal(0, noise, count),
        ORIGIN + 1e3 * wanted,
        truth,
        truth + rng.normal(0, noise, places),
    )


def _geoid(rng, kind, size):
    """N in metres, of east and north in kilometres."""
    slope, strength = rng.normal(0, 0.025, 2), np.exp(rng.uniform(np.log(0.3), np.log(2)))
    curvature = rng.normal(0, 2e-4, (2, 2))
    # Rough: the height of a wave grows as its length, as Kaula's rule has it, down to 2 km.
    shortest, waves = (2, 120) if kind == "rough" else (15, 5)
    lengths = np.exp(rng.uniform(np.log(shortest), np.log(120), waves))
    turns, phases = rng.uniform(0, 2 * np.pi, (2, waves))
    numbers = 2 * np.pi / lengths * np.array([np.cos(turns), np.sin(turns)])
    heights = 3e-3 * lengths / np.sqrt(waves)
    masses, depths = rng.uniform(-10, size + 10, (25, 2)), rng.uniform(3, 15, 25)
    peaks = rng.normal(0, 0.008, 25) * depths

    def detail(places):
        if kind == "plane":
            return 0.0
        if kind == "bowl":
            return ((places @ curvature) * places).sum(axis=1)
        if kind == "masses":
            squares = ((places[:, None] - masses) ** 2).sum(axis=2)
            return depths / np.sqrt(squares + depths**2) @ peaks
        return np.sin(places @ numbers + phases) @ heights

    return lambda places: 36 + places @ slope + strength * detail(places)


def _layout(rng, kind, count):
    """In about the unit square."""
    if kind == "even":
        side = int(np.ceil(np.sqrt(count)))
        cells = rng.permutation(np.mgrid[:side, :side].reshape(2, -1).T)[:count]
        return (cells + rng.uniform(0.2, 0.8, (count, 2))) / side
    if kind == "clusters":
        towns = rng.random((5, 2))
        return towns[np.arange(count) % 5] + rng.normal(0, 0.06, (count, 2))
    if kind == "roads":
        starts, ends = rng.random((2, 3, 2))
        starts[:, 0], ends[:, 0] = 0, 1
        starts[2], ends[2] = starts[2, ::-1].copy(), ends[2, ::-1].copy()
        road = np.arange(count) % 3
        along = starts[road] + rng.random((count, 1)) * (ends - starts)[road]
        return along + rng.normal(0, 0.01, (count, 2))
    return rng.random((count, 2)) * (1, 0.15 if kind == "strip" else 1)
