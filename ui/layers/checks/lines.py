"""The layers of the checks before adjusting: the measured lines, and each family of checks."""

from __future__ import annotations

from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.checks.baselines import BaselineChecks
from ....core.checks.closures import Closures
from ....core.checks.network import LineStatus, NetworkChecks
from ...styles import symbols
from ...styles.palette import BLUE, GREEN, GREY, INK, ORANGE, PALE, PURPLE, VERMILION, WHITE
from ...styles.renderers import Category, categorise, label
from ...translation import tr
from ..adjustment.layers import LABEL_SPACING, MOST_ALWAYS_LABELLED
from ..layer_data import Column, Kind, LayerData, lines, points, segments


def line_looks() -> dict[LineStatus, tuple[str, str, float, str]]:
    """Legend text, colour, width in millimetres and pattern, from the bottom up."""
    return {
        LineStatus.UNUSED: (tr("Not used"), PALE, 0.3, "dot"),
        LineStatus.OK: (tr("Passed its checks"), BLUE, 0.25, "solid"),
        LineStatus.INVOLVED: (tr("In a failing check"), ORANGE, 0.45, "solid"),
        LineStatus.UNCHECKED: (tr("Checked by nothing"), PURPLE, 0.6, "dash"),
        LineStatus.SUSPECT: (tr("Suspect"), VERMILION, 1.0, "solid"),
    }


def stations_layer(checks: NetworkChecks, title: str) -> LayerData:
    ends = checks.starts, checks.ends
    return station_points(title, checks.stations, checks.plane, checks.crs, ends, checks.is_known())


def station_points(
    title: str,
    ids: list[str],
    plane: Floats,
    crs: str | None,
    ends: tuple[Ints, Ints],
    known: Bools,
) -> LayerData:
    """The stations that have a measurement, at their approximate places."""
    measured = np.bincount(np.concatenate(ends), minlength=len(ids))
    rows = measured > 0
    columns = [
        Column("id", tr("Id"), np.array(ids, dtype=object)[rows]),
        Column("status", tr("Status"), np.where(known, "known", "station")[rows]),
        Column("n_lines", tr("Measurements"), measured[rows]),
    ]
    spans = np.linalg.norm(plane[ends[1]] - plane[ends[0]], axis=1)
    crowded = rows.sum() > MOST_ALWAYS_LABELLED and np.isfinite(spans).any()
    style = partial(_style_stations, float(np.nanmedian(spans)) if crowded else None)
    return LayerData(title, columns, points(plane[rows]), crs, style)


def lines_layer(checks: NetworkChecks, title: str) -> LayerData:
    """One feature for each row of the table."""
    stations = np.array(checks.stations, dtype=object)
    blunders = np.full(len(checks.line_ids), np.nan)
    for suspect in checks.suspects:
        sizes = np.linalg.norm(suspect.blunders, axis=1)
        blunders[suspect.rows] = sizes if suspect.blunders.shape[1] > 1 else suspect.blunders[:, 0]
    columns = [
        Column("id", tr("Id"), checks.line_ids),
        Column("from_id", tr("From"), stations[checks.starts]),
        Column("to_id", tr("To"), stations[checks.ends]),
        Column("status", tr("Status"), checks.statuses()),
        Column("n_known", tr("Checks against known points"), checks.known.sums.count_per_row()),
        Column("n_repeats", tr("Comparisons with repeats"), checks.repeats.sums.count_per_row()),
        Column("n_loops", tr("Loops"), checks.loops.sums.count_per_row()),
        Column("n_failed", tr("Failing checks"), checks.failures_per_line()),
        Column("blunder_mm", tr("Estimated blunder (mm)"), 1e3 * blunders, 1),
    ]
    if isinstance(checks, BaselineChecks):
        columns.insert(3, Column("session", tr("Session"), checks.sessions))
    geometry = segments(checks.plane[checks.starts], checks.plane[checks.ends])
    return LayerData(title, columns, geometry, checks.crs, style_lines)


def closures_layer(checks: NetworkChecks, closures: Closures, title: str) -> LayerData:
    """One feature for each check, along its stations."""
    sums = closures.sums
    used, firsts = np.array(checks.line_ids, dtype=object), sums.incidence.indptr.tolist()
    used = used[sums.incidence.indices].tolist()
    line_ids = [", ".join(used[first:end]) for first, end in zip(firsts, firsts[1:])]
    status = np.where(closures.failed, "failed", np.where(closures.judged, "ok", "untested"))
    sizes = closures.sizes if isinstance(checks, BaselineChecks) else closures.misclosures[:, 0]
    columns = [
        Column("id", tr("Number"), np.arange(1, len(closures) + 1)),
        Column("stations", tr("Stations"), [checks.walk_name(walk) for walk in sums.walks]),
        Column("lines", tr("Ids of the measurements"), line_ids),
        Column("status", tr("Status"), status, kind=Kind.TEXT),
        Column("length", tr("Length (m)"), closures.lengths, 3),
        Column("mm", tr("Misclosure (mm)"), 1e3 * sizes, 1),
        Column("ppm", tr("Misclosure (ppm)"), closures.ppm, 2),
        Column("tol_mm", tr("Tolerance (mm)"), 1e3 * closures.tolerances, 1),
        Column("over_tol", tr("Beyond the tolerance"), closures.beyond_tolerance),
        Column("t", tr("Misclosure over its sigma"), closures.statistics, 2),
        Column("t_crit", tr("Critical value"), np.full(len(closures), closures.critical), 2),
        Column("over_t", tr("Fails the test"), closures.significant),
    ]
    if closures is checks.loops:
        columns.append(Column("named", tr("Named by the user"), sums.named))
    if isinstance(checks, BaselineChecks):
        columns += _components(checks, closures)
    vertices = checks.plane[np.fromiter(chain.from_iterable(sums.walks), dtype=int)]
    geometry = lines(vertices, [len(walk) for walk in sums.walks])
    return LayerData(title, columns, geometry, checks.crs, style_closures)


def _components(checks: BaselineChecks, closures: Closures) -> list[Column]:
    local = checks.local_misclosures(closures.sums, closures.misclosures)
    geocentric = list(zip("xyz", closures.misclosures.T))
    horizon = zip("enu", (tr("east"), tr("north"), tr("up")), local.T)
    return [
        Column("single_ses", tr("Made of a single session"), checks.single_session(closures.sums)),
        *(
            Column(f"mm_{axis}", tr("Misclosure, {axis} (mm)", axis=axis.upper()), 1e3 * values, 1)
            for axis, values in geocentric
        ),
        *(
            Column(
                f"ppm_{axis}",
                tr("Misclosure, {axis} (ppm)", axis=axis.upper()),
                closures.per_length(np.abs(values)),
                2,
            )
            for axis, values in geocentric
        ),
        *(
            Column(f"mm_{axis}", tr("Misclosure, {axis} (mm)", axis=name), 1e3 * values, 1)
            for axis, name, values in horizon
        ),
    ]


def _style_stations(spacing: float | None, layer: Any) -> None:
    """A crowd, `spacing` metres apart, gets small symbols, and names as the map is zoomed in."""
    station, known = (2.4, 3.6) if spacing is None else (0.7, 2.2)
    categories = [
        Category("station", tr("Station"), symbols.marker(WHITE, size=station)),
        Category("known", tr("Known point"), symbols.marker(INK, "triangle", known)),
    ]
    categorise(layer, "status", categories)
    label(layer, "id", up_to_scale="" if spacing is None else f"{spacing / LABEL_SPACING:.0f}")


def style_lines(layer: Any) -> None:
    categories = [
        Category(status.value, text, symbols.line(colour, width, pattern))
        for status, (text, colour, width, pattern) in line_looks().items()
    ]
    categorise(layer, "status", categories)


def style_closures(layer: Any) -> None:
    failed = symbols.line(VERMILION, 2.2)
    failed.setOpacity(0.35)
    categories = [
        Category("untested", tr("Neither tolerance nor test"), symbols.line(GREY, 0.3, "dot")),
        Category("ok", tr("Passed"), symbols.line(GREEN, 0.25)),
        Category("failed", tr("Failed"), failed),
    ]
    categorise(layer, "status", categories)
