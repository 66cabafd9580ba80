"""A textbook dense adjustment of a `surveys.Survey`, with numerical derivatives."""

from dataclasses import dataclass

import numpy as np
from surveys import ANGULAR

AXES = {"height_difference": (2,), "slope_distance": (0, 1, 2), "zenith": (0, 1, 2)}


@dataclass
class DenseSurvey:
    values: dict
    """By (station, axis), ("zero", station, set) or "scale"; likewise `sigmas`, a priori."""
    sigmas: dict
    v: np.ndarray
    vtpv: float
    dof: int
    defect: int
    redundancy: np.ndarray
    adjusted_sigmas: np.ndarray
    qxx: np.ndarray

    def table(self, figures, ids, axes):
        return np.array([[figures.get((name, axis), np.nan) for axis in axes] for name in ids])


def dense_survey(survey, held=None, weighted=None, datum=None, scale=False, rows=None):
    """`held` and `datum` are sets of (station, axis); `weighted` maps them to value and sigma.

    By default the fixed points are held. A defect is settled by the least squared distance of the
    `datum` coordinates, by default all, from the truth.
    """
    rows, weighted = survey.rows if rows is None else rows, weighted or {}
    start = {}
    for row in rows:
        for name in filter(None, (row["from"], row["to"], row.get("back"))):
            start |= {(name, a): survey.truth[name][a] for a in AXES.get(row["type"], (0, 1))}
    coordinates = list(start)
    if held is None:
        held = {key for key in coordinates if survey.roles.get(key[0]) == "fixed"} - set(weighted)
    for row in (row for row in rows if row["type"] == "direction"):
        start[_zero(row)] = survey.value(row, survey.truth) - row["value"]
    if scale:
        start["scale"] = 0.0
    keys = [key for key in start if key not in held]

    def misclosures(corrections):
        state = start | {key: start[key] + step for key, step in zip(keys, corrections)}
        at = {
            name: np.array([state.get((name, axis), true[axis]) for axis in range(3)])
            for name, true in survey.truth.items()
        }
        found = [_misclosure(row, survey.value(row, at), state) for row in rows]
        return np.array(found + [state[key] - value for key, (value, _) in weighted.items()])

    sigmas = np.array([row["sigma"] for row in rows] + [sigma for _, sigma in weighted.values()])
    defining = np.array([key in (coordinates if datum is None else datum) for key in keys])
    x, steps = (
        np.zeros(len(keys)),
        np.diag([2.0 ** -(20 if key == "scale" else 10) for key in keys]),
    )
    for _ in range(3):
        design = np.column_stack(
            [(misclosures(x + step) - misclosures(x - step)) / (2 * step.sum()) for step in steps]
        )
        qxx, null = _inverse(design / sigmas[:, None], defining)
        x = x - qxx @ design.T @ (misclosures(x) / sigmas**2)
    v, adjusted = misclosures(x), np.einsum("ij,jk,ik->i", design, qxx, design)
    return DenseSurvey(
        values=start | {key: start[key] + step for key, step in zip(keys, x)},
        sigmas=dict.fromkeys(held, 0.0) | dict(zip(keys, np.sqrt(np.abs(np.diag(qxx))))),
        v=v,
        vtpv=float(np.sum((v / sigmas) ** 2)),
        dof=len(v) - len(keys) + null,
        defect=null,
        redundancy=1 - adjusted / sigmas**2,
        adjusted_sigmas=np.sqrt(adjusted),
        qxx=qxx,
    )


def _zero(row):
    return "zero", row["from"], row.get("set")


def _misclosure(row, computed, state):
    if row["type"] == "direction":
        computed -= state[_zero(row)]
    if row["type"] in ("distance", "slope_distance"):
        computed /= 1 + state.get("scale", 0.0)
    difference = computed - row["value"]
    return (difference + 200) % 400 - 200 if row["type"] in ANGULAR else difference


def _inverse(design, defining):
    """The cofactors, S-transformed to the defining unknowns, and the defect."""
    norms = np.linalg.norm(design, axis=0)
    norms[norms == 0] = 1.0
    _, sizes, directions = np.linalg.svd(design / norms)
    rank, directions = int((sizes > 1e-7).sum()), directions / norms
    qxx = directions[:rank].T / sizes[:rank] ** 2 @ directions[:rank]
    null = directions[rank:].T
    transform = np.eye(len(qxx)) - null @ np.linalg.solve(
        null.T * defining @ null, null.T * defining
    )
    return transform @ qxx @ transform.T, null.shape[1]
