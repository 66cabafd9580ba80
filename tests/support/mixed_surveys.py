"""Surveys of GNSS, total station and levelling, simulated from a truth with none of our code."""

import csv
from dataclasses import dataclass, field

import numpy as np
from pyproj import CRS, Transformer

SECOND = np.pi / 648_000
GON = np.pi / 200
CRS_CODE = "EPSG:5256"
"""TUREF / TM36"""
ORIGIN = np.array([560_000.0, 4_190_000.0])


def mountain_geoid(east, north):
    """Deflections of about 10″ that change by 5″ across a valley."""
    east, north = east - ORIGIN[0], north - ORIGIN[1]
    waves = 0.03 * np.sin(east / 1500) + 0.025 * np.cos(north / 1300)
    return 31.0 + 40e-6 * east - 30e-6 * north + waves


def no_geoid(east, north):
    return 0 * east


def axes(longitude, latitude):
    east = np.array([-np.sin(longitude), np.cos(longitude), 0.0])
    up = np.r_[
        np.cos(latitude) * np.array([np.cos(longitude), np.sin(longitude)]), np.sin(latitude)
    ]
    return np.array([east, np.cross(up, east), up])


@dataclass
class Survey:
    """`noise` multiplies every sigma's error, so 0 gives exact values."""

    seed: int = 0
    geoid: object = mountain_geoid
    noise: float = 1.0
    crs: str = CRS_CODE
    refraction: float = 0.13
    truth: dict = field(default_factory=dict)
    points: list = field(default_factory=list)
    baselines: list = field(default_factory=list)
    observations: list = field(default_factory=list)
    levelling: list = field(default_factory=list)

    def __post_init__(self):
        self.random, system = np.random.default_rng(self.seed), CRS(self.crs)
        self._geographic = Transformer.from_crs(system, system.geodetic_crs, always_xy=True)
        shape = f"+a={system.ellipsoid.semi_major_metre} +b={system.ellipsoid.semi_minor_metre}"
        self._cartesian = Transformer.from_pipeline(f"+proj=cart {shape}")

    def _error(self, sigma):
        return self.noise * sigma * self.random.standard_normal(np.shape(sigma))

    def _space(self, east, north, height):
        return np.array(self._cartesian.transform(*self._geographic.transform(east, north), height))

    def add(self, name, east, north, h_ortho):
        """The plumb line is the normal of the geoid's surface in space."""
        east, north = ORIGIN + (east, north)
        around = [
            self._space(east + de, north + dn, self.geoid(east + de, north + dn))
            for de, dn in ((10, 0), (-10, 0), (0, 10), (0, -10))
        ]
        up = np.cross(around[0] - around[1], around[2] - around[3])
        plumb = axes(np.arctan2(up[1], up[0]), np.arctan2(up[2], np.hypot(*up[:2])))
        horizon = axes(*np.radians(self._geographic.transform(east, north)))
        geoid_n, (eta, xi) = float(self.geoid(east, north)), horizon[:2] @ plumb[2] / SECOND
        self.truth[name] = {
            **{"east": east, "north": north, "h_ortho": h_ortho, "h_ell": h_ortho + geoid_n},
            **{"geoid_n": geoid_n, "xi_sec": xi, "eta_sec": eta, "plumb": plumb},
            **{"horizon": horizon, "xyz": self._space(east, north, h_ortho + geoid_n)},
        }

    def fix(self, name, *fields):
        self.points.append({"id": name, "role": "fixed", **self.of(name, *fields)})

    def of(self, name, *fields):
        return {one: float(self.truth[name][one]) for one in fields}

    def list_geoid(self, fields=("geoid_n", "xi_sec", "eta_sec")):
        listed = {row["id"]: row for row in self.points}
        self.points = [
            {**listed.get(name, {"id": name}), **self.of(name, *fields)} for name in self.truth
        ]

    def baseline(self, start, end, sigmas=(0.003, 0.003, 0.006)):
        horizon, sigmas = self.truth[start]["horizon"], np.array(sigmas)
        vector = self.truth[end]["xyz"] - self.truth[start]["xyz"] + self._error(sigmas) @ horizon
        covariance = (horizon.T * sigmas**2 @ horizon)[np.triu_indices(3)]
        row = dict(zip(("dx", "dy", "dz"), vector.tolist()))
        row |= dict(zip(("cxx", "cxy", "cxz", "cyy", "cyz", "czz"), covariance.tolist()))
        self.baselines.append({"from": start, "to": end, **row})

    def turn_baselines(self, seconds, ppm):
        """Into a frame from which these rotations and this scale lead to the truth's."""
        x, y, z = np.array(seconds) * SECOND
        matrix = (1 + ppm / 1e6) * np.array([[1, z, -y], [-z, 1, x], [y, -x, 1]])
        for row in self.baselines:
            vector = np.linalg.solve(matrix, [row["dx"], row["dy"], row["dz"]])
            row |= dict(zip(("dx", "dy", "dz"), vector.tolist()))

    def level(self, start, end):
        one, other = self.truth[start], self.truth[end]
        length = 1.3 * np.linalg.norm(other["xyz"] - one["xyz"]) / 1000
        dh = other["h_ortho"] - one["h_ortho"] + self._error(0.001 * np.sqrt(length))
        self.levelling.append(
            {"from": start, "to": end, "dh": float(dh), "length_km": float(length)}
        )

    def set_up(self, station, targets, types=("direction", "zenith", "slope_distance")):
        """`targets` are names, or pairs of a name and its own types."""
        at, zero, hi = (
            self.truth[station],
            self.random.uniform(0, 400),
            self.random.uniform(1.4, 1.7),
        )
        number = len(self.observations)
        for target in targets:
            name, own = target if isinstance(target, tuple) else (target, types)
            to, hi, ht = self.truth[name], round(hi, 3), 1.8
            ray = to["xyz"] + ht * to["plumb"][2] - at["xyz"] - hi * at["plumb"][2]
            east, north, up = at["plumb"] @ ray
            level, azimuth = np.hypot(east, north), np.arctan2(east, north) / GON
            zenith = np.arctan2(level, up) - self.refraction * level / (2 * 6_371_000)
            middle = 1 - (to["h_ell"] + 2 * ht - at["h_ell"]) / (2 * 6_371_000)
            values = {
                "direction": ((azimuth - zero) % 400, 0.0004),
                "azimuth": (azimuth % 400, 0.0004),
                "zenith": (zenith / GON, 0.0006),
                "slope_distance": (np.linalg.norm(ray), 0.0015),
                "distance": (level * middle, 0.0015),
            }
            for kind in own:
                value, sigma = values[kind]
                row = {"from": station, "to": name, "type": kind, "hi": hi, "ht": ht}
                row["value (gon/m)"] = float(value + self._error(sigma))
                self.observations.append({**row, "sigma (gon/m)": sigma, "set": number})

    def traverse(self, start, end, name, legs, more=()):
        """With no sight at either end but along the traverse. Gives its stations."""
        first, last = (
            np.r_[list(self.of(one, "east", "north", "h_ortho").values())] for one in (start, end)
        )
        names = [f"{name}{leg}" for leg in range(1, legs)]
        for leg, station in enumerate(names, 1):
            place = first + (last - first) * leg / legs - np.r_[ORIGIN, 0]
            self.add(station, *(place + self.random.uniform(-1, 1, 3) * (60, 60, 25)))
        route = [start, *names, end]
        for at, station in enumerate(route):
            beside = route[max(at - 1, 0) : at] + route[at + 1 : at + 2]
            self.set_up(station, [*beside, *(more if 0 < at < legs else ())])
        return route

    def write(self, folder):
        """The parameters of `adjustnetwork`."""
        folder.mkdir(parents=True, exist_ok=True)
        parameters = {"POINTS_CRS": self.crs}
        for name in ("points", "baselines", "observations", "levelling"):
            if rows := getattr(self, name):
                parameters[name.upper()] = write_rows(folder / f"{name}.csv", rows)
        return parameters

    def write_geoid(self, path, bias=0.0):
        """A raster in the survey's own CRS."""
        from osgeo import gdal

        east, north = np.meshgrid(np.arange(-2000, 9000, 100.0), np.arange(9000, -2000, -100.0))
        values = self.geoid(east + ORIGIN[0], north + ORIGIN[1]) + bias
        raster = gdal.GetDriverByName("GTiff").Create(str(path), 110, 110, 1, gdal.GDT_Float64)
        raster.SetGeoTransform((ORIGIN[0] - 2050, 100, 0, ORIGIN[1] + 9050, 0, -100))
        raster.SetProjection(CRS(self.crs).to_wkt())
        raster.GetRasterBand(1).WriteArray(values)
        raster.FlushCache()
        return path


def write_rows(path, rows):
    with open(path, "w", newline="", encoding="utf-8") as file:
        names = list(dict.fromkeys(key for row in rows for key in row))
        writer = csv.DictWriter(file, names, lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    return path


PILLARS = {
    "N1": (0, 0, 1100),
    "N2": (6000, 500, 1650),
    "N3": (5500, 6000, 2300),
    "N4": (300, 5500, 1500),
    "G1": (1500, 1200, 1180),
    "G2": (3300, 1900, 1350),
    "G3": (4300, 3600, 1900),
    "G4": (2000, 4000, 1480),
}
PAIRS = (
    "N1-G1 N1-G2 N1-N4 N2-G2 N2-G3 N2-N1 N3-G3 N3-G4 N3-N2 N4-G4 N4-G1 N4-N3 "
    "G1-G2 G2-G3 G3-G4 G4-G1"
)


def mountain_survey(seed=0, **options):
    """1,200 m of relief. No GNSS point sees another; TOWER is seen only in plan, and the
    benchmarks R1 to R3 are only levelled. It has no control yet."""
    survey = Survey(seed, **options)
    for name, place in PILLARS.items():
        survey.add(name, *place)
    for pair in PAIRS.split():
        survey.baseline(*pair.split("-"))
    survey.add("TOWER", 2700, 700, 1420)
    valley = survey.traverse("G1", "G2", "P", 5, [("TOWER", ("direction",))])
    survey.traverse("G2", "G3", "Q", 5)
    survey.traverse("G3", "G4", "S", 6)
    for name, place in {
        "R1": (700, 500, 1120),
        "R2": (2500, 2900, 1390),
        "R3": (1700, 2600, 1300),
    }.items():
        survey.add(name, *place)
    line = ["R1", *valley, "R2", "G4", "R3", "G1"]
    for start, end in zip(line, line[1:]):
        survey.level(start, end)
    survey.level("G1", "R1")
    return survey


def controlled_survey():
    """On its four corners, and with the geoid in the points' fields."""
    survey = mountain_survey()
    for name in ("N1", "N2", "N3", "N4"):
        survey.fix(name, "east", "north", "h_ell")
    survey.list_geoid()
    return survey


def standardised_errors(survey, rows):
    """For each of our fields, adjusted minus true over its sigma, of the points that have one."""
    sigmas = {"east": "sigma_e", "north": "sigma_n", "h_ell": "sigma_h", "h_ortho": "sigma_orth"}
    return {
        name: np.array(
            [
                (row[name] - survey.truth[row["id"]][name]) / row[sigma]
                for row in rows
                if row[name] is not None and np.isfinite(row[name]) and (row[sigma] or 0) > 1e-5
            ]
        )
        for name, sigma in sigmas.items()
    }


def largest_errors(survey, rows, *names):
    errors = [
        abs(row[name] - survey.truth[row["id"]][name])
        for row in rows
        for name in names
        if row[name] is not None and np.isfinite(row[name])
    ]
    return max(errors)
