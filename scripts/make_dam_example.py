"""Write the synthetic example in examples/dam (EPSG:5255): four campaigns at an embankment dam.

The crest creeps downstream and settles, most in the middle. The pillar P5 slides after the second
campaign, the free station S1 is set up anew each time, and one distance of 2023 is 30 mm wrong.
"""

import numpy as np
from make_terrestrial_examples import GON, write

ORIGIN = np.array([499_000.0, 4_430_000.0, 0.0])
RADIUS, REFRACTION = 6_371_000.0, 0.13
DATES = ("2021-05-11", "2022-05-17", "2023-05-09", "2024-05-14")
PILLARS = {
    "P1": (-290, 60, 968),
    "P2": (300, 75, 972),
    "P3": (-245, -170, 951),
    "P4": (-70, -300, 921),
    "P5": (255, -150, 948),
    "P6": (110, -310, 926),
}
MARKS = {f"K{n + 1}": (60 * n - 180, 0, 960) for n in range(7)}
MARKS |= {f"B{n + 1}": (60 * n - 120, -62, 935) for n in range(5)}
MARKS |= {f"T{n + 1}": (60 * n - 60, -125, 910) for n in range(3)}
SLIDE = np.array([-0.006, -0.004, -0.003])
SIGMAS = {"direction": 0.0003, "zenith": 0.0004, "slope_distance": 0.0007}


def movement(name, campaign):
    """East, north and up since the first campaign."""
    if name == "P5":
        return SLIDE * (campaign > 1)
    if name not in MARKS:
        return np.zeros(3)
    east, _, height = MARKS[name]
    share = max(1 - (east / 180) ** 2, 0) * (height - 910) / 50
    return campaign * share * np.array([0, -0.003, -0.004])


def readings(start, end):
    """On a sphere: near the central meridian the grid has its scale."""
    east, north, rise = end - start
    angle, far = np.hypot(east, north) / RADIUS, RADIUS + end[2]
    along, up = far * np.sin(angle), rise - 2 * far * np.sin(angle / 2) ** 2
    return {
        "direction": np.arctan2(east, north) / GON,
        "zenith": (np.arctan2(along, up) - REFRACTION * angle / 2) / GON,
        "slope_distance": np.hypot(along, up),
    }


def write_dam(rng):
    places = {name: ORIGIN + at for name, at in (PILLARS | MARKS).items()}
    rows = [
        (name, *(f"{one:.1f}" for one in at), "datum" if name in PILLARS else "new")
        for name, at in places.items()
    ]
    write("dam", "points.csv", "id east north h_ell role", rows)

    rows = []
    for campaign, date in enumerate(DATES):
        truth = {name: at + movement(name, campaign) for name, at in places.items()}
        truth["S1"] = ORIGIN + (15 + 2 * campaign, -215 - campaign, 905)
        for station in ("P3", "P4", "P5", "P6", "S1", "P1"):
            zero = rng.uniform(0, 400)
            for target in (one for one in places if one != station):
                if station in ("P1", "P6") and target[0] in "BT":
                    continue
                values = readings(truth[station], truth[target])
                values = {kind: one + rng.normal(0, SIGMAS[kind]) for kind, one in values.items()}
                values["direction"] = (values["direction"] - zero) % 400
                values["slope_distance"] += 0.03 * ((campaign, station, target) == (2, "P4", "K3"))
                for kind, value in values.items():
                    text = f"{value:.{4 if kind == 'slope_distance' else 5}f}"
                    rows.append((date[:4], date, station, target, kind, text, SIGMAS[kind]))
    write("dam", "observations.csv", "epoch date from to type value sigma", rows)


if __name__ == "__main__":
    write_dam(np.random.default_rng(2))
