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

SITE_BASELINES = ("N1 N2", "N1 N3", "N1 P3", "N4 N2", "N4 N3", "N4 P3", "N2 N3", "N2 P3", "N3 P3")
GNSS_SIGMAS = np.array([0.003, 0.003, 0.007])
SITE_BENCHMARK = 982.906
SITE_SECTIONS = (("RS7", "N2", 2), ("N2", "P1", 3), ("P1", "P2", 3), ("P2", "P3", 4))


def write(name, lines):
    (EXAMPLES / "field").mkdir(exist_ok=True)
    (EXAMPLES / "field" / name).write_text("\n".join(lines) + "\n", encoding="utf-8")


def read(name):
    with open(EXAMPLES / name, encoding="utf-8") as file:
        return list(csv.reader(file))[1:]


def write_trimble(file, places, baselines):
    """`places` are geocentric. A baseline is from, to, the vector and its covariance."""
    lines = ["[General]", "Source=Synthetic example", "GPSVectors=MarkToMark"]
    lines += ["DistanceUnits=meters", "AngularUnits=degrees", "MissingValue=?", "Separator=:"]
    lines += ["", "[Stations]"]
    geographic = Transformer.from_crs(4978, 4979)
    for name in sorted(places, key=lambda name: name.zfill(8)):
        lat, lon, height = geographic.transform(*places[name])
        lines.append(f"Station=2:?:{name}:{lat:.9f}N:{lon:.9f}E:{height:.4f}:?:?:?:0:0:0:?:?")
    write(file, [*lines, "", "[GPS]", *(f"Vector=1:?:{':'.join(row)}" for row in baselines)])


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

    write_trimble("vectors.asc", places, baselines)
    levelled = [",".join([*row[:3], row[4]]) for row in control]
    write("ed50_control.csv", ["id,east,north,h_ortho", *levelled])


def gsi(number, name, *words):
    """A GSI-8 line. Each word is its first six characters and a whole number."""
    cells = (f"{head}{round(value):+09}" for head, value in words)
    return " ".join([f"11{number:04}+{name:0>8}", *cells, ""])


def gsi_station(number, name, hi):
    return f"41{number:04}+00000001 42....+{name:0>8} 43....{hi * 1e3:+09.0f} "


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
        lines.append(gsi_station(len(lines) + 1, station, hi))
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


def level_book(rng, marks, sections):
    """Each section forward and back."""
    lines = []
    for *ends, count in sections:
        for start, end in (ends, ends[::-1]):
            points = [start, *map(str, range(1, count)), end]
            heights = np.linspace(marks[start], marks[end], count + 1)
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
    return lines


def write_levelling(rng):
    """In one run the staff's plate sinks between two set-ups."""
    write("level.gsi", level_book(rng, MARKS, SECTIONS))
    known = [f"{name},{MARKS[name]:.3f},fixed" for name in MARKS if name.startswith("RS")]
    write("benchmarks.csv", ["id,h_ortho,role", *known])


def write_site(rng):
    """What joins the traverse in a mixed survey: GNSS from two control points, and a level line."""
    baselines = []
    for start, end in map(str.split, SITE_BASELINES):
        (origin, axes), place = horizon(start), horizon(end)[0]
        vector = place - origin + rng.normal(0, GNSS_SIGMAS) @ axes
        upper = (axes.T @ np.diag(GNSS_SIGMAS**2) @ axes)[np.triu_indices(3)]
        baselines.append([start, end, *map("{:.4f}".format, vector), *map("{:.5e}".format, upper)])
    offset = rng.normal(0, 1, 3)
    places = {name: horizon(name)[0] + offset for row in baselines for name in row[:2]}
    write_trimble("site_vectors.asc", places, baselines)
    heights = {name: place[2] for name, place in TRAVERSE.items()} | {"RS7": SITE_BENCHMARK}
    write("site_level.gsi", level_book(rng, heights, SITE_SECTIONS))
    control = [
        f"{name},{east:.3f},{north:.3f},{height + GEOID_HEIGHT:.3f},,fixed"
        for name, (east, north, height) in TRAVERSE.items()
        if name in ("N1", "N4")
    ]
    benchmark = f"RS7,,,,{SITE_BENCHMARK:.3f},fixed"
    write("site_control.csv", ["id,east,north,h_ell,h_ortho,role", *control, benchmark])


def write_dam_books():
    """The first and the last campaign of the dam example. Pillars and prisms have no heights."""
    for year in ("2021", "2024"):
        rows, lines, station = (
            [row for row in read("dam/observations.csv") if row[0] == year],
            [],
            "",
        )
        for sight in zip(rows[::3], rows[1::3], rows[2::3]):
            if sight[0][2] != station:
                station = sight[0][2]
                lines.append(gsi_station(len(lines) + 1, station, 0))
            circle, zenith, slope = (float(row[5]) for row in sight)
            words = ("21.322", circle * 1e5), ("22.322", zenith * 1e5), ("31..06", slope * 1e4)
            lines.append(gsi(len(lines) + 1, sight[0][3], *words, ("87..10", 0)))
        write(f"dam_{year}.gsi", lines)


if __name__ == "__main__":
    write_vectors(np.random.default_rng(1))
    write_traverse(np.random.default_rng(1))
    write_levelling(np.random.default_rng(1))
    write_site(np.random.default_rng(1))
    write_dam_books()
