"""Traverses and rounds with a known truth, and their checks. Angles are gon."""

import networks
import numpy as np
from surveys import ANGULAR, POLAR, Survey

from nirengi.core.checks.terrestrial.procedure import check_terrestrial
from nirengi.core.checks.terrestrial.settings import TerrestrialCheckSettings


def check(survey, crs=None, points=None, unit=0, **settings):
    points = survey.point_rows() if points is None else points
    return check_terrestrial(
        networks.points(points, crs) if points else None,
        networks.observations(survey.rows, unit),
        TerrestrialCheckSettings(**settings),
    )


def along(survey, names, kinds=POLAR):
    """Set up on all but the first and the last, and sight both neighbours."""
    for back, station, fore in zip(names, names[1:], names[2:]):
        survey.set_up(station, [back, fore], [kind for kind in kinds if kind != "angle"])
        if "angle" in kinds:
            survey.measure(station, fore, "angle", back=back)
    return survey


def ring(count=7, kinds=POLAR, fixed=(), **options):
    survey = Survey(**options)
    for index in range(count):
        at = survey.rng.uniform(200, 300) * np.exp(2j * np.pi * index / count)
        survey.point(index, at.real, at.imag, 3 * index, "fixed" if index in fixed else None)
    return along(survey, [str(index % count) for index in range(-1, count + 1)], kinds)


def spoil(survey, start, end, kind, amount, field="value"):
    """Add to the rows of one sight, and give their ids."""
    ids = []
    for number, row in enumerate(survey.rows, 1):
        if (row["from"], row["to"], row["type"]) == (str(start), str(end), kind):
            row[field] += amount
            row["value"] %= 400 if kind in ANGULAR else np.inf
            ids.append(str(number))
    assert ids
    return ids


def in_rounds(survey, count=4, shift=0.0, collimation=0.0, index=0.0, sigmas=(0.0004, 0.0005)):
    """Read each set-up's rows in rounds of two faces, about the values that they have."""
    setups = {}
    for row in survey.rows:
        setups.setdefault(row["from"], []).append(row)
    survey.rows = []
    for rows in setups.values():
        zeniths = {row["to"]: row["value"] for row in rows if row["type"] == "zenith"}
        for number, face, row in ((n, f, r) for n in range(count) for f in (1, 2) for r in rows):
            kind, side = row["type"], 3 - 2 * face
            value = row["value"] + survey.rng.normal(0, sigmas[kind not in ANGULAR])
            if kind == "direction":
                lean = collimation / np.sin(zeniths.get(row["to"], 100) * networks.GON)
                value = (value + number * shift + side * lean + 200 * (face - 1)) % 400
            elif kind == "zenith":
                value = (side * (value + side * index)) % 400
            named = {"set": str(number + 1)} if shift else {}
            survey.rows.append({**row, **named, "value": float(value), "face": face, "sigma": None})
    return survey
