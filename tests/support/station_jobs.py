"""Whole total-station and levelling jobs from a known truth, with the mistakes that people make.

Nothing here comes from the plugin. Angles are gon, and the sigmas are the plugin's defaults.
"""

from dataclasses import dataclass, field

import numpy as np

RADIUS = 6_371_000.0
FOOT = 0.3048
GON = np.pi / 200

HABITS = [
    "written_once",
    "faces",
    "rounds",
    "centring",
    "second_set_up",
    "placeholders",
    "azimuth_mark",
    "plumb_sight",
]
"""Ways of working that must give the right coordinates as they are."""
ERRORS = [
    "elevation_angles",
    "degrees",
    "packed_degrees",
    "feet",
    "prism",
    "scale",
    "unreduced",
    "vertical_distance",
    "empty_target_height",
    "danger_circle",
    "distance_blunder",
    "direction_blunder",
    "wrong_target",
    "displaced_target",
    "bad_control",
]
LEVELLING = ["level_book", "level_feet", "level_unlabelled_feet", "staff_blunder", "bad_benchmark"]
SPATIAL = {"written_once", "elevation_angles", "vertical_distance", "empty_target_height"}
SPATIAL |= {"plumb_sight", "unreduced"}
RIVALS = ({"degrees", "packed_degrees"}, {"elevation_angles", "vertical_distance", "plumb_sight"})
HEADERS = {
    "from": ("Station", "DN"),
    "to": ("Target", "BN"),
    "hi": ("hi", "Alet Yüksekliği"),
    "ht": ("ht", "Reflektör Yüksekliği"),
    "direction": ("Hz", "Yatay Açı"),
    "azimuth": ("Azimuth", "Semt"),
    "zenith": ("V", "Düşey Açı"),
    "slope_distance": ("SD", "Eğik Mesafe"),
    "distance": ("HD", "Yatay Mesafe"),
    "height_difference": ("dh", "Kot Farkı"),
}
ANGLES, LENGTHS = ("direction", "azimuth", "zenith"), ("slope_distance", "distance")


@dataclass
class Job:
    mistakes: tuple
    truth: dict = field(default_factory=dict)
    points: list = field(default_factory=list)
    rows: list = field(default_factory=list)
    levelling: bool = False
    clues: dict = field(default_factory=dict)
    """For a mistake at one place, the stations that an answer has to name."""

    def __str__(self):
        rows = (*self.points, *self.rows)
        return "\n".join([f"{self.mistakes} {self.clues}", *map(str, rows)])


def make_job(kind, seed):
    """`kind` is clean, a mistake, two joined by +, or pairs for any two."""
    rng = np.random.default_rng([seed, *kind.encode()])
    mistakes = () if kind == "clean" else tuple(kind.split("+"))
    while mistakes == ("pairs",) or any(len(rivals & set(mistakes)) > 1 for rivals in RIVALS):
        pool = ["level_book", *LEVELLING[2:]] if rng.random() < 0.15 else HABITS + ERRORS
        mistakes = tuple(map(str, rng.choice(pool, 2, replace=False)))
    if (kind == "clean" and seed % 4 == 3) or set(mistakes) & set(LEVELLING):
        return _levelling_job(rng, mistakes)
    return _Survey(rng, mistakes).job


class _Survey:
    def __init__(self, rng, mistakes):
        self.rng, self.has, self.job = rng, set(mistakes).__contains__, Job(mistakes)
        self.spatial = bool(SPATIAL & set(mistakes)) or rng.random() < 0.5
        self.base = rng.uniform(1000, 2200) if self.has("unreduced") else 20.0
        in_rounds = any(map(self.has, ("rounds", "centring", "displaced_target")))
        self.rounds = rng.integers(2, 5) if in_rounds else 1
        self.faces = (1, 2) if self.has("faces") or self.has("centring") else (1,)
        self.collimation, self.index = rng.normal(0, 0.003, 2) * (len(self.faces) > 1)
        self.sights = []
        self.lay_out()
        for station, targets in self.plan.items():
            self.set_up(station, targets)
        self.add_special_sights()
        self.spoil()
        self.list_points()
        self.write()

    def place(self, name, at):
        self.job.truth[name] = np.array(
            [*at[:2], self.base + self.rng.uniform(-1, 1) * self.relief]
        )
        return name

    def lay_out(self):
        """A braced network, a ladder or one traverse, on four fixed points and with details."""
        rng = self.rng
        spacing = rng.uniform(250, 450) if self.has("unreduced") else rng.uniform(120, 350)
        self.relief, count = spacing * rng.uniform(0.01, 0.08), rng.integers(7, 14)
        across = rng.integers(1, 4)
        cells = np.column_stack(np.divmod(np.arange(count), across))
        turn = np.exp(1j * rng.uniform(0, 2 * np.pi))
        places = (cells + rng.uniform(-0.25, 0.25, cells.shape)) @ (1, 1j) * spacing * turn
        corners = (0, max(across - 1, 1), count - 2, count - 1)
        names = [f"{'N' if index in corners else 'P'}{index + 1}" for index in range(count)]
        for name, at in zip(names, places):
            self.place(name, (50_000 + at.real, 80_000 + at.imag))
        self.control, self.stations = [names[index] for index in corners], names
        gaps = np.abs(cells[:, None] - cells[None]).sum(axis=2)
        diagonal = np.triu((np.abs(cells[:, None] - cells[None]).max(axis=2) == 1), 1)
        diagonal &= rng.random(diagonal.shape) < 0.6
        linked = (gaps == 1) | diagonal | diagonal.T
        self.plan = {
            name: [names[other] for other in rng.permutation(np.flatnonzero(row))]
            for name, row in zip(names, linked)
        }
        for station in names:
            self.plan[station] += [self.detail(station) for _ in range(rng.integers(0, 3))]
        self.detail_station = names[1]
        self.plan[names[1]].append(self.detail(names[1]))

    def centring(self):
        return np.r_[self.rng.normal(0, 0.001, 2), 0] * self.has("centring")

    def detail(self, station):
        offset = self.rng.uniform(30, 90) * np.exp(1j * self.rng.uniform(0, 2 * np.pi))
        at = self.job.truth[station][:2] + (offset.real, offset.imag)
        return self.place(f"D{len(self.job.truth)}", at)

    def set_up(self, station, targets, lengths=True):
        rng, truth = self.rng, self.job.truth
        hi, zero = round(rng.uniform(1.3, 1.7), 3), rng.uniform(0, 400)
        hts = {target: round(rng.uniform(1.2, 2.2), 3) for target in targets}
        axis = truth[station] + self.centring() + (0, 0, hi)
        aims = {one: truth[one] + self.centring() + (0, 0, hts[one]) - axis for one in targets}
        for turn in range(self.rounds):
            shifted = zero + turn * 200 / self.rounds * self.has("rounds")
            for face in self.faces:
                for target in targets if face == 1 else targets[::-1]:
                    sight = {"from": station, "to": target, "hi": hi, "ht": hts[target]}
                    sight |= self.read(aims[target], axis[2], shifted, face)
                    if not lengths:
                        sight = {key: sight[key] for key in ("from", "to", "direction")}
                    self.sights.append(sight)

    def read(self, aim, height, zero, face):
        noise, sign = self.rng.normal(size=3), 3 - 2 * face
        flat = np.hypot(*aim[:2])
        if self.has("unreduced"):
            flat *= 1 + (height + aim[2] / 2) / RADIUS
        bearing = np.arctan2(aim[0], aim[1]) / GON
        direction = bearing - zero + 200 * (face - 1) + sign * self.collimation + 0.001 * noise[0]
        found, error = {"direction": direction % 400}, (0.005 + 2e-6 * flat) * noise[1]
        if not self.spatial:
            return found | {"distance": flat + error}
        if self.has("vertical_distance"):
            return found | {
                "distance": flat + error,
                "height_difference": aim[2] + 0.002 * noise[2],
            }
        zenith = np.arctan2(flat, aim[2]) / GON + 0.001 * noise[2]
        zenith = (zenith if face == 1 else 400 - zenith) + self.index
        return found | {"zenith": zenith, "slope_distance": np.hypot(flat, aim[2]) + error}

    def add_special_sights(self):
        rng, truth, last = self.rng, self.job.truth, self.stations[-1]
        if self.has("azimuth_mark"):
            first = self.sights[0]
            aim = truth[first["to"]] - truth[first["from"]]
            azimuth, angle = np.arctan2(aim[0], aim[1]) / GON, rng.uniform(20, 380)
            mark = {"from": first["from"], "to": "MINARET"}
            mark["direction"] = (first["direction"] + angle + rng.normal(0, 0.001)) % 400
            mark["azimuth"] = (azimuth + angle + rng.normal(0, 0.001)) % 400
            self.sights.insert(1, mark)
        if self.has("plumb_sight"):
            depth, hi = rng.uniform(10, 40), self.sights[-1]["hi"]
            truth["SHAFT"] = truth[last] - (0, 0, depth)
            length = depth + hi + rng.normal(0, 0.005)
            sight = {"from": last, "to": "SHAFT", "hi": hi, "ht": 0.0}
            self.sights.append(sight | {"zenith": 200.0, "slope_distance": length})
        if self.has("second_set_up"):
            station = last if rng.random() < 0.5 else self.stations[2]
            details = [self.detail(station) for _ in range(2)]
            self.set_up(station, [self.plan[station][0], *details])
        if self.has("danger_circle"):
            a, b, c = (complex(*truth[name][:2]) for name in self.control[:3])
            ratio = (c - a) / (b - a)
            centre = a + (b - a) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
            around = centre + (a - centre) * np.exp(1j * np.linspace(0, 6.2, 12))
            at = max(around, key=lambda one: min(abs(one - known) for known in (a, b, c)))
            at = centre + (at - centre) * rng.uniform(1.002, 1.01)
            self.set_up(self.place("R", (at.real, at.imag)), self.control[:3], lengths=False)
            self.job.clues["danger_circle"] = ["R"]

    def signed(self, low, high):
        return self.rng.choice((-1, 1)) * np.exp(self.rng.uniform(np.log(low), np.log(high)))

    def pick(self, mistake):
        """A sight between two stations, which the network checks."""
        tied = [s for s in self.sights if {s["from"], s["to"]} <= set(self.stations)]
        sight = tied[self.rng.integers(len(tied))]
        self.job.clues[mistake] = [sight["from"], sight["to"]]
        return sight

    def spoil(self):
        has, sights = self.has, self.sights
        constant = self.rng.choice((-0.0344, 0.0344, -0.03, 0.03, 0.0175)) * has("prism")
        factor = (1 + self.signed(60e-6, 400e-6) * has("scale")) / (FOOT if has("feet") else 1)
        length = next(name for name in LENGTHS if name in sights[0])
        if has("distance_blunder"):
            self.pick("distance_blunder")[length] += self.signed(0.08, 10)
        if has("direction_blunder"):
            sight = self.pick("direction_blunder")
            sight["direction"] = (sight["direction"] + self.signed(0.02, 10)) % 400
        if has("displaced_target"):  # In all its rounds.
            line, error = self.pick("displaced_target"), self.signed(0.03, 1)
            for sight in (s for s in sights if (s["from"], s["to"]) == (line["from"], line["to"])):
                sight["direction"] = (sight["direction"] + error) % 400
        if has("wrong_target"):
            sight = self.pick("wrong_target")
            others = [one for one in self.stations if one not in (sight["from"], sight["to"])]
            sight["to"] = self.job.clues["wrong_target"][1] = str(self.rng.choice(others))
            sight["wrong"] = True
        for sight in sights:
            if length in sight:
                sight[length] = (sight[length] + constant) * factor
            if has("elevation_angles") and "zenith" in sight:
                sight["zenith"] = (100 - sight["zenith"]) % 400
            if has("empty_target_height") and sight["to"] == self.plan[self.detail_station][-1]:
                del sight["ht"]
            for name in (name for name in ANGLES if name in sight):
                if has("degrees") or has("packed_degrees"):
                    sight[name] *= 0.9
                if has("packed_degrees"):
                    minutes, seconds = divmod(round(sight[name] * 3600, 1), 60)
                    sight[name] = minutes // 60 + minutes % 60 / 100 + seconds / 10_000

    def list_points(self):
        job, rng = self.job, self.rng
        listed = {name: job.truth[name].copy() for name in self.control}
        if self.has("bad_control"):
            name = job.clues["bad_control"] = [str(rng.choice(self.control))]
            listed[name[0]][rng.integers(2)] += self.signed(0.1, 2)
        if self.has("placeholders"):
            new = [name for name in self.stations if name not in self.control]
            listed |= {name: np.zeros(3) for name in new[1:]}
            listed[new[0]] = job.truth[self.plan[new[0]][0]]
        for name, at in listed.items():
            role = "fixed" if name in self.control else "new"
            job.points.append({"id": name, **dict(zip(("east", "north", "H"), at)), "role": role})

    def write(self):
        """With a row for each sight under English or Turkish headers, or one for each reading."""
        layout, rows = self.rng.integers(3), []
        for sight in self.sights:
            readings = {
                key: round(float(sight[key]), 5) for key in list(HEADERS)[4:] if key in sight
            }
            common = {
                key: sight[key] for key in list(HEADERS)[: 4 if self.spatial else 2] if key in sight
            }
            parts = [{"type": key, "value": value} for key, value in readings.items()]
            for number, part in enumerate(parts if layout == 2 else [readings]):
                rows.append(common | part)
                if number and self.has("written_once"):
                    rows[-1].pop("ht", None)
            if sight.get("wrong"):
                self.job.clues["wrong_row"] = [
                    str(len(rows) + 2 - (len(parts) if layout == 2 else 1))
                ]
        if self.has("written_once"):
            keys = [(row["from"], row.get("hi")) for row in rows]
            for row, key, before in zip(rows[1:], keys[1:], keys):
                if key[0] == before[0] and (key[1] == before[1] or None in (key[1], before[1])):
                    row["from"] = row["hi"] = None
        for row in rows:
            self.job.rows.append(
                {k if layout == 2 else HEADERS[k][layout]: v for k, v in row.items()}
            )


def _levelling_job(rng, mistakes):
    """A ladder of loops on four benchmarks, each section run forward and back."""
    job, has, count = Job(mistakes, levelling=True), set(mistakes).__contains__, rng.integers(4, 9)
    corners = (0, 1, 2 * count - 2, 2 * count - 1)
    names = [f"{'RS' if index in corners else 'P'}{index + 1}" for index in range(2 * count)]
    job.truth = {name: np.array([800 + rng.uniform(-4, 4)]) for name in names}
    job.points = [{"id": names[i], "H": job.truth[names[i]][0], "role": "fixed"} for i in corners]
    sections = [(i, i + 1) for i in range(0, 2 * count, 2)] + [
        (i, i + 2) for i in range(2 * count - 2)
    ]
    runs = []
    for pair in sections:
        length = rng.uniform(0.3, 1.5)
        for start, end in ([names[i] for i in way] for way in (pair, pair[::-1])):
            dh = job.truth[end][0] - job.truth[start][0] + rng.normal(0, 0.001 * length**0.5)
            runs.append([start, end, dh, length])
    if has("staff_blunder"):
        run = runs[rng.integers(len(runs))]
        run[2] += rng.choice((-1, 1)) * rng.choice((0.01, 0.1, 1.0))
        job.clues["staff_blunder"] = run[:2]
    if has("bad_benchmark"):
        point = job.points[rng.integers(4)]
        point["H"] += rng.choice((-1, 1)) * rng.uniform(0.02, 0.3)
        job.clues["bad_benchmark"] = [point["id"]]
    in_feet = has("level_feet") or has("level_unlabelled_feet")
    unit = " (ft)" if has("level_feet") else ""
    if has("level_feet"):
        for point in job.points:
            point["H"] /= FOOT
    for start, end, dh, length in runs:
        if has("level_book") and not in_feet:
            job.rows += _staff_readings(rng, start, end, dh, length)
        else:
            row = {"from": start, "to": end, "length_km": length}
            job.rows.append(row | {f"dh{unit}": round(dh / (FOOT if in_feet else 1), 5)})
    return job


def _staff_readings(rng, start, end, dh, length):
    """One row for each staff position. The turning points have no names."""
    steps = int(abs(dh) / 1.5) + 2
    backs = 2 + dh / steps / 2 + rng.uniform(-0.5, 0.5, steps)
    rows = [{"Nokta": start, "Geri": round(backs[0], 5)}]
    for step, back in enumerate(backs, 1):
        rows.append({"İleri": round(back - dh / steps, 5), "Mesafe": 1000 * length / steps})
        rows[-1] |= {"Geri": round(backs[step], 5)} if step < steps else {"Nokta": end}
    return rows
