"""Write the synthetic instrument files in examples/field, which the job pages start from."""

import csv
from pathlib import Path

import numpy as np
from pyproj import Transformer

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
GON = np.pi / 200
ED50_TO_WGS84 = np.array([-87.0, -98.0, -121.0])

# East and north in EPSG:5255, and orthometric height, in the order of the traverse.
TRAVERSE = {
    "N1": (478_120.412, 4_405_890.275, 1012.640),
    "N2": (478_405.118, 4_405_310.734, 984.215),
    "P1": (478_598.350, 4_405_236.910, 981.730),
    "P2": (478_771.820, 4_405_301.460, 986.480),
    "P3": (478_990.270, 4_405_254.180, 992.060),
    "P4": (479_152.640, 4_405_118.550, 989.310),
    "P5": (479_361.930, 4_405_140.720, 979.870),
    "N3": (479_548.506, 4_405_052.381, 975.442),
    "N4": (480_011.873, 4_405_466.059, 1003.918),
}
GEOID_HEIGHT = 36.8
REFRACTION, EARTH_RADIUS = 0.13, 6_371_000.0
ANGLE_SIGMA, DISTANCE_SIGMA, CENTRING_SIGMA = 0.0008, 0.002, 0.0005
COLLIMATION, INDEX_ERROR = 0.0021, -0.0014

MARKS = {
    "RS1": 902.415,
    "RS2": 909.262,
    "AN1": 904.8731,
    "AN2": 907.1148,
    "AN3": 905.6402,
    "AN4": 901.9875,
}
# From, to, and the number of set-ups.
SECTIONS = (
    ("RS1", "AN1", 4),
    ("AN1", "AN2", 4),
    ("AN2", "RS2", 6),
    ("RS2", "AN3", 4),
    ("AN3", "AN4", 6),
    ("AN4", "RS1", 4),
    ("AN1", "AN3", 4),
)
READING_SIGMA = 0.0002
SLIPPED_RUN, SLIP = ("AN4", "AN3"), 0.018


def write(name, lines):
    (EXAMPLES / "field").mkdir(exist_ok=True)
    (EXAMPLES / "field" / name).write_text("\n".join(lines) + "\n", encoding="utf-8")


def read(name):
    with open(EXAMPLES / name, encoding="utf-8") as file:
        return list(csv.reader(file))[1:]


def write_vectors(rng):
    """The densification example's baselines, as Trimble's software exports them."""
    baselines, control = read("densification/baselines.csv"), read("geoid/control.csv")
    first, *place = control[0][:4]
    on_ed50 = Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=33 +x_0=500000 +ellps=intl "
        "+step +proj=cart +ellps=intl"
    )
    places = {first: on_ed50.transform(*map(float, place)) + ED50_TO_WGS84 + rng.normal(0, 1, 3)}
    for start, end, *values in baselines * 3:
        vector = np.array(values[:3], dtype=float)
        if start in places:
            places.setdefault(end, places[start] + vector)
        elif end in places:
            places[start] = places[end] - vector

    lines = ["[General]", "Source=Synthetic example", "GPSVectors=MarkToMark"]
    lines += ["DistanceUnits=meters", "AngularUnits=degrees", "MissingValue=?", "Separator=:"]
    lines += ["", "[Stations]"]
    geographic = Transformer.from_crs(4978, 4979)
    for name in sorted(places, key=int):
        lat, lon, height = geographic.transform(*places[name])
        lines.append(f"Station=2:?:{name}:{lat:.9f}N:{lon:.9f}E:{height:.4f}:?:?:?:0:0:0:?:?")
    lines += ["", "[GPS]", *(f"Vector=1:?:{':'.join(row)}" for row in baselines)]
    write("vectors.asc", lines)
    levelled = [",".join([*row[:3], row[4]]) for row in control]
    write("ed50_control.csv", ["id,east,north,h_ortho", *levelled])


def gsi(number, name, *words):
    """A GSI-8 line. Each word is its first six characters and a whole number."""
    cells = (f"{head}{round(value):+09}" for head, value in words)
    return " ".join([f"11{number:04}+{name:0>8}", *cells, ""])


def horizon(name):
    """The geocentric place of a mark, and its east, north and up as rows."""
    east, north, height = TRAVERSE[name]
    lon, lat = Transformer.from_crs(5255, 5252, always_xy=True).transform(east, north)
    place = Transformer.from_crs(4979, 4978).transform(lat, lon, height + GEOID_HEIGHT)
    lon, lat = np.radians([lon, lat])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    towards_east = np.array([-np.sin(lon), np.cos(lon), 0.0])
    return np.array(place), np.array([towards_east, np.cross(up, towards_east), up])


def write_traverse(rng):
    """One round in two faces at each station, as measured: nothing is reduced."""

    def set_up(name, height):
        place, axes = horizon(name)
        return place + np.array([*rng.normal(0, CENTRING_SIGMA, 2), height]) @ axes

    names, lines = list(TRAVERSE), []
    for back, station, fore in zip(names, names[1:], names[2:]):
        hi, zero = round(rng.uniform(1.45, 1.65), 3), rng.uniform(0, 400)
        heights = {name: rng.choice([1.3, 1.5, 1.8]) for name in (back, fore)}
        targets = {name: set_up(name, height) for name, height in heights.items()}
        instrument, axes = set_up(station, hi), horizon(station)[1]
        lines.append(
            f"41{len(lines) + 1:04}+00000001 42....+{station:0>8} 43....{hi * 1e3:+09.0f} "
        )
        for target, face in ((back, 1), (fore, 1), (fore, -1), (back, -1)):
            east, north, up = axes @ (targets[target] - instrument)
            slope = np.linalg.norm([east, north, up])
            bending = REFRACTION * slope / (2 * EARTH_RADIUS)
            zenith = (np.arctan2(np.hypot(east, north), up) - bending) / GON
            circle = np.arctan2(east, north) / GON - zero + 100 * (1 - face) + face * COLLIMATION
            angles = np.array([circle, face * zenith + INDEX_ERROR]) + rng.normal(0, ANGLE_SIGMA, 2)
            words = (
                *zip(("21.322", "22.322"), (angles % 400).round(4) * 1e5),
                ("31..00", (slope + rng.normal(0, DISTANCE_SIGMA)) * 1e3),
                ("87..10", heights[target] * 1e3),
            )
            lines.append(gsi(len(lines) + 1, target, *words))
    write("traverse.gsi", lines)
    control = [
        "{},{:.3f},{:.3f},{:.3f},fixed".format(name, *place)
        for name, place in TRAVERSE.items()
        if name.startswith("N")
    ]
    write("traverse_control.csv", ["id,east,north,h_ortho,role", *control])


def write_level_book(rng):
    """Each section forward and back. In one run the staff's plate slips between two set-ups."""
    lines = []
    for *ends, count in SECTIONS:
        for start, end in (ends, ends[::-1]):
            points = [start, *map(str, range(1, count)), end]
            heights = np.linspace(MARKS[start], MARKS[end], count + 1)
            heights[1:-1] += rng.uniform(-0.3, 0.3, count - 1)
            lines.append(f"41{len(lines) + 1:04}+?......1 ")
            for back in range(count):
                axis = heights[back : back + 2].mean() + rng.uniform(1.4, 1.6)
                length = rng.uniform(30, 45)
                for at, word in ((back, "331.08"), (back + 1, "332.08")):
                    reading = axis - heights[at] + rng.normal(0, READING_SIGMA)
                    if (start, end) == SLIPPED_RUN and at == back == 2:
                        reading += SLIP
                    words = ("32...8", (length + rng.uniform(-1, 1)) * 1e5), (word, reading * 1e5)
                    lines.append(gsi(len(lines) + 1, points[at], *words))
    write("level.gsi", lines)
    known = [f"{name},{MARKS[name]:.3f},fixed" for name in MARKS if name.startswith("RS")]
    write("benchmarks.csv", ["id,h_ortho,role", *known])


if __name__ == "__main__":
    write_vectors(np.random.default_rng(1))
    write_traverse(np.random.default_rng(1))
    write_level_book(np.random.default_rng(1))
