"""Seeded total-station surveys of many shapes, with their truth. Angles are gon."""

import networks
import numpy as np
from networks import GON

from nirengi.core.adjustment.terrestrial import adjust_terrestrial
from nirengi.core.quality.settings import Settings

ORIGIN = np.array([498_000.0, 4_420_000.0, 900.0])
ANGULAR = ("direction", "angle", "azimuth", "zenith")
POLAR = ("direction", "distance")
SPATIAL = ("direction", "slope_distance", "zenith")
FIELDS = ("east", "north", "h_ortho")


def plane_value(row, at):
    """What the row would read on a flat Earth, a direction with its zero at north."""
    east, north, up = at[row["to"]] - at[row["from"]]
    rise, kind = up + row.get("ht", 0) - row.get("hi", 0), row["type"]
    if kind == "angle":
        return (
            np.arctan2(east, north) - np.arctan2(*(at[row["back"]] - at[row["from"]])[:2])
        ) / GON
    if kind in ("direction", "azimuth"):
        return np.arctan2(east, north) / GON
    flat = np.hypot(east, north)
    if kind == "zenith":
        return np.arctan2(flat, rise) / GON
    return {"distance": flat, "slope_distance": np.hypot(flat, rise), "height_difference": up}[kind]


class Survey:
    def __init__(self, seed=0, noise=1.0, value=plane_value):
        self.rng, self.noise, self.value = np.random.default_rng(seed), noise, value
        self.truth, self.roles, self.rows = {}, {}, []

    def point(self, name, east, north, height=0.0, role=None):
        """Only a point with a role is listed."""
        self.truth[str(name)] = ORIGIN + (east, north, height)
        if role:
            self.roles[str(name)] = role
        return str(name)

    def measure(self, start, end, kind, zero=0.0, **more):
        row = {"from": str(start), "to": str(end), "type": kind, **more}
        sigma = row.setdefault("sigma", 0.0008 if kind in ANGULAR else 0.002)
        value = self.value(row, self.truth) - zero + self.noise * self.rng.normal(0, sigma)
        self.rows.append(row | {"value": float(value % 400 if kind in ANGULAR else value)})

    def set_up(self, station, targets, kinds=POLAR, **more):
        zero, height = self.rng.uniform(0, 400), round(self.rng.uniform(1.3, 1.7), 3)
        for target in targets:
            lifts = {"hi": height, "ht": round(self.rng.uniform(0.1, 2.2), 3)}
            for kind in kinds:
                self.measure(station, target, kind, zero * (kind == "direction"), **lifts, **more)

    def point_rows(self):
        return [
            {"id": name, **dict(zip(FIELDS, self.truth[name].tolist())), "role": role}
            for name, role in self.roles.items()
        ]

    def adjust(self, model=None, crs=None, points=None, unit=0, **settings):
        points = self.point_rows() if points is None else points
        return adjust_terrestrial(
            networks.points(points, crs) if points else None,
            networks.observations(self.rows, unit),
            Settings(**settings),
            model,
        )

    def errors(self, adjustment):
        """(stations, width) adjusted minus true; NaN where not adjusted."""
        truth = np.array([self.truth[name] for name in adjustment.ids])
        return adjustment.positions - truth[:, adjustment.network.frame.axes]


def mesh(count=13, kinds=POLAR, fixed=None, spacing=400.0, relief=30.0, **options):
    """Triangles, each side observed from both ends. By default the corners are fixed."""
    survey, side = Survey(**options), int(np.ceil(np.sqrt(count)))
    plane = np.column_stack(np.divmod(np.arange(count), side))
    plane = (plane + survey.rng.uniform(-0.3, 0.3, (count, 2))) * spacing
    fixed = (0, side - 1, (count - 1) // side * side, count - 1) if fixed is None else fixed
    for index, at in enumerate(plane):
        role = "fixed" if index in fixed else None
        survey.point(index, *at, survey.rng.uniform(-relief, relief), role)
    neighbours = [[] for _ in plane]
    for a, b in networks.delaunay_edges(plane).tolist():
        if np.hypot(*(plane[a] - plane[b])) < 2 * spacing:
            neighbours[a].append(b)
            neighbours[b].append(a)
    for station, targets in enumerate(neighbours):
        survey.set_up(station, targets, [kind for kind in kinds if kind != "angle"])
        for back, target in zip(targets, targets[1:]) if "angle" in kinds else ():
            survey.measure(station, target, "angle", back=str(back))
    return survey


def traverse(count=12, kinds=POLAR, oriented=False, side_shots=0, bend=0.3, **options):
    """Between two fixed points; `oriented` adds a sight to a far fixed point at each end."""
    survey = Survey(**options)
    headings = np.cumsum(survey.rng.normal(0, bend, count)) * 0.3 + survey.rng.normal(
        0, bend, count
    )
    legs = survey.rng.uniform(60, 250, count) * np.exp(1j * headings)
    for index, at in enumerate(np.cumsum(legs)):
        role = "fixed" if index in (0, count - 1) else None
        survey.point(index, at.real, at.imag, 10 * np.sin(index / 3), role)
    for index in range(count):
        here = survey.truth[str(index)] - ORIGIN
        targets = [str(other) for other in (index - 1, index + 1) if 0 <= other < count]
        if oriented and index in (0, count - 1):
            targets.append(survey.point(f"far{index}", *(here + (300, 900, 40)), "fixed"))
        for shot in range(side_shots):
            offset = survey.rng.uniform(-1, 1, 3) * (50, 50, 3)
            targets.append(survey.point(f"{index}.{shot}", *(here + offset)))
        survey.set_up(index, targets, [kind for kind in kinds if kind != "angle"])
        for target in targets[1:] if "angle" in kinds else ():
            survey.measure(index, target, "angle", back=targets[0])
    return survey


def corridor(count=30, kinds=POLAR, every=10, **options):
    """Free stations that never see each other, along pairs of marks, as in a tunnel."""
    survey = Survey(**options)

    def place(name, chainage, offset, height, role=None):
        at = (3000 + offset) * np.exp(1j * chainage / 3000) * np.exp(chainage / 60_000)
        return survey.point(name, at.real - 3000, at.imag, height + chainage / 100, role)

    for pair in range(count + 3):
        role = "fixed" if pair % every == 0 or pair == count + 2 else None
        place(f"L{pair}", 60 * pair, -5, 1.5, role)
        place(f"R{pair}", 60 * pair + 1, 5, 2.0)
    for index in range(count):
        station = place(f"S{index}", 60 * index + 90, survey.rng.uniform(-2, 2), 0)
        marks = [f"{side}{index + ahead}" for ahead in range(4) for side in "LR"]
        survey.set_up(station, marks, kinds)
    return survey


def building(floors=6, **options):
    """Short, steep sights: two stations a floor, marks on the stairs and a facade intersected."""
    survey = Survey(**options)
    rng = survey.rng
    street = [survey.point(f"K{i}", 35 * i - 20, -30, 0.2 * i, "fixed") for i in range(3)]
    facade = [survey.point(f"F{i}", 6 * (i % 4), 0, 2 + 2.5 * i) for i in range(8)]
    below = [survey.point(f"M0.{i}", *rng.uniform((0, 1, 0), (6, 7, 2))) for i in range(3)]
    for station in street:
        survey.set_up(station, [one for one in street if one != station], SPATIAL, set="street")
        survey.set_up(station, [street[street.index(station) - 1], *facade], SPATIAL[::2], set="up")
    survey.set_up(street[1], [street[0], *below], SPATIAL, set="door")
    for floor in range(1, floors + 1):
        low, high = np.array([0, 1, 3.1 * floor]), np.array([6, 7, 3.1 * floor + 2])
        above = [survey.point(f"M{floor}.{i}", *rng.uniform(low, high)) for i in range(3)]
        stairs = survey.point(f"T{floor}", *rng.uniform(low, high) - (0, 0, 3))
        room = survey.point(f"R{floor}", *rng.uniform(low, high) + (10, 2, -1))
        corners = [survey.point(f"C{floor}.{i}", 8 + 4 * i, 12, low[2]) for i in range(3)]
        survey.set_up(stairs, below + above, SPATIAL)
        survey.set_up(room, above + corners, SPATIAL)
        below = above
    return survey


def scattered(count=60, kinds=POLAR, marks=None, seen=6, **options):
    """Free stations all over a town, each sighting its nearest marks. Four marks are fixed."""
    survey, marks = Survey(**options), marks or 2 * count
    size = 60 * np.sqrt(marks)
    places = survey.rng.uniform(0, size, (marks, 2))
    stations = np.column_stack(np.divmod(np.arange(count), int(np.sqrt(count)))) + 0.5
    stations = stations * size / stations.max(axis=0) + survey.rng.uniform(-15, 15, (count, 2))
    nearest = [np.argsort(np.hypot(*(places - at).T))[:seen] for at in stations]
    used = np.unique(nearest)
    corners = {used[np.argmax(places[used] @ way)] for way in ((1, 1), (1, -1), (-1, 1), (-1, -1))}
    for index in used:
        role = "fixed" if index in corners else None
        survey.point(f"M{index}", *places[index], survey.rng.uniform(0, 9), role)
    for index, at in enumerate(stations):
        survey.set_up(survey.point(f"S{index}", *at), [f"M{i}" for i in nearest[index]], kinds)
    return survey
