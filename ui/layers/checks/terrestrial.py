"""The layers of the total-station checks: means, set-ups, repeats and traverses."""

from __future__ import annotations

from itertools import chain

import numpy as np

from ....core.checks.closures import LinearClosures
from ....core.checks.terrestrial.columns import mean_columns
from ....core.checks.terrestrial.result import TerrestrialChecks
from ....core.network.kinds.catalogue import code_of
from ....core.network.kinds.direction import Directions
from ....core.network.kinds.distance import Distances
from ....core.network.kinds.slope_distance import SlopeDistances
from ....core.network.kinds.zenith import Zeniths
from ....core.network.options.terrestrial_model import MILLIGON
from ...styles import symbols
from ...styles.palette import GREEN
from ...styles.renderers import single
from ...translation import tr
from ..layer_data import Column, Kind, LayerData, lines, points, segments
from .lines import station_points, style_closures, style_lines


def stations_layer(checks: TerrestrialChecks, title: str) -> LayerData:
    ends = checks.means.starts, checks.means.targets
    return station_points(title, checks.stations, checks.plane, checks.crs, ends, checks.known)


def means_layer(checks: TerrestrialChecks, title: str) -> LayerData:
    texts = {
        "id": tr("Id"),
        "from": tr("From"),
        "to": tr("To"),
        "back": tr("Backsight"),
        "type": tr("Type"),
        "set": tr("Set"),
        "group": tr("Group"),
        "status": tr("Status"),
    }
    numbers = {
        "value": (tr("Mean"), 6),
        "sigma": (tr("Sigma"), 6),
        "hi": (tr("Instrument height (m)"), 3),
        "ht": (tr("Target height (m)"), 3),
        "n": (tr("Readings"), None),
        "spread": (tr("Sigma of one reading, from the rounds"), 6),
    }
    columns = [
        Column(name, texts[name], values, kind=Kind.TEXT)
        if name in texts
        else Column(name, numbers[name][0], values, numbers[name][1])
        for name, values in mean_columns(checks).items()
    ]
    geometry = segments(checks.plane[checks.means.starts], checks.plane[checks.means.targets])
    return LayerData(title, columns, geometry, checks.crs, style_lines)


def setup_columns(checks: TerrestrialChecks) -> list[Column]:
    means, rounds = checks.means, checks.rounds
    firsts = np.unique(means.setups, return_index=True)[1]
    direction, zenith, slope, level = map(code_of, (Directions, Zeniths, SlopeDistances, Distances))
    errors, spreads = rounds.face_errors / MILLIGON, rounds.spreads
    lengths = np.where(np.isnan(spreads[:, slope]), spreads[:, level], spreads[:, slope])
    return [
        Column("set", tr("Set-up"), np.arange(1, len(firsts) + 1)),
        Column("station", tr("Station"), [checks.stations[at] for at in means.starts[firsts]]),
        Column("hi", tr("Instrument height (m)"), means.instrument_heights[firsts], 3),
        Column("n", tr("Readings"), np.bincount(means.setups[means.of_row[means.of_row >= 0]])),
        Column("collim", tr("Collimation error (mgon)"), errors[:, direction], 2),
        Column("index", tr("Index error (mgon)"), errors[:, zenith], 2),
        Column("s_dir", tr("Sigma of a direction (mgon)"), spreads[:, direction] / MILLIGON, 2),
        Column("s_zen", tr("Sigma of a zenith angle (mgon)"), spreads[:, zenith] / MILLIGON, 2),
        Column("s_dist", tr("Sigma of a distance (mm)"), 1e3 * lengths, 2),
    ]


def setups_layer(checks: TerrestrialChecks, title: str) -> LayerData:
    stations = checks.means.starts[np.unique(checks.means.setups, return_index=True)[1]]
    return LayerData(
        title,
        setup_columns(checks),
        points(checks.plane[stations]),
        checks.crs,
        lambda layer: single(layer, tr("Set-up"), symbols.marker(GREEN, size=1.4)),
    )


def repeats_layer(checks: TerrestrialChecks, title: str) -> LayerData:
    """An angle is drawn as its legs."""
    families = checks.repeats

    def gather(name: str) -> np.ndarray:
        return np.concatenate([getattr(family, name) for family in families.values()])

    kinds = np.repeat(list(families), [len(family) for family in families.values()])
    factors = np.where(kinds == "angle", 1 / MILLIGON, 1e3)
    names = [checks.check_name(one, at) for one in families.values() for at in range(len(one))]
    walks = [
        [stop for target in walk[1:] for stop in (walk[0], target)] if kind == "angle" else walk
        for kind, family in families.items()
        for walk in family.sums.walks
    ]
    critical = np.concatenate([np.full(len(one), one.critical) for one in families.values()])
    columns = [
        Column("id", tr("Number"), np.arange(1, len(kinds) + 1)),
        Column("kind", tr("Type"), kinds, kind=Kind.TEXT),
        Column("stations", tr("Stations"), names),
        Column("status", tr("Status"), np.where(gather("failed"), "failed", "ok"), kind=Kind.TEXT),
        Column("length", tr("Length (m)"), gather("lengths"), 3),
        Column("w", tr("Misclosure (mm or mgon)"), factors * gather("misclosures")[:, 0], 1),
        Column("tolerance", tr("Tolerance (mm or mgon)"), factors * gather("tolerances"), 1),
        Column("over_tol", tr("Beyond the tolerance"), gather("beyond_tolerance")),
        Column("t", tr("Misclosure over its sigma"), gather("statistics"), 2),
        Column("t_crit", tr("Critical value"), critical, 2),
    ]
    return _along(walks, checks, title, columns)


def traverses_layer(checks: TerrestrialChecks, title: str) -> LayerData:
    found = checks.traverses
    walks = [route.stations for route in found.routes]

    def misclosure(name: str, alias: str, part: LinearClosures, factor: float) -> list[Column]:
        limit = tr("Tolerance: {name}", name=alias)
        return [
            Column(name, alias, factor * part.misclosures[:, 0], 1),
            Column(f"tol_{name[:6]}", limit, factor * part.tolerances, 1),
        ]

    columns = [
        Column("id", tr("Number"), np.arange(1, len(found) + 1)),
        Column("stations", tr("Stations"), [checks.walk_name(walk) for walk in walks]),
        Column("kind", tr("Type"), [route.kind for route in found.routes], kind=Kind.TEXT),
        Column("status", tr("Status"), np.where(found.failed, "failed", "ok"), kind=Kind.TEXT),
        Column("legs", tr("Legs"), np.diff(found.sheets.first) - 1),
        Column("length", tr("Length (m)"), found.along.lengths, 3),
        *misclosure("angular", tr("Angular misclosure (mgon)"), found.angular, 1 / MILLIGON),
        *misclosure("along", tr("Misclosure along (mm)"), found.along, 1e3),
        *misclosure("across", tr("Misclosure across (mm)"), found.across, 1e3),
        *misclosure("height", tr("Misclosure in height (mm)"), found.height, 1e3),
        Column("mm", tr("Misclosure (mm)"), 1e3 * found.linear, 1),
        Column("ratio", tr("Length over misclosure (1 : n)"), found.ratios, 0),
        Column("over_tol", tr("Beyond the tolerance"), found.beyond_tolerance),
        Column("t", tr("Misclosure over its sigma"), found.statistics, 2),
    ]
    return _along(walks, checks, title, columns)


def _along(
    walks: list[list[int]], checks: TerrestrialChecks, title: str, columns: list[Column]
) -> LayerData:
    vertices = checks.plane[np.fromiter(chain.from_iterable(walks), dtype=int)]
    geometry = lines(vertices, [len(walk) for walk in walks])
    return LayerData(title, columns, geometry, checks.crs, style_closures)
