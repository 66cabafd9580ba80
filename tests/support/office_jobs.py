"""A mountain job of known truth, 120 km from the central meridian, as an office would hold it.

Five control points, GNSS sessions, a traverse in a Turkish field book, and a line of levels. The
geometry is pyproj's and numpy's alone.
"""

import csv

import numpy as np
from osgeo import gdal
from pyproj import CRS, Transformer

GON, RADIUS, REFRACTION = 200 / np.pi, 6371e3, 0.13
CENTRE, METRES_A_DEGREE = np.array([34.4, 37.4]), np.array([88_500.0, 111_000.0])
PLACES = {
    "N1": (-4000, -3500, 950),
    "N2": (4200, -3000, 1300),
    "N3": (3800, 4100, 2150),
    "N4": (-3600, 3900, 1500),
    "N5": (300, -5200, 1010),
    "G1": (-900, -300, 1200),
    "G2": (-1400, -650, 1150),
    "G3": (900, 500, 1480),
    "G4": (1350, 900, 1590),
    "G5": (2000, 1500, 1900),
    "G6": (-2000, 2000, 1400),
    "P1": (-600, -120, 1245),
    "P2": (-310, -160, 1280),
    "P3": (0, 60, 1340),
    "P4": (280, 120, 1375),
    "P5": (600, 380, 1440),
    "D1": (-250, -60, 1290),
    "D2": (60, -20, 1330),
    "R1": (-1200, -900, 1120),
    "R2": (1100, 200, 1450),
    "R3": (-400, -400, 1230),
}
"""Metres east and north of the centre, and H."""
SESSIONS = (
    *("N1 N5 G1 G2", "N2 N5 G3 G4", "N3 N2 G5 G4", "N4 N3 G6 G3"),
    *("N1 N4 G6 G2", "G1 G3 G5 N4", "G1 G4 N1 N3", "G2 G5 G6 N2"),
)
TRAVERSE, DETAIL = "G2 G1 P1 P2 P3 P4 P5 G3 G4", {"P2": ["D1"], "P3": ["D2"]}
LEVELS = "R1 G2 G1 R3 P2 P4 G3 R2"
SIGMAS = {"east": "sigma_e", "north": "sigma_n", "h_ortho": "sigma_orth"}


def geoid(east, north):
    """Tilted by 10″, with a hump of 12 cm under the mountain."""
    hump = 0.12 * np.exp(-((east - 1500) ** 2 + (north - 1000) ** 2) / (2 * 3000**2))
    return 33 + 40e-6 * east - 30e-6 * north + hump


def published_geoid(east, north):
    """It has another zero, and is wrong by up to 4 cm."""
    return geoid(east, north) + 0.2 + 0.04 * np.sin(east / 3000) * np.cos(north / 4000 + 1)


def _axes(longitude, latitude):
    lon, lat = np.radians([longitude, latitude])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    east = np.array([-np.sin(lon), np.cos(lon), 0])
    return np.array([east, np.cross(up, east), up])


class OfficeJob:
    """The control has the `heights`, and the benchmarks R1 and R2 have h_ortho."""

    def __init__(self, *heights, seed=1):
        self._random = np.random.default_rng(seed)
        self.truth, self._marks, self._plumb = {}, {}, {}
        to_space = Transformer.from_crs(5251, 5250, always_xy=True)
        to_grid = Transformer.from_crs(5252, 5255, always_xy=True)
        for name, (east, north, height) in PLACES.items():
            (lon, lat), own = CENTRE + (east, north) / METRES_A_DEGREE, geoid(east, north)
            self._marks[name] = np.array(to_space.transform(lon, lat, height + own))
            values = (*to_grid.transform(lon, lat), height + own, height)
            self.truth[name] = dict(zip(("east", "north", "h_ell", "h_ortho"), values))
            eta, xi = np.degrees([own - geoid(east + 1, north), own - geoid(east, north + 1)])
            self._plumb[name] = _axes(lon + eta / np.cos(np.radians(lat)), lat + xi)
        self.points = [self._fixed(f"N{one}", "east", "north", *heights) for one in range(1, 6)]
        self.points += [self._fixed(name, "h_ortho") for name in ("R1", "R2")]
        self.baselines, self.book = list(self._baselines()), list(self._book())
        self.levelling = list(self._levelling())

    def sight(self, station, target):
        return next(row for row in self.book if (row["DN"], row["BN"]) == (station, target))

    def raise_antenna(self, station, metres, session=None):
        for row in self.baselines:
            sign = ((row["to"] == station) - (row["from"] == station)) * (
                session in (None, row["session"])
            )
            for name, up in zip(("dx", "dy", "dz"), self._plumb[station][2]):
                row[name] += sign * metres * up

    def write(self, folder, raster=None):
        """The parameters of a run. `raster` gives N from metres east and north."""
        given = {"POINTS_CRS": "EPSG:5255", "OUTPUT_POINTS": "TEMPORARY_OUTPUT"}
        tables = (self.points, self.baselines, self.book, self.levelling)
        for name, rows in zip(("POINTS", "BASELINES", "OBSERVATIONS", "LEVELLING"), tables):
            given[name] = folder / f"{name.lower()}.csv"
            with given[name].open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(file, dict.fromkeys(key for row in rows for key in row))
                writer.writeheader()
                writer.writerows(rows)
        if raster is not None:
            given["GEOID_GRID"] = _write_raster(folder / "geoid.tif", raster)
        return given

    def errors(self, rows, *fields):
        """The largest of the adjusted points, in metres and in their sigmas."""
        pairs = [
            (abs(row[field] - self.truth[row["id"]][field]), row[SIGMAS[field]])
            for row in rows
            for field in fields or SIGMAS
            if row[field] is not None and row[SIGMAS[field]]
        ]
        errors, sigmas = np.transpose(pairs)
        return errors.max(), (errors / sigmas).max()

    def _fixed(self, name, *fields):
        return {"id": name, "role": "sabit", **{one: self.truth[name][one] for one in fields}}

    def _baselines(self):
        axes = _axes(*CENTRE)
        for session, names in enumerate(map(str.split, SESSIONS), 1):
            for start, end in zip(names, names[1:]):
                vector = self._marks[end] - self._marks[start]
                root = axes.T * (1, 1, 2) * (0.003 + 0.5e-6 * np.linalg.norm(vector))
                vector += root @ self._random.normal(size=3)
                row = {"from": start, "to": end, "session": session}
                row |= zip(("dx", "dy", "dz"), vector)
                covariances = (root @ root.T)[np.triu_indices(3)]
                yield row | dict(zip(("cxx", "cxy", "cxz", "cyy", "cyz", "czz"), covariances))

    def _book(self):
        line, random = TRAVERSE.split(), self._random
        for back, station, fore in zip(line, line[1:], line[2:]):
            hi, zero = round(random.uniform(1.4, 1.65), 3), random.uniform(0, 400)
            for target in (back, fore, *DETAIL.get(station, [])):
                ht = (1.3, 1.5, 2.0)[list(PLACES).index(target) % 3]
                ray = self._marks[target] + ht * self._plumb[target][2] - self._marks[station]
                east, north, up = self._plumb[station] @ ray - (0, 0, hi)
                level, noise = np.hypot(east, north), random.normal(0, (0.001, 0.001, 0.004))
                zenith = np.arctan2(level, up) - REFRACTION * level / (2 * RADIUS)
                yield {
                    "DN": station,
                    "BN": target,
                    "Yatay Açı": (np.arctan2(east, north) * GON - zero + noise[0]) % 400,
                    "Düşey Açı": zenith * GON + noise[1],
                    "Eğik Mesafe": np.hypot(level, up) + noise[2],
                    "Alet Yük": hi,
                    "Reflektör Yüksekliği": ht,
                }

    def _levelling(self):
        line = LEVELS.split()
        for ends in zip(line, line[1:]):
            length = 1.5e-3 * np.linalg.norm(self._marks[ends[1]] - self._marks[ends[0]])
            for start, end in (ends, ends[::-1]):
                rise = PLACES[end][2] - PLACES[start][2] + self._random.normal(0, length**0.5 / 1e3)
                yield {"from": start, "to": end, "dh": rise, "length_km": length}


def _write_raster(path, heights, size=80, step=0.005):
    offsets = step * (np.arange(size) + 0.5 - size / 2)
    east, north = np.meshgrid(offsets * METRES_A_DEGREE[0], -offsets * METRES_A_DEGREE[1])
    west, top = CENTRE + np.array([-1, 1]) * step * size / 2
    raster = gdal.GetDriverByName("GTiff").Create(str(path), size, size, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((west, step, 0, top, 0, -step))
    raster.SetProjection(CRS(4326).to_wkt())
    raster.GetRasterBand(1).WriteArray(heights(east, north))
    raster.FlushCache()
    return path
