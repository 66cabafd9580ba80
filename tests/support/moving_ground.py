"""GNSS surveys on moving ground, whose coordinates of 2005.0 are known."""

from dataclasses import dataclass, replace

import numpy as np
from pyproj import Transformer
from scipy.spatial import Delaunay

from nirengi.core.records.table import Table

TO_XYZ = Transformer.from_crs("EPSG:5251", "EPSG:5250", always_xy=True)
FAULT = (31.0, 40.75)
"""Longitude and latitude of a place on the North Anatolian Fault."""
NORTH_ANATOLIAN_FAULT = ((29.5, 31.5, 34.0, 37.0, 39.5), (40.7, 40.7, 41.1, 40.6, 39.8))
"""Longitudes and latitudes of its rough trace."""


def strike_slip(lon, lat):
    """Metres a year east, north and up: 24 mm of slip under a fault that is locked to 12 km."""
    across = (lat - FAULT[1]) * 111.0 - 0.1 * (lon - FAULT[0]) * 84.0
    slip = 0.024 / np.pi * np.arctan(across / 12.0)
    return np.column_stack([0.013 + slip, 0.010 + 0.1 * slip, np.zeros(len(lon))])


def rough_ground(rng):
    """The fault, and waves of 2 to 200 km. Real ground is less smooth than the fault alone."""
    lengths, (turns, phases) = np.geomspace(2, 200, 60), rng.uniform(0, 2 * np.pi, (2, 60))
    sizes = rng.normal(0, 5e-5, (60, 3)) * np.sqrt(lengths)[:, None] * (1, 1, 0)

    def field(lon, lat):
        along = np.outer(84 * lon, np.cos(turns)) + np.outer(111 * lat, np.sin(turns))
        return strike_slip(lon, lat) + np.sin(2 * np.pi * along / lengths + phases) @ sizes

    return field


def axes(lon, lat):
    lon, lat = np.radians(lon), np.radians(lat)
    east = np.column_stack([-np.sin(lon), np.cos(lon), 0 * lon])
    up = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    return np.stack([east, np.cross(up, east), up], axis=1)


def table(name, rows, crs=None):
    names = dict.fromkeys(key for row in rows for key in row)
    columns = {key: [row.get(key) for row in rows] for key in names}
    return Table(name, columns, range(2, len(rows) + 2), crs=crs)


def write(path, rows):
    names = list(dict.fromkeys(key for row in rows for key in row))
    lines = [names, *([str(row.get(name, "")) for name in names] for row in rows)]
    path.write_text("\n".join(map(",".join, lines)) + "\n", encoding="utf-8")
    return path


def velocity_rows(rng, field=strike_slip, count=150, noise=2e-4):
    lon, lat = (FAULT + rng.uniform(-1, 1, (count, 2)) * (1.3, 1.0)).T
    values = field(lon, lat)[:, :2] + rng.normal(0, noise, (count, 2))
    return [
        {"id": f"V{i}", "lon": lon[i], "lat": lat[i], "vel_e": east, "vel_n": north}
        | {"sigma_ve": noise, "sigma_vn": noise}
        for i, (east, north) in enumerate(values)
    ]


@dataclass
class Survey:
    lon: np.ndarray
    lat: np.ndarray
    xyz: np.ndarray
    velocities: np.ndarray
    control: np.ndarray
    baselines: list

    @property
    def ids(self):
        return [f"P{i}" for i in range(len(self.lon))]

    def points(self, own=(), geocentric=False):
        """The control, and with their velocities the stations in `own`."""
        spatial = np.einsum("nij,ni->nj", axes(self.lon, self.lat), self.velocities)
        names, values = ("xyz", spatial) if geocentric else ("enh", self.velocities)
        return [
            {"id": f"P{i}"}
            | (dict(zip("xyz", self.xyz[i]), role="fixed") if i in self.control else {})
            | ({f"vel_{a}": v for a, v in zip(names, values[i])} if i in own else {})
            for i in sorted({*self.control, *own})
        ]

    def errors(self, ids, positions):
        """(stations, 3) east, north and up, in the order of `ids`."""
        rows = [int(name[1:]) for name in ids]
        return np.einsum("nij,nj->ni", axes(self.lon, self.lat)[rows], positions - self.xyz[rows])


def observe(rng, lon, lat, velocities, control, dates=(2025.5,), sigma=0.003, stated=None):
    xyz = np.column_stack(TO_XYZ.transform(lon, lat, rng.uniform(200, 900, len(lon))))
    spatial = np.einsum("nij,ni->nj", axes(lon, lat), velocities)
    corners = Delaunay(np.column_stack([0.76 * lon, lat])).simplices.tolist()
    lines = sorted({tuple(sorted((one[i], one[i - 1]))) for one in corners for i in range(3)})
    baselines = []
    for number, (start, end) in enumerate(lines):
        date = dates[number % len(dates)]
        at = xyz + spatial * (date - 2005.0)
        vector = at[end] - at[start] + rng.normal(0, sigma, 3)
        baselines.append(
            {"from": f"P{start}", "to": f"P{end}", "date": date}
            | dict(zip(("dx", "dy", "dz"), vector))
            | dict.fromkeys(("sx", "sy", "sz"), stated or sigma or 0.003)
        )
    return Survey(lon, lat, xyz, velocities, np.asarray(control), baselines)


def across_the_fault(rng, count=20, size=0.35, field=strike_slip, **more):
    """Five control points around the rest. `size` is half the width, in degrees."""
    turn = np.arange(5) * 2 * np.pi / 5 + rng.uniform(0, 1)
    ring = 1.3 * np.column_stack([np.cos(turn), np.sin(turn)])
    places = np.vstack([ring, rng.uniform(-0.7, 0.7, (count - 5, 2))])
    lon, lat = (FAULT + size * places * (1.3, 1.0)).T
    return observe(rng, lon, lat, field(lon, lat), range(5), **more)


def along_the_real_fault(rng, whole):
    """A survey of 12 stations of a real velocity field, and that field without them."""
    places, longitude = np.degrees(whole.geographic), rng.uniform(29.5, 39.5)
    centre = longitude, np.interp(longitude, *NORTH_ANATOLIAN_FAULT)
    distances = np.linalg.norm(places - centre, axis=1)
    rows = rng.choice(np.argsort(distances)[:36], 12, replace=False)
    rest = np.setdiff1d(range(len(places)), rows)
    kept = {name: getattr(whole, name)[rest] for name in ("geographic", "values", "sigmas")}
    outer = np.argsort(-distances[rows])[:5]
    survey = observe(rng, *places[rows].T, np.nan_to_num(whole.values[rows]), outer)
    return survey, replace(whole, ids=[whole.ids[row] for row in rest], **kept)
