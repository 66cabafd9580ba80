"""Campaigns at a slope in the mountains, from the simulator of mixed surveys."""

import numpy as np
from mixed_surveys import Survey

PILLARS = {"A": (0, 0, 1100), "B": (620, 40, 1160), "C": (580, 510, 1230), "D": (30, 470, 1140)}
PILLARS |= {"E": (300, -120, 1090)}
MARKS = {"1": (210, 190, 1130), "2": (390, 200, 1150), "3": (380, 340, 1175), "4": (220, 330, 1155)}
TYPES = {
    "space": ("direction", "zenith", "slope_distance"),
    "plane": ("direction", "distance"),
    "directions": ("direction",),
}


def visit(kinds, seed=0, moves=None, scale=0.0, **options):
    """`kinds` names any of TYPES, "gnss" and "levelling". Moves are east, north and up."""
    survey, names = Survey(seed, **options), [*PILLARS, *MARKS]
    for name, place in (PILLARS | MARKS).items():
        survey.add(name, *np.add(place, (moves or {}).get(name, 0)))
    lines = [
        (names[a], names[(a + step) % len(names)]) for a in range(len(names)) for step in (1, 3)
    ]
    for kind in kinds.split():
        if kind in TYPES:
            for station in PILLARS:
                survey.set_up(station, [one for one in names if one != station], TYPES[kind])
        for line in () if kind in TYPES else lines:
            (survey.baseline if kind == "gnss" else survey.level)(*line)
    for row in survey.observations:
        row["value (gon/m)"] *= 1 + scale * row["type"].endswith("distance")
    return survey


def together(visits, rough=1.0):
    """One survey with the field epoch, from a mapping of names to visits."""
    whole, random = Survey(), np.random.default_rng(0)
    first = next(iter(visits.values()))
    for name in first.truth:
        given = first.of(name, "east", "north", "h_ortho")
        given = {key: round(one + rough * random.uniform(-1, 1), 3) for key, one in given.items()}
        whole.points.append({"id": name, **given, "role": "datum" if name in PILLARS else "new"})
    for epoch, one in visits.items():
        for table in ("baselines", "observations", "levelling"):
            getattr(whole, table).extend({"epoch": epoch, **row} for row in getattr(one, table))
    return whole
