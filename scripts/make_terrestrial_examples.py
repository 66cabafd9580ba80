"""Write the synthetic examples in examples/total_station and examples/levelling (EPSG:5255)."""

import csv
from pathlib import Path

import numpy as np

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
ORIGIN = np.array([496_000.0, 4_416_000.0])
GON = np.pi / 200

# Metres east and north of the origin, which is near the central meridian.
STATIONS = {
    "N1": (0, 120),
    "N2": (1980, 0),
    "N3": (2130, 1490),
    "N4": (160, 1560),
    "101": (640, -60),
    "102": (1330, 90),
    "103": (380, 760),
    "104": (1010, 620),
    "105": (1690, 700),
    "106": (2350, 720),
    "107": (760, 1270),
    "108": (1450, 1290),
    "109": (1080, 1850),
}
LONGEST_SIGHT = 960.0
DIRECTION_SIGMA = 0.0008

# East, north and height.
BENCHMARKS = {
    "RS1": (0, 0, 902.415),
    "RS2": (6100, 500, 951.262),
    "RS3": (2900, 5200, 1012.738),
    "201": (2000, -350, 911.84),
    "202": (4150, -100, 934.07),
    "203": (500, 2100, 928.51),
    "204": (2450, 1650, 940.33),
    "205": (4300, 2150, 968.92),
    "206": (6250, 2700, 987.16),
    "207": (1100, 4150, 975.60),
    "208": (2900, 3450, 981.25),
    "209": (5000, 4400, 1021.49),
}
ROUTES = (
    "RS1 201 202 RS2 206 209 RS3 207 203 RS1",
    "201 204 208 RS3",
    "203 204 205 206",
    "202 205 208",
)
SIGMA_PER_KILOMETRE = 0.001


def write(folder, name, header, rows):
    (EXAMPLES / folder).mkdir(exist_ok=True)
    with open(EXAMPLES / folder / name, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(), *rows])


def write_total_station(rng):
    truth = {name: ORIGIN + at + rng.uniform(-20, 20, 2).round(3) for name, at in STATIONS.items()}
    control = [
        (name, f"{east:.3f}", f"{north:.3f}", "fixed")
        for name, (east, north) in truth.items()
        if name.startswith("N")
    ]
    write("total_station", "points.csv", "id east north role", control)

    rows, names = [], list(truth)
    for station in names:
        lines = {target: truth[target] - truth[station] for target in names if target != station}
        lengths = {target: np.hypot(*line) for target, line in lines.items()}
        bearings = {target: np.arctan2(*line) / GON % 400 for target, line in lines.items()}
        targets = sorted((at for at in lines if lengths[at] < LONGEST_SIGHT), key=bearings.get)
        readings = [bearings[target] + rng.normal(0, DIRECTION_SIGMA) for target in targets]
        for target, reading in zip(targets, readings):
            value = (reading - readings[0]) % 400
            rows.append((station, target, "direction", f"{value:.4f}", f"{DIRECTION_SIGMA:.4f}"))
        for target in (at for at in targets if names.index(at) > names.index(station)):
            sigma = 0.005 + 2e-6 * lengths[target]
            value = lengths[target] + rng.normal(0, sigma)
            rows.append((station, target, "distance", f"{value:.3f}", f"{sigma:.4f}"))
    write("total_station", "observations.csv", "from to type value sigma", rows)


def write_levelling(rng):
    truth = {name: np.array(at) for name, at in BENCHMARKS.items()}
    rows = [
        (name, *(f"{one:.0f}" for one in ORIGIN + at[:2]))
        + ((f"{at[2]:.3f}", "fixed") if name.startswith("RS") else ("", "new"))
        for name, at in truth.items()
    ]
    write("levelling", "points.csv", "id east north h_ortho role", rows)

    rows = []
    for route in map(str.split, ROUTES):
        for section in zip(route, route[1:]):
            straight = np.hypot(*(truth[section[1]] - truth[section[0]])[:2])
            kilometres = round(straight * rng.uniform(1.05, 1.3) / 1000, 2)
            for start, end in (section, section[::-1]):
                error = rng.normal(0, SIGMA_PER_KILOMETRE * np.sqrt(kilometres))
                rise = truth[end][2] - truth[start][2] + error
                rows.append((start, end, f"{rise:.4f}", f"{kilometres:.2f}"))
    write("levelling", "levelling.csv", "from to dh length_km", rows)


if __name__ == "__main__":
    write_total_station(np.random.default_rng(3))
    write_levelling(np.random.default_rng(3))
