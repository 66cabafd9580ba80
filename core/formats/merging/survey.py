"""The standard tables of a survey, merged from its files and placed on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints
from ...geodesy.ellipsoid import WGS84, Ellipsoid
from ...geodesy.site import estimate_site
from ...geodesy.systems import WGS84_GEOCENTRIC, gauss_kruger_crs, parse_crs, project, unproject
from ...messages import Caution, InputError, Message, NetworkError
from ...network.graph import propagate
from ...records.checked import BaselineRecords, Form
from ...records.identifiers import StationIndex, match_stations
from ...records.table import Table
from ..draft import ImportOptions, Part
from .correlations import merge_correlations, merge_point_covariances
from .lines import (
    NamedColumns,
    merge_baselines,
    merge_carried,
    merge_crosses,
    merge_levelling,
    merge_observations,
    mind_copies,
)
from .points import MergedPoints, merge_points


@dataclass(frozen=True)
class Survey:
    """Tables with the standard fields, in metres and gon. One that has no rows is still there."""

    points: Table
    baselines: Table
    cross_covariances: Table
    observations: Table
    levelling: Table
    notes: list[Message]
    observation_correlations: Table
    control_covariances: Table
    grid: str | None = None
    """The map projection that the files work in, if those that show one agree."""
    from_books: bool = False
    """Whether observations come straight from an instrument, so that nothing has reduced them."""


def assemble(parts: Sequence[Part], options: ImportOptions, notes: list[Message]) -> Survey:
    notes = [*notes, *(note for part in parts for note in part.notes)]
    parts = _on_the_stated_datum(parts, notes)
    stations = _stations(parts)
    points = merge_points(parts, stations, options.crs)
    notes += stations.notes + points.notes

    baselines = [part.baselines for part in parts if part.baselines]
    starts = stations.find(name for one in baselines for name in one.starts)
    ends = stations.find(name for one in baselines for name in one.ends)
    vectors = np.concatenate([np.empty((0, 3)), *(one.vectors for one in baselines)])
    if baselines and points.form == Form.NONE and options.site is not None:
        notes.append(_anchor(points, int(starts[0]), options.site))
    geocentric = propagate(_geocentric(points), starts, ends, vectors)
    baselines = _scaled(parts, stations, geocentric, options, notes)
    notes += mind_copies(baselines, "vectors")

    crs, places = _on_the_map(points, geocentric)
    geometry = None if points.form == Form.NONE else np.c_[places, np.full(len(places), np.nan)]
    if baselines and points.form == Form.NONE:
        crs, places = None, _sketch(len(places), starts, ends, vectors)
        notes.append(
            Caution(
                "No file says where the network lies, so its baselines are drawn in a local grid. "
                "Import a table with a known point too, or give the approximate position (SITE)."
            )
        )
    if points.crs == WGS84_GEOCENTRIC and not options.crs:
        notes.append(
            Message(
                "The geocentric coordinates are taken as WGS 84. If they are on another datum, "
                "give it in POINTS_CRS."
            )
        )

    row_of = {name: row for row, name in enumerate(stations.ids)}

    def lines(name: str, columns: NamedColumns) -> Table:
        rows = np.array(
            [list(map(row_of.__getitem__, columns[end])) for end in ("from", "to")], int
        ).T
        columns = {**columns, **merge_carried(parts, name)}
        return replace(_table(name, columns), line_ends=places[rows], crs=crs)

    merged = merge_baselines(baselines, stations)
    observations = [part.observations for part in parts if part.observations]
    levelling = [part.levelling for part in parts if part.levelling]
    notes += mind_copies(observations, "values") + mind_copies(levelling, "differences")
    sights = merge_observations(observations, stations)
    grids = {part.grid for part in parts if part.grid}
    return Survey(
        replace(_table("points", points.columns()), geometry=geometry, crs=crs or points.crs),
        lines("baselines", merged),
        _table("cross_covariances", merge_crosses(baselines, merged["id"])),
        lines("observations", sights),
        lines("levelling", merge_levelling(levelling, stations)),
        notes,
        _table("observation_correlations", merge_correlations(observations, sights["id"])),
        _table("control_covariances", merge_point_covariances(parts, stations, points)),
        grids.pop() if len(grids) == 1 else None,
        any(part.approximate and part.observations for part in parts),
    )


def _on_the_stated_datum(parts: Sequence[Part], notes: list[Message]) -> list[Part]:
    """Positions that would be taken as WGS 84 are more likely on the datum of the other files."""
    datums = {part.datum: part.name for part in parts if part.datum}
    result = []
    for part in parts:
        points = part.points
        unstated = points and points.crs in (WGS84_GEOCENTRIC, "EPSG:4326") and not part.datum
        if points and unstated and len(datums) == 1:
            ((datum, other),) = datums.items()
            part = replace(part, points=replace(points, crs=datum))
            notes.append(
                Caution(
                    "{file} states no datum, so its positions are taken on that of {other}. If "
                    "they are on another, give it (POINTS_CRS).",
                    file=part.name,
                    other=other,
                )
            )
        result.append(part)
    return result


def _table(name: str, columns: NamedColumns) -> Table:
    cells = {
        key: np.where(np.isnan(values), None, values).tolist()  # type: ignore[call-overload]
        if isinstance(values, np.ndarray)
        else values
        for key, values in columns.items()
    }
    return Table(name, cells, range(1, len(next(iter(cells.values()))) + 1))


def _stations(parts: Sequence[Part]) -> StationIndex:
    columns = [part.points.ids for part in parts if part.points]
    for part in parts:
        for lines in filter(None, (part.baselines, part.observations, part.levelling)):
            # One column for a file's stations: in it, 7 and 007 are different on purpose.
            pairs = [name for pair in zip(lines.starts, lines.ends) for name in pair]
            columns.append(pairs + getattr(lines, "backs", []))
    return match_stations([], *columns, rows=False)


def _ellipsoid(points: MergedPoints) -> Ellipsoid:
    return Ellipsoid.of(points.crs) if points.crs else WGS84


def _anchor(points: MergedPoints, station: int, site: tuple[float, float]) -> Message:
    points.form, points.crs = Form.GEOCENTRIC, points.crs or WGS84_GEOCENTRIC
    points.coordinates[station] = _ellipsoid(points).geocentric(np.array([[*site, 0.0]]))[0]
    return Caution(
        "No file gives a position, so {id} is put at the approximate position, at height 0. "
        "Adjusted coordinates will be off by as much as that is, until you add control.",
        id=points.ids[station],
    )


def _geocentric(points: MergedPoints) -> Floats:
    """Good enough for a map and a horizon: any height will do."""
    if points.form == Form.GEOCENTRIC:
        return points.coordinates
    if points.form == Form.NONE or points.crs is None:
        return np.full(points.coordinates.shape, np.nan)
    angles = points.coordinates[:, :2]
    if points.form == Form.PLANE:
        angles = unproject(points.crs, angles)
    heights = np.nan_to_num(np.fmax.reduce(list(points.heights.values())))
    return _ellipsoid(points).geocentric(np.c_[angles, heights])


def _on_the_map(points: MergedPoints, geocentric: Floats) -> tuple[str | None, Floats]:
    """The layers' CRS, and each station's (n, 2) place in it."""
    crs = points.crs
    if crs is None or points.form == Form.NONE:
        return crs, points.coordinates[:, :2]
    if parse_crs(crs).is_geocentric:
        base = parse_crs(gauss_kruger_crs(crs, 0.0)).geodetic_crs
        crs = "EPSG:4326" if crs == WGS84_GEOCENTRIC or base is None else base.to_wkt()
    places = project(crs, _ellipsoid(points).geographic(geocentric))
    if points.form == Form.PLANE:
        places = np.where(np.isnan(points.coordinates[:, :2]), places, points.coordinates[:, :2])
    return crs, places


def _sketch(size: int, starts: Ints, ends: Ints, vectors: Floats) -> Floats:
    """East and north of the first station, in the horizon that the baselines suggest."""
    origin = np.full((size, 3), np.nan)
    origin[starts[0]] = 0.0
    try:
        axes = WGS84.horizons(estimate_site(vectors)[None])[0, :2]
    except NetworkError:
        axes = np.linalg.eigh(vectors.T @ vectors)[1].T[:0:-1]
    return propagate(origin, starts, ends, vectors) @ axes.T


def _scaled(
    parts: Sequence[Part],
    stations: StationIndex,
    geocentric: Floats,
    options: ImportOptions,
    notes: list[Message],
) -> list[BaselineRecords]:
    """The baselines, with the files' factors applied to their horizontal and vertical sigmas."""
    scaled = []
    for part in parts:
        baselines, factors = part.baselines, part.sigma_factors
        if baselines and factors is not None and (factors != 1).any():
            up = np.zeros(3)
            if (factors[:, 0] != factors[:, 1]).any():
                own = geocentric[stations.find(baselines.starts)]
                site = _site(baselines, part.site, own, options, notes)
                up = WGS84.horizons(site[None])[0, 2]
            vertical = np.outer(up, up)
            scales = np.einsum("nk,kij->nij", factors, [np.eye(3) - vertical, vertical])
            baselines = replace(baselines, covariances=scales @ baselines.covariances @ scales)
            notes.append(
                Message("{file}: its GPS FACTOR is included in the covariances.", file=part.name)
            )
        if baselines:
            scaled.append(baselines)
    return scaled


def _site(
    baselines: BaselineRecords,
    implied: Floats | None,
    geocentric: Floats,
    options: ImportOptions,
    notes: list[Message],
) -> Floats:
    if np.isfinite(geocentric).any():
        return np.nanmean(geocentric, axis=0)
    if options.site is not None:
        return WGS84.geocentric(np.array([[*options.site, 0.0]]))[0]
    try:
        site = (
            estimate_site(baselines.vectors, baselines.covariances) if implied is None else implied
        )
    except NetworkError as error:
        raise InputError(
            "{file} scales horizontal and vertical sigmas differently, but does not show where "
            "the vertical is. Give the approximate position (SITE).",
            file=baselines.source,
        ) from error
    longitude, latitude = np.degrees(WGS84.geographic(site[None])[0, :2]).tolist()
    notes.append(
        Caution(
            "{file} scales horizontal and vertical sigmas differently, but gives no position. The "
            "vertical was estimated from the baselines, as that at latitude {latitude:.1f}°, "
            "longitude {longitude:.1f}° or its antipode. If that is more than a degree off, "
            "give the approximate position (SITE).",
            file=baselines.source,
            latitude=latitude,
            longitude=longitude,
        )
    )
    return site
