"""Seeded campaigns with known movements, and a dense joint adjustment to compare with."""

import copy

import networks
import numpy as np
import surveys
from dense_survey import dense_survey

from nirengi.core.adjustment.procedure import adjust
from nirengi.core.adjustment.terrestrial import adjust_terrestrial
from nirengi.core.deformation.campaign import Campaign
from nirengi.core.deformation.comparison import Monitoring, compare_campaigns
from nirengi.core.engine.datum import DatumKind
from nirengi.core.network.gnss.build import gnss_network
from nirengi.core.quality.settings import Settings

FREE = Settings(DatumKind.TOTAL_TRACE)
WHOLE = (True, True, True)


def compare(campaigns, reference=(), **options):
    return compare_campaigns(
        campaigns, Monitoring(dict.fromkeys(map(str, reference), WHOLE), **options)
    )


def by_id(comparison, interval=None):
    """Each point's row in the displacements of an interval, and those displacements."""
    shifts = (interval or comparison.last).displacements
    return {name: row for row, name in enumerate(comparison.names(shifts.points))}, shifts


def again(survey, moves=None, seed=1, keep=lambda row: True, noise=1.0):
    """The same sights once more, after some points have moved by (east, north, up)."""
    later = surveys.Survey(seed, noise)
    later.truth, later.roles = copy.deepcopy(survey.truth), dict(survey.roles)
    for name, move in (moves or {}).items():
        later.truth[str(name)] += move
    zeros = {name: later.rng.uniform(0, 400) for name in later.truth}
    for row in filter(keep, survey.rows):
        more = {key: row[key] for key in row if key not in ("from", "to", "type", "value")}
        zero = zeros[row["from"]] * (row["type"] == "direction")
        later.measure(row["from"], row["to"], row["type"], zero, **more)
    return later


def campaign_of(survey, name="", year=np.nan, listed=True):
    rows = [
        {"id": one, **dict(zip(surveys.FIELDS, np.round(at, 1).tolist()))}
        for one, at in survey.truth.items()
    ]
    points = networks.points(rows) if listed else None
    return Campaign(
        name, adjust_terrestrial(points, networks.observations(survey.rows), FREE), year
    )


def gnss_campaign(network, moves=None, seed=0, name="", year=np.nan):
    """`moves` are (stations, 3) in the local horizons."""
    later = copy.copy(network)
    if moves is not None:
        horizons = gnss_network(network.points(), network.baselines()).frame.horizons(network.truth)
        later.truth = network.truth + np.einsum("nij,ni->nj", horizons, moves)
    baselines = later.observe(np.random.default_rng(seed)).baselines()
    return Campaign(name, adjust(gnss_network(network.points(), baselines), FREE), year)


def dense_joint(first, second, stable):
    """One dense adjustment of both surveys. A point that is not stable is `name'` in the second."""

    def renamed(name):
        return name if name in stable else name + "'"

    joint = surveys.Survey()
    joint.truth = {renamed(name): at for name, at in second.truth.items()} | first.truth
    joint.rows = first.rows + [
        row | {"from": renamed(row["from"]), "to": renamed(row["to"]), "set": "later"}
        for row in second.rows
    ]
    return dense_survey(joint, held=set())


def dense_displacement(joint, name, axes):
    """The displacement of a point and its cofactors."""
    keys = list(joint.sigmas)
    difference = np.zeros((len(axes), len(keys)))
    for row, axis in enumerate(axes):
        difference[row, [keys.index((name, axis)), keys.index((name + "'", axis))]] = -1, 1
    values = [joint.values[name + "'", axis] - joint.values[name, axis] for axis in axes]
    return np.array(values), difference @ joint.qxx @ difference.T
