"""A STAR*NET data file (.dat or .gps) to the standard tables."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from ....geodesy.systems import parse_crs
from ....messages import Caution, InputError, Message
from ...draft import Draft, Part
from ...fieldbooks.options import BookAxes
from . import control, sights, vectors
from .listing import project_options
from .options import Options, apply_option, unknown_option
from .records import DEFAULT, FREE, MARKS, STATIONS_NAMED, Data, Record
from .weights import Weights, level_of

_FIRST_RECORD = rf"(?:[ \t]*(?:#.*)?\n)*[ \t]*(?:\.\w|(?:{'|'.join(STATIONS_NAMED)}|G0)[ \t])"
_TELLING_RECORD = (
    r"\.(?:[23]D\b|UNI|ORD|DEL|INST|SEP)|(?:[ABDLMV]|BM|DV|SS)[ \t]+[^\s-]+-\S+[ \t]+[-+NS]?\.?\d"
    r"|(?:D[MN]|T)[ \t]+\S+[ \t]+\d+-\d+-\d|DB[ \t].*\n\s*D[MN][ \t]"
    r"|[CEP]H?[ \t]+\S+[ \t]+-?\d.*(?:!|\n[ \t]*[CEP]H?[ \t])"
)
# A row of a plain table can look like a record, but its header does not.
SIGNATURE = re.compile(
    rf"\A(?={_FIRST_RECORD})[\s\S]*?^[ \t]*(?:{_TELLING_RECORD})"
    r"|^[ \t]*(?:G1[ \t].*\n\s*G2[ \t]|\.GPS[ \t])",
    re.MULTILINE | re.IGNORECASE,
)
_CODES = {*control.CODES, *sights.CODES, *vectors.CODES, "L"}
_OTHER_CODES = ("G4", "GS")


def read_starnet(draft: Draft, lines: list[str]) -> Part:
    data = Data(draft, lines, _first_options(draft))
    for record in data.records:
        if record.code.startswith("G") and record.code not in (*vectors.CODES, *_OTHER_CODES):
            raise draft.cut_short(record.line)
        data.skipped[record.code[:20]] += record.code not in _CODES
    factors = vectors.add_vectors(data)
    points = control.Control(data)
    found = list(sights.read_sights(data))
    runs = [record for record in data.records if record.code == "L"]
    points.add_points(conventional=bool(found or runs) or not draft.baselines)
    weights = Weights(data, found, points.places())
    _add_sights(data, found, weights)
    for record in runs:
        _add_run(data, record, weights)
    draft.mind_skipped(data.skipped)
    draft.notes += _assumptions(data, points) + _weighting(data, weights)
    return draft.finish("STAR*NET", sigma_factors=factors, site=points.site())


def _first_options(draft: Draft) -> Options:
    """The listing's, then the user's. The file's own inline options come after both."""
    options = project_options(draft)
    grid = parse_crs(draft.crs) if draft.crs else None
    if options.metres is None and grid and grid.is_projected:
        unit = grid.axis_info[0].unit_conversion_factor
        options = replace(options, metres=None if unit == 1 else unit)
    if draft.options.books.axes and options.north_first is None:
        options = replace(options, north_first=draft.options.books.axes == BookAxes.NORTH_FIRST)
    typed = Draft(Path("STARNET_OPTIONS"), draft.options)
    for number, text in enumerate(draft.options.starnet_options, 1):
        words = ("." + text.strip().lstrip(".")).split()
        changed = apply_option(typed, number, words, options)
        if changed is None or changed.refused:
            raise InputError("STARNET_OPTIONS: {problem}", problem=unknown_option(words))
        options = changed
    return options


def _add_sights(data: Data, found: list[sights.Sight], weights: Weights) -> None:
    lines, rows = [], []
    for sight in found:
        zenith = sight.values.get("zenith")
        hi, ht = sight.heights
        for name, value in sight.values.items():
            # An angle is a difference of readings, and so the same in either face.
            read = zenith is not None and name not in ("angle", "azimuth")
            face = (2 if (zenith or 0) > 200 else 1) if read else None
            use = int(sight.marks[name] != FREE and sight.record.code != "SS")
            back = sight.back if name == "angle" else None
            sigma = weights.of_sight(sight, name)
            own = (value, hi, ht)
            if name == "height_difference":
                own = (value + hi - ht, 0.0, 0.0)
            lines.append(sight.record.line)
            rows.append(
                (sight.station, sight.target, back, name, *own, sigma, sight.set, face, use)
            )
    names = ("from", "to", "back", "type", "value", "hi", "ht", "sigma", "set", "face", "use")
    data.draft.observations.set_columns(lines, dict(zip(names, zip(*rows))))
    if count := sum(sight.record.code == "SS" for sight in found):
        data.draft.notes.append(
            Message(
                "{file}: {count} side shots have use = 0, since STAR*NET does not adjust them. "
                "Set it to 1 to get their coordinates.",
                file=data.draft.name,
                count=count,
            )
        )


def _add_run(data: Data, record: Record, weights: Weights) -> None:
    """The record has a height difference, then a length or a number of turns, then a sigma."""
    (start, end), words = data.stations(record)
    if len(words) == 2 and words[1] in MARKS:
        words.insert(1, "0")
    if len(words) not in (2, 3):
        data.draft.numbers(record.line, words, 2 if len(words) < 2 else 3)
    difference, written, mark = [*words, DEFAULT][:3]
    turns = "turn" in level_of(record)
    size = data.draft.number(record.line, written) if turns else data.length(record, written) / 1e3
    cells = {
        "from": start,
        "to": end,
        "dh": data.length(record, difference),
        "length_km": None if turns else size or None,
        "sigma": weights.of_levelling(record, mark, size),
        "use": int(mark != FREE),
    }
    data.draft.levelling.add(record.line, cells)


def _assumptions(data: Data, points: control.Control) -> list[Message]:
    file, notes = data.draft.name, []
    if data.assumed:
        notes.append(
            Caution(
                "{file} leaves options to its project, and was read with: {options}. If that is "
                "wrong, put its listing beside it, or give the STAR*NET options (STARNET_OPTIONS).",
                file=file,
                options="; ".join(sorted(data.assumed)),
            )
        )
    if points.unordered:
        notes.append(
            Caution(
                "{file} does not say whether north or east comes first, so those coordinates are "
                "left out. Put its listing beside it, or give the order (BOOK_AXES).",
                file=file,
            )
        )
    grid = data.records[0].options.grid if data.records else ""
    if grid and not data.draft.crs and data.draft.points:
        notes.append(
            Caution(
                "{file}: its project is in the grid {grid}. Give that CRS (POINTS_CRS), and reduce "
                "the observations in the adjustment (REDUCE).",
                file=file,
                grid=grid[:60],
            )
        )
    if grid and any(record.code in ("B", "BM") for record in data.records):
        notes.append(
            Caution(
                "{file}: its bearings are from grid north. Say so in the adjustment "
                "(GRID_AZIMUTHS).",
                file=file,
            )
        )
    return list(notes)


def _weighting(data: Data, weights: Weights) -> list[Message]:
    file = data.draft.name
    notes = {
        Caution(
            "{file}: {count} values have no sigma in the data or in a listing beside it. They get "
            "the adjustment's defaults.",
            file=file,
            count=weights.unweighted,
        ): weights.unweighted,
        Caution(
            "{file}: the sigmas of {count} angles lack the centring errors, since the lengths of "
            "their sights are not known.",
            file=file,
            count=weights.uncentred,
        ): weights.uncentred,
        Message(
            "{file}: {count} fixed observations have a sigma of 0.01″ or 0.01 mm.",
            file=file,
            count=weights.held,
        ): weights.held,
    }
    return [note for note, count in notes.items() if count]
