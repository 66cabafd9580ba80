"""The stochastic model of GNSS baselines: scaling, centring, and a default precision."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...arrays import Floats, Ints
from ...messages import Caution, InputError, Message
from ...records.checked import BaselineRecords, CrossCovariances


class Correlations(IntEnum):
    """Which of the given covariances between baselines are used."""

    ALL = 0
    WITHIN_SESSIONS = 1
    NONE = 2


@dataclass(frozen=True)
class BaselineModel:
    """Scales multiply the given sigmas. Sigmas of a constant and a ppm part add linearly."""

    horizontal_scale: float = 1.0
    vertical_scale: float = 1.0
    centring: float = 0.0
    """Sigma of one set-up in east and in north; a baseline has two."""
    antenna_height: float = 0.0
    horizontal_sigma: float = 0.005
    """For baselines without a covariance, as are the next three."""
    horizontal_ppm: float = 1.0
    vertical_sigma: float = 0.010
    vertical_ppm: float = 2.0
    correlations: Correlations = Correlations.ALL


@dataclass(frozen=True)
class WeighedBaselines:
    covariances: Floats
    cross: CrossCovariances | None
    notes: list[Message]


def weigh_baselines(
    baselines: BaselineRecords,
    starts: Ints,
    ends: Ints,
    horizons: Floats,
    model: BaselineModel,
) -> WeighedBaselines:
    """Final geocentric covariances.

    `starts` and `ends` number the stations; `horizons` (n, 3, 3) are each baseline's local axes.
    """
    if min(model.horizontal_scale, model.vertical_scale) <= 0:
        raise InputError("The scale factors of the sigmas must be greater than zero.")
    covariances, cross = baselines.covariances, _chosen_cross(baselines, model.correlations)
    if (model.horizontal_scale, model.vertical_scale) != (1.0, 1.0):
        scaling = _in_horizon(horizons, model.horizontal_scale, model.vertical_scale)
        covariances, cross = scale_covariances(covariances, cross, scaling)

    notes = []
    missing = np.isnan(covariances[:, 0, 0])
    if missing.any():
        covariances = covariances.copy()
        covariances[missing] = _default(baselines.vectors[missing], horizons[missing], model)
        notes.append(_default_note(int(missing.sum()), model))
        if missing.all() and (model.horizontal_scale, model.vertical_scale) != (1.0, 1.0):
            notes.append(
                Caution(
                    "The factors for the sigmas have no effect, because no baseline has a "
                    "covariance. Change the default sigmas in mm + ppm instead."
                )
            )

    if model.centring or model.antenna_height:
        set_up = _in_horizon(horizons, model.centring**2, model.antenna_height**2)
        covariances = covariances + 2 * set_up
        if cross is not None:
            cross = _with_shared_set_ups(cross, baselines.sessions, starts, ends, set_up)
    return WeighedBaselines(covariances, cross, notes)


def scale_covariances(
    covariances: Floats, cross: CrossCovariances | None, scaling: Floats
) -> tuple[Floats, CrossCovariances | None]:
    """D C Dᵀ for a block diagonal D of symmetric (n, r, r) blocks."""
    if cross is not None:
        blocks = scaling[cross.first] @ cross.blocks @ scaling[cross.second]
        cross = CrossCovariances(cross.first, cross.second, blocks)
    return scaling @ covariances @ scaling, cross


def _in_horizon(horizons: Floats, horizontal: Floats | float, vertical: Floats | float) -> Floats:
    """The geocentric matrices that are diag(horizontal, horizontal, vertical) in the horizon."""
    up = horizons[:, 2, :, None] * horizons[:, 2, None, :]
    shape = (-1, 1, 1)
    return np.reshape(horizontal, shape) * (np.eye(3) - up) + np.reshape(vertical, shape) * up


def _default(vectors: Floats, horizons: Floats, model: BaselineModel) -> Floats:
    lengths = np.linalg.norm(vectors, axis=1)
    horizontal = model.horizontal_sigma + 1e-6 * model.horizontal_ppm * lengths
    vertical = model.vertical_sigma + 1e-6 * model.vertical_ppm * lengths
    if (horizontal <= 0).any() or (vertical <= 0).any():
        raise InputError(
            "Some baselines have no covariance, and the default precision is zero. "
            "Give a default in mm + ppm."
        )
    return _in_horizon(horizons, horizontal**2, vertical**2)


def _default_note(count: int, model: BaselineModel) -> Message:
    return Message(
        "Baselines without a covariance: {count}. They were given {horizontal:g} mm + "
        "{horizontal_ppm:g} ppm horizontally and {vertical:g} mm + {vertical_ppm:g} ppm "
        "vertically.",
        count=count,
        horizontal=1e3 * model.horizontal_sigma,
        horizontal_ppm=model.horizontal_ppm,
        vertical=1e3 * model.vertical_sigma,
        vertical_ppm=model.vertical_ppm,
    )


def _chosen_cross(baselines: BaselineRecords, choice: Correlations) -> CrossCovariances | None:
    cross = baselines.cross
    if cross is None or choice == Correlations.NONE:
        return None
    if choice == Correlations.ALL:
        return cross
    sessions = np.array(baselines.sessions)
    if (sessions == "").all():
        raise InputError(
            "{layer} names no sessions, so correlations cannot be limited to them. "
            "Add a 'session' field, or use all correlations.",
            layer=baselines.source,
        )
    keep = (sessions[cross.first] == sessions[cross.second]) & (sessions[cross.first] != "")
    return CrossCovariances(cross.first[keep], cross.second[keep], cross.blocks[keep])


def _with_shared_set_ups(
    cross: CrossCovariances, session_names: list[str], starts: Ints, ends: Ints, set_up: Floats
) -> CrossCovariances:
    """Correlated baselines of one session share the set-up at a common station."""
    first, second, sessions = cross.first, cross.second, np.array(session_names)
    shared = (
        (starts[first] == starts[second]).astype(float)
        + (ends[first] == ends[second])
        - (starts[first] == ends[second])
        - (ends[first] == starts[second])
    ) * ((sessions[first] == sessions[second]) & (sessions[first] != ""))
    added = shared[:, None, None] * (set_up[first] + set_up[second]) / 2
    return CrossCovariances(first, second, cross.blocks + added)
