"""Whole GNSS jobs from a known truth, with the mistakes of real ones. Only numpy and pyproj.

Every station is in at least two sessions, and every baseline is checked by others. A mistake is
one that a sound method can find in its network, by a dense computation here: it adds at least
DETECTABLE² to vᵀPv, and SEPARABLE² of that remains when any other baseline, set-up or control
point is blamed instead. Only `antenna_twin` is exempt from the second condition.
"""

import zlib
from dataclasses import dataclass, field
from functools import cache
from itertools import combinations

import numpy as np
from pyproj import CRS, Transformer

DETECTABLE, SEPARABLE = 8.0, 5.0
LEAST_REDUNDANCY = 0.05
LEAST_DOF = 12
SECOND = np.radians(1 / 3600)
SYSTEMS = {"ED50": "EPSG:2321", "TUREF": "EPSG:5255"}
ED50_TO_GNSS = np.array([-84.1, -101.8, -129.7])
UP = np.array([0.0, 0.0, 1.0])


@dataclass
class Mistake:
    kind: str
    text: str
    rows: tuple = ()
    """The baselines that it spoils."""
    setup: tuple = ()
    """The station and the session."""
    control: tuple = ()
    """The control points that it spoils."""
    words: str = ""
    """What names a mistake that is nowhere in particular, as a regular expression."""
    ambiguous: bool = False
    """No method can place it, so none can mend it."""


@dataclass
class Job:
    """The control comes first among the stations."""

    datum: str
    ids: list
    truth: np.ndarray
    """(stations, 3) east, north and ellipsoidal height in the control's system."""
    h_ortho: np.ndarray
    gnss: np.ndarray
    """(stations, 3) geocentric in the GNSS frame."""
    horizons: np.ndarray
    """(stations, 3, 3) rows east, north, up."""
    ends: np.ndarray
    sessions: np.ndarray
    vectors: np.ndarray
    covariances: np.ndarray
    given: np.ndarray
    """(control, 3) as listed; the height is NaN for control in position only."""
    control_sigmas: np.ndarray
    """Of the true scatter in east, north and height, the geoid's waves included."""
    stated_sigma: float
    """0 for fixed control."""
    levelled: bool
    has_sessions: bool
    geoid_points: dict
    """A table of points with both heights, where the surveyor has a geoid; else None."""
    optimism: float = 1.0
    mistakes: list = field(default_factory=list)

    @property
    def crs(self):
        return SYSTEMS[self.datum]

    def points_table(self):
        count = len(self.given)
        table = {"id": self.ids[:count], "role": ["fixed"] * count}
        for name, values in zip(("east", "north", self.height_field), self.given.round(4).T):
            table[name] = [None if np.isnan(value) else value for value in values.tolist()]
        table["components"] = ["en" if np.isnan(h) else "enh" for h in self.given[:, 2]]
        if self.stated_sigma:
            table |= {f"sigma_{axis}": [self.stated_sigma] * count for axis in "enh"}
        return table

    def baselines_table(self):
        table = {"id": [baseline_id(row) for row in range(len(self.ends))]}
        table["from"], table["to"] = np.array(self.ids)[self.ends].T.tolist()
        table["dx"], table["dy"], table["dz"] = self.vectors.round(4).T.tolist()
        for i, j in zip(*np.triu_indices(3)):
            stated = self.covariances[:, i, j] / self.optimism**2
            table[f"c{'xyz'[i]}{'xyz'[j]}"] = stated.tolist()
        if self.has_sessions:
            table["session"] = [session_id(session) for session in self.sessions]
        return table

    @property
    def height_field(self):
        return "h_ortho" if self.levelled else "h_ell"

    def __str__(self):
        east, _, relief = np.ptp(self.truth, axis=0)
        return (
            f"{self.datum}, {len(self.ids)} stations over {east / 1e3:.0f} km, relief "
            f"{relief:.0f} m; {len(self.ends)} baselines in {self.sessions.max() + 1} sessions "
            f"({'with' if self.has_sessions else 'no'} field); {len(self.given)} control points, "
            f"{np.isfinite(self.given[:, 2]).sum()} with {self.height_field}, stated sigma "
            f"{self.stated_sigma}; {'a' if self.geoid_points else 'no'} geoid"
            + "".join(f"\n  {one.kind}: {one.text}" for one in self.mistakes)
        )


def baseline_id(row):
    return f"B{row + 1}"


def session_id(session):
    return f"S{session + 1}"


def make_job(kind, seed):
    """`kind` is "clean", one of MISTAKES, two joined by +, or "pairs" for any two."""
    rng = np.random.default_rng([seed, zlib.crc32(kind.encode())])
    kinds = [] if kind == "clean" else kind.split("+")
    if kind == "pairs":
        kinds = rng.choice([one for one in MISTAKES if one != "antenna_twin"], 2, False).tolist()
    # What changes the precision comes first, since it sets what can be detected.
    kinds.sort(key=lambda one: one not in ("old_control", "optimistic"))
    for _ in range(1000):
        job = _clean_job(rng)
        judge = _Judge(job)
        if judge.well_planned() and all(_commit(one, job, judge, rng) for one in kinds):
            return job
    raise ValueError(f"No network shows {kind}.")


def _commit(kind, job, judge, rng):
    for _ in range(10):
        if made := MISTAKES[kind](job, judge, rng):
            job.mistakes.append(Mistake(kind, **made))
            return True
    return False


# The truth and its measurement


@cache
def _geodesy(crs):
    """From the map to longitude and latitude, and from those to geocentric."""
    system = CRS(crs)
    shape = f"+a={system.ellipsoid.semi_major_metre} +rf={system.ellipsoid.inverse_flattening}"
    to_degrees = Transformer.from_crs(system, system.geodetic_crs, always_xy=True)
    return to_degrees, Transformer.from_pipeline(f"+proj=cart {shape}")


def _between(rng, low, high):
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def _signed(rng, low, high):
    return rng.choice([-1, 1]) * _between(rng, low, high)


def _level_direction(rng):
    azimuth = rng.uniform(0, 2 * np.pi)
    return np.array([np.sin(azimuth), np.cos(azimuth), 0.0])


def _clean_job(rng):
    count = round(_between(rng, 6, 60))
    control = int(rng.integers(3, min(12, count - 3) + 1))
    radius = min(_between(rng, 1000, 4000) * np.sqrt(count / np.pi), 15_000)
    datum, levelled = rng.choice(list(SYSTEMS)), rng.random() < 0.5
    offsets = radius * _layout(rng, count, control)
    plane = offsets + rng.uniform((430e3, 4150e3), (570e3, 4520e3))
    relief = min(rng.choice([10, 200, 800, 2000]), 0.4 * radius)
    truth = np.column_stack([plane, rng.uniform(50, 1000) + relief * rng.random(count)])

    to_degrees, to_space = _geodesy(SYSTEMS[datum])
    lon, lat = to_degrees.transform(*plane.T)
    horizons = _horizons(np.radians(lon), np.radians(lat))
    gnss = np.column_stack(to_space.transform(lon, lat, truth[:, 2]))
    if datum == "ED50":
        # A classical datum is turned about the vertical. Only ellipsoidal heights can tilt it much.
        tilt = 0.3 if levelled else 1.5
        turn = SECOND * rng.normal(0, (tilt, tilt, 2.0)) @ horizons[0]
        arms = gnss - gnss.mean(axis=0)
        gnss += ED50_TO_GNSS + rng.normal(0, 1, 3) + np.cross(turn, arms)
        gnss += rng.normal(0, 4e-6) * arms
    from_space = _geodesy(SYSTEMS["TUREF"])[1]
    geographic = np.column_stack(from_space.transform(*gnss.T, direction="INVERSE"))
    geoid = _geoid(rng, geographic[:, :2].mean(axis=0))
    undulations = geoid(geographic[:, :2])
    h_ortho = geographic[:, 2] - undulations

    stated = float(rng.choice([0, 0, 0, 0.01, 0.02]))
    given = np.column_stack([plane, h_ortho if levelled else truth[:, 2]])[:control]
    given += rng.normal(0, stated, given.shape)
    given[3:, 2][rng.random(control - 3) < rng.choice([0, 0, 0.4])] = np.nan
    sigmas = np.full(3, max(stated, 1e-3))
    if levelled:
        design = np.column_stack([np.ones(count), offsets])
        waves = undulations - design @ np.linalg.lstsq(design, undulations, rcond=None)[0]
        sigmas[2] = np.linalg.norm([sigmas[2], 1.5 * waves.std(), 0.02])

    ends, sessions = _plan(rng, offsets)
    vectors = gnss[ends[:, 1]] - gnss[ends[:, 0]]
    level = _between(rng, 0.002, 0.005) + rng.uniform(0.3, 1) * 1e-6 * np.linalg.norm(
        vectors, axis=1
    )
    shape = rng.uniform(0.8, 1.25, (len(ends), 3)) * (1, 1, rng.uniform(1.5, 3))
    roots = horizons[ends[:, 0]].transpose(0, 2, 1) * (level[:, None] * shape)[:, None, :]
    vectors += np.einsum("mij,mj->mi", roots, rng.normal(size=(len(ends), 3)))
    has_geoid = levelled and rng.random() < 0.5
    return Job(
        datum=str(datum),
        ids=[f"{'C' if station < control else 'P'}{station + 1}" for station in range(count)],
        truth=truth,
        h_ortho=h_ortho,
        gnss=gnss,
        horizons=horizons,
        ends=ends,
        sessions=sessions,
        vectors=vectors,
        covariances=roots @ roots.transpose(0, 2, 1),
        given=given,
        control_sigmas=sigmas,
        stated_sigma=stated,
        levelled=levelled,
        has_sessions=rng.random() < 0.75,
        geoid_points=_geoid_points(rng, geoid, geographic[:, :2]) if has_geoid else None,
    )


def _layout(rng, count, control):
    """In the unit circle, no two close together, and the first three or four around the rest."""
    ring = min(control, 4)
    angles = 2 * np.pi * (rng.random() + (np.arange(ring) + rng.uniform(-0.15, 0.15, ring)) / ring)
    places = np.column_stack([np.cos(angles), np.sin(angles)]) * rng.uniform(0.9, 1.1, (ring, 1))
    while len(places) < count:
        place = rng.uniform(-1, 1, 2)
        if place @ place < 1 and np.linalg.norm(places - place, axis=1).min() > count**-0.5:
            places = np.vstack([places, place])
    return places


def _horizons(lon, lat):
    east = np.column_stack([-np.sin(lon), np.cos(lon), np.zeros(len(lon))])
    up = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    return np.stack([east, np.cross(up, east), up], axis=1)


def _geoid(rng, centre):
    """N of longitude and latitude: a slope of some cm/km, and waves 15 to 80 km long."""
    mean, slope = rng.uniform(28, 40), rng.normal(0, 0.025, 2)
    lengths = rng.uniform(15, 80, 6)
    numbers = np.array([2 * np.pi / length * _level_direction(rng)[:2] for length in lengths])
    heights = _between(rng, 1e-4, 8e-4) * lengths
    phases = rng.uniform(0, 2 * np.pi, 6)

    def undulations(degrees):
        kilometres = (degrees - centre) * (86, 111)
        return mean + kilometres @ slope + np.sin(kilometres @ numbers.T + phases) @ heights

    return undulations


def _geoid_points(rng, geoid, stations):
    side = int(rng.integers(4, 8))
    cells = np.mgrid[:side, :side].reshape(2, -1).T + rng.uniform(-0.2, 0.2, (side**2, 2))
    degrees = stations.min(axis=0) + np.ptp(stations, axis=0) * (1.4 * cells / (side - 1) - 0.2)
    h_ell = 1000 + geoid(degrees) + rng.normal(0, 0.01, side**2)
    return {
        "id": [f"G{number}" for number in range(side**2)],
        "lon": degrees[:, 0].tolist(),
        "lat": degrees[:, 1].tolist(),
        "h_ell": h_ell.tolist(),
        "h_ortho": [1000.0] * side**2,
    }


def _plan(rng, plane):
    """Sessions of neighbours, each tied to an earlier one, until all have had their visits."""
    count = len(plane)
    receivers = int(rng.integers(3, min(6, count - 2) + 1))
    pattern = rng.choice(["star", "chain", "ring", "all" if receivers < 5 else "ring"])
    distances = np.linalg.norm(plane[:, None] - plane, axis=2)
    wanted = 2 + (rng.random(count) < rng.uniform(0.2, 1))
    visits, together = np.zeros(count, int), np.zeros((count, count))
    ends, sessions = [], []
    while (visits < wanted).any():
        seen = np.flatnonzero(visits) if visits.any() else np.array([0])
        due = np.flatnonzero(visits < wanted)
        first = due[np.argmin(distances[np.ix_(due, seen)].min(axis=1) + rng.random(len(due)))]
        members = [first]
        while len(members) < receivers:
            costs = distances[members].mean(axis=0) * (1 + together[members].sum(axis=0))
            costs *= np.where(visits < wanted, 1, 2) * rng.uniform(0.8, 1.2, count)
            costs[members] = np.inf
            members.append(int(costs.argmin()))
        together[np.ix_(members, members)] += 1
        visits[members] += 1
        members = rng.permutation(members).tolist()
        pairs = {
            "star": [(members[0], rover) for rover in members[1:]],
            "chain": list(zip(members, members[1:])),
            "ring": list(zip(members, members[1:] + members[:1])),
            "all": list(combinations(members, 2)),
        }[pattern]
        sessions += [sessions[-1] + 1 if sessions else 0] * len(pairs)
        ends += pairs
    return np.array(ends), np.array(sessions)


# What can be found


class _Judge:
    """Dense least squares on the true plan. Errors are vectors over all observed components."""

    def __init__(self, job):
        self.job, rows = job, np.arange(len(job.ends))
        self.incidence = np.zeros((len(rows), len(job.ids)))
        self.incidence[rows, job.ends[:, 0]], self.incidence[rows, job.ends[:, 1]] = -1, 1
        self.sessions = job.sessions.copy()
        self.setups = sorted(
            {(int(s), int(k)) for pair, k in zip(job.ends, job.sessions) for s in pair}
        )
        weights = np.zeros((len(rows), 3, len(rows), 3))
        weights[rows, :, rows, :] = np.linalg.inv(job.covariances)
        self.weights = weights.reshape(3 * len(rows), -1)
        design = np.kron(self.incidence, np.eye(3))
        self.positions = np.linalg.pinv(design.T @ self.weights @ design, 1e-10, hermitian=True)
        self.misfit = _without(self.weights, design)
        self.spoiled = np.zeros(len(rows))

    def well_planned(self):
        rows, stations = self.incidence.shape
        checked = (np.diag(self.misfit) / np.diag(self.weights)).min() > LEAST_REDUNDANCY
        connected = np.linalg.matrix_rank(self.incidence) == stations - 1
        return checked and connected and 3 * (rows - stations + 1) >= LEAST_DOF

    def signs(self, station, session):
        return self.incidence[:, station] * (self.sessions == session)

    def baseline_factor(self, signs, errors, separable=True):
        """By how much `errors` (rows, 3) must grow to be found, once earlier ones are out."""
        rows, stations = self.incidence.shape
        spoiled = (signs != 0) | (self.spoiled != 0)
        if (signs * self.spoiled).any() or 3 * (rows - spoiled.sum() - stations + 1) < LEAST_DOF:
            return np.inf
        misfit = _without(self.misfit, np.kron(np.eye(rows)[:, self.spoiled != 0], np.eye(3)))
        rivals = [*np.eye(rows), *(self.signs(*setup) for setup in self.setups)]
        # To blame the same baselines, or a set-up with them, is no wrong answer.
        rivals = [one for one in rivals if not one[signs != 0].all()] if separable else []
        return _factor(misfit, errors.ravel(), rivals)

    def control_factor(self, points, errors):
        """The same for (control, 3) errors, with the datum's seven parameters unknown."""
        job, count = self.job, len(self.job.given)
        earlier = [point for one in job.mistakes for point in one.control]
        old = any(one.kind == "old_control" for one in job.mistakes)
        if set(points) & set(earlier) or count - len(earlier) - len(points) < (5 if old else 3):
            return np.inf
        local = np.zeros((count, 3, len(job.ids), 3))
        local[range(count), :, range(count), :] = job.horizons[:count]
        local = local.reshape(3 * count, -1)
        covariance = local @ self.positions @ local.T + np.diag(
            np.tile(job.control_sigmas**2, count)
        )
        arms = (job.truth[:count] - job.truth[:count].mean(axis=0)) * (1e-4, 1e-4, 0)
        motions = [np.tile(axis, (count, 1)) for axis in np.eye(3)]
        motions += [arms, *(np.cross(axis, arms) for axis in np.eye(3))]
        unknown = np.isnan(job.given)
        unknown[earlier] = True
        free = np.column_stack([*map(np.ravel, motions), np.eye(3 * count)[:, unknown.ravel()]])
        misfit = _without(np.linalg.inv(covariance), free)
        rivals = [
            np.eye(count)[:, list(group)]
            for group in combinations(range(count), len(points))
            if set(group) != set(points)
        ]
        return _factor(misfit, np.nan_to_num(errors).ravel(), rivals)


def _without(weights, columns):
    """The matrix of vᵀPv once these columns are unknowns."""
    if not columns.size:
        return weights
    weighted = weights @ columns
    return weights - weighted @ _inverse(columns.T @ weighted) @ weighted.T


def _inverse(normal):
    """Weights here are 1 to 10⁶ per m², so anything far below that is a defect."""
    values, axes = np.linalg.eigh(normal)
    return axes[:, values > 1e-3] / values[values > 1e-3] @ axes[:, values > 1e-3].T


def _factor(misfit, errors, rivals):
    pull = misfit @ errors
    whole = errors @ pull
    left = whole
    for rival in rivals:
        rival = rival.reshape(len(rival), -1)
        touched = np.repeat(rival.any(axis=1), 3)
        columns = np.kron(rival[rival.any(axis=1)], np.eye(3))
        part = columns.T @ pull[touched]
        normal = columns.T @ misfit[np.ix_(touched, touched)] @ columns
        left = min(left, whole - part @ _inverse(normal) @ part)
    if whole < 0.1 * (errors @ errors) or left < 0.02 * whole:
        return np.inf
    return max(DETECTABLE / np.sqrt(whole), SEPARABLE / np.sqrt(left))


# The mistakes. Each changes the job and gives the fields of its `Mistake`; None if it would hide.


def _spoil(job, judge, signs, error, largest, separable=True):
    """Add `error`, made larger if need be, but not beyond `largest`. Gives the factor."""
    factor = max(judge.baseline_factor(signs, np.outer(signs, error), separable), 1)
    if factor * np.linalg.norm(error) > largest:
        return None
    job.vectors += factor * np.outer(signs, error)
    judge.spoiled += np.abs(signs)
    return factor


def _pick_setup(job, judge, rng):
    """Without sessions, only a minority of a station's baselines can be told to be the bad ones."""
    station, session = judge.setups[rng.integers(len(judge.setups))]
    signs = judge.signs(station, session)
    minority = 2 * np.count_nonzero(signs) < np.count_nonzero(judge.incidence[:, station])
    return station, session, signs if job.has_sessions or minority else None


def _at_setup(job, judge, rng, local, largest, twin=False):
    station, session, signs = _pick_setup(job, judge, rng)
    if signs is None or (twin and sum(one == station for one, _ in judge.setups) != 2):
        return None
    if factor := _spoil(job, judge, signs, local @ job.horizons[station], largest, not twin):
        where = f"{job.ids[station]} in {session_id(session)}"
        return {
            "text": f"{where} is off by {(factor * local).round(3)} m, in {_names(signs)}",
            "rows": tuple(np.flatnonzero(signs)),
            "setup": (station, session),
            "ambiguous": twin,
        }


def _names(signs):
    return ", ".join(map(baseline_id, np.flatnonzero(signs)))


def _antenna(job, judge, rng):
    return _at_setup(job, judge, rng, _signed(rng, 0.05, 2) * UP, 2)


def _antenna_twin(job, judge, rng):
    """At a station with two set-ups, either of which may be the wrong one."""
    return _at_setup(job, judge, rng, _signed(rng, 0.05, 2) * UP, 2, twin=True)


def _centring(job, judge, rng):
    return _at_setup(job, judge, rng, _between(rng, 0.03, 0.5) * _level_direction(rng), 0.5)


def _one_row(job, rng):
    row = int(rng.integers(len(job.ends)))
    return row, np.eye(len(job.ends))[row]


def _in_baseline(job, judge, rng, error, largest):
    row, signs = _one_row(job, rng)
    if factor := _spoil(job, judge, signs, error, largest):
        return {"text": f"{_names(signs)} is off by {(factor * error).round(3)} m", "rows": (row,)}


def _component(job, judge, rng):
    return _in_baseline(job, judge, rng, _signed(rng, 0.05, 100) * rng.permutation(UP), 100)


def _wrong_fix(job, judge, rng):
    """Wrong ambiguities: decimetres in any direction."""
    return _in_baseline(job, judge, rng, rng.normal(0, 0.12, 3), 1)


def _reversed(job, judge, rng):
    row, signs = _one_row(job, rng)
    if _spoil(job, judge, signs, -2 * job.vectors[row], 1e6):
        return {"text": f"{_names(signs)} is reversed", "rows": (row,)}


def _rename(job, judge, rng, station, signs):
    """The network that is left must stand without these baselines."""
    wrong = int(rng.integers(len(job.ids)))
    rows = np.flatnonzero(signs)
    errors = np.outer(signs, job.gnss[station] - job.gnss[wrong])
    if wrong in job.ends[rows] or judge.baseline_factor(signs, errors) > 1:
        return None
    job.ends[rows] = np.where(job.ends[rows] == station, wrong, job.ends[rows])
    judge.spoiled += np.abs(signs)
    text = f"{job.ids[station]} is called {job.ids[wrong]} in {_names(signs)}"
    return {"text": text, "rows": tuple(rows)}


def _wrong_name(job, judge, rng):
    row, signs = _one_row(job, rng)
    return _rename(job, judge, rng, rng.choice(job.ends[row]), signs)


def _wrong_setup_name(job, judge, rng):
    """The name was typed into the receiver, so all baselines of that set-up have it."""
    station, _, signs = _pick_setup(job, judge, rng)
    return None if signs is None else _rename(job, judge, rng, station, signs)


def _in_control(job, judge, rng, error_of, largest=1e8):
    point = int(rng.integers(len(job.given)))
    errors = np.zeros(job.given.shape)
    errors[point] = error_of(job.given[point])
    if np.isnan(errors).any() or (errors[point, 2] and np.isnan(job.given[point, 2])):
        return None
    factor = max(judge.control_factor([point], errors), 1)
    if factor * np.linalg.norm(errors) > largest:
        return None
    job.given += factor * errors
    text = f"{job.ids[point]} is listed {(factor * errors[point]).round(3)} m off"
    return {"text": text, "control": (point,)}


def _control_position(job, judge, rng):
    return _in_control(job, judge, rng, lambda _: _between(rng, 0.08, 3) * _level_direction(rng), 5)


def _control_height(job, judge, rng):
    """Among levelled heights the geoid, which the judge knows, can hide decimetres."""
    least = 1.5 if job.levelled else 0.1
    return _in_control(job, judge, rng, lambda _: _signed(rng, least, 3) * UP, 5)


def _control_digit(job, judge, rng):
    """A mistyped digit of an easting or a northing."""
    error = rng.choice([-1, 1]) * rng.integers(1, 10) * 10.0 ** rng.integers(1, 4)
    return _in_control(job, judge, rng, lambda _: error * np.eye(3)[rng.integers(2)])


def _control_height_type(job, judge, rng):
    """One height is of the other type, or is 0 for unknown."""
    other_type, zero = 36.0 if job.levelled else -36.0, rng.random() < 0.3
    return _in_control(job, judge, rng, lambda given: (-given[2] if zero else other_type) * UP)


def _control_swapped(job, judge, rng):
    pair = rng.choice(len(job.given), 2, replace=False)
    errors = np.zeros(job.given.shape)
    errors[pair] = job.given[pair[::-1]] - job.given[pair]
    if judge.control_factor(pair.tolist(), errors) > 1:
        return None
    job.given[pair] = job.given[pair[::-1]]
    return {"text": " and ".join(job.ids[one] for one in pair), "control": tuple(pair.tolist())}


def _old_control(job, judge, rng):
    if len(job.given) < 5:
        return None
    scatter = _between(rng, 0.05, 0.2)
    job.given += rng.normal(0, scatter, job.given.shape)
    job.control_sigmas = np.hypot(job.control_sigmas, scatter)
    return {"text": f"the control scatters by {scatter:.3f} m", "words": r"scatter\w*|less precise"}


def _optimistic(job, judge, rng):
    job.optimism = _between(rng, 3, 20)
    return {"text": f"sigmas {job.optimism:.1f} times too small", "words": "optimistic|too small"}


MISTAKES = {
    "antenna": _antenna,
    "antenna_twin": _antenna_twin,
    "centring": _centring,
    "component": _component,
    "wrong_fix": _wrong_fix,
    "reversed": _reversed,
    "wrong_name": _wrong_name,
    "wrong_setup_name": _wrong_setup_name,
    "control_position": _control_position,
    "control_height": _control_height,
    "control_digit": _control_digit,
    "control_height_type": _control_height_type,
    "control_swapped": _control_swapped,
    "old_control": _old_control,
    "optimistic": _optimistic,
}
KINDS = ["clean", *MISTAKES, "pairs"]
