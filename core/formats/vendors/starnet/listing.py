"""A project's options and default sigmas, from the listing that STAR*NET wrote beside its data."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from ....messages import Caution, InputError, Message, name_list
from ....tables.spelling.text import decode_head, read_bytes
from ...draft import Draft, Part
from .options import MILLIGON, SECOND, Options, unit_named

SIGNATURE = re.compile(r"^[ \t]*Summary of Files Used and Option Settings", re.MULTILINE)
HEAD_BYTES = 2**16
KILOMETRES_IN_A_MILE = 1.609344

_INSTRUMENT = re.compile(r"project (?:default instrument|library instrument\s+(\S+))", re.I)
_SIGMAS = {
    "distances (constant)": "distance",
    "distances (ppm)": "distance_ppm",
    "angles": "angle",
    "directions": "direction",
    "azimuths & bearings": "azimuth",
    "zeniths": "zenith",
    "elevation differences (constant)": "height_difference",
    "elevation differences (ppm)": "height_difference_ppm",
    "differential levels": "kilometre",
    "centering error instrument": "instrument",
    "centering error target": "target",
    "centering error vertical": "vertical",
}
_CHOICES = {
    "type of adjustment": ("spatial", {"3d": True, "2d": False}),
    "input/output coordinate order": ("north_first", {"north": True, "east": False}),
    "angle data station order": ("station_first", {"at": True, "from": False}),
    "distance/vertical data type": ("differences", {"hor": True, "slope": False}),
    "longitude sign convention": ("west_positive", {"positive west": True, "negative west": False}),
}
_NOT_APPLIED = {
    "apply average scale factor": 1.0,
    "gps vector standard error factors": 1.0,
    "gps vector centering": 0.0,
}
"""Settings that change STAR*NET's result unless they have this value."""


def read_listing(draft: Draft, _lines: list[str]) -> Part:
    note = Message(
        "{file} is a STAR*NET listing. Only its options are read, for the data files beside it "
        "that it lists or that have its name.",
        file=draft.name,
    )
    return Part(draft.name, notes=[note])


def project_options(draft: Draft) -> Options:
    listings = _listings(draft)
    if len(listings) > 1:
        raise InputError(
            "{file} belongs to several STAR*NET listings: {listings}. Keep one of them beside it.",
            file=draft.name,
            listings=name_list(path.name for path in listings),
        )
    for path, text in listings.items():
        listing = Draft(path, draft.options)
        options = _options(listing, text.split("\n"))
        note = Message(
            "{file}: its options and default sigmas are from {listing}.",
            file=draft.name,
            listing=path.name,
        )
        draft.notes += [note, *listing.notes]
        return options
    return Options()


def _listings(draft: Draft) -> dict[Path, str]:
    """The one of the data's name, or else those that list it."""
    listed = re.compile(rf"\d\.[ \t]+(.*[\\/])?{re.escape(draft.name)}[ \t]*$", re.I | re.M)
    found = {}
    for path in sorted(draft.path.parent.glob("*.[lL][sS][tT]")):
        head = read_bytes(path, HEAD_BYTES) if path.is_file() else b""
        text = decode_head(head, draft.options.encoding).partition("Summary of Unadjusted")[0]
        if SIGNATURE.search(text):
            if path.stem.casefold() == draft.path.stem.casefold():
                return {path: text}
            if listed.search(text):
                found[path] = text
    return found


def _options(listing: Draft, lines: list[str]) -> Options:
    changes: dict[str, Any] = {}
    instruments: dict[str, dict[str, float]] = {}
    instrument: dict[str, float] = {}
    for number, line in enumerate(lines, 1):
        label, _, value = (" ".join(part.split()) for part in line.partition(":"))
        key = label.lower()
        if found := _INSTRUMENT.match(label):
            instrument = instruments.setdefault((found[1] or "").upper(), {})
        elif key in _SIGMAS and value:
            instrument.update(_sigma(listing, number, _SIGMAS[key], value))
        elif key in _CHOICES:
            name, meanings = _CHOICES[key]
            changes.update((name, m) for w, m in meanings.items() if value.lower().startswith(w))
        elif key == "project units":
            for word in value.split(";"):
                changes.update(unit_named(listing, number, word.replace(" ", "")))
        elif key == "coordinate system" and value.upper() != "LOCAL":
            changes["grid"] = value
        elif (neutral := _NOT_APPLIED.get(key.partition(" (")[0])) is not None and any(
            float(text) != neutral for text in re.findall(r"\d+\.\d+", value)
        ):
            listing.notes.append(
                Caution(
                    "{file}, line {line}: this setting is not applied: {setting}.",
                    file=listing.name,
                    line=number,
                    setting=f"{label} = {value}"[:100],
                )
            )
    return replace(Options(), instruments=instruments, **changes)


def _sigma(listing: Draft, line: int, name: str, text: str) -> dict[str, float]:
    """From `0.0015 Meters / Km` and the like."""
    written, _, per = text.lower().partition("/")
    number, _, unit = written.strip().partition(" ")
    value = listing.number(line, number)
    if value < 0:
        raise listing.error(line, Message("A sigma must be greater than zero."))
    if name.endswith("ppm"):
        return {name: value * 1e-6}
    if name in ("angle", "direction", "azimuth", "zenith"):
        listing.require_setting(line, name, unit, ("seconds", "milligons"))
        return {name: value * (SECOND if unit == "seconds" else MILLIGON)}
    # For a sigma it does not matter which foot it is.
    unit = "FeetInt" if unit.startswith("feet") else unit
    value *= unit_named(listing, line, unit).get("metres", 1.0)
    if "turn" in per:
        return {"turn": value}
    return {name: value / KILOMETRES_IN_A_MILE**0.5 if "mile" in per else value}
