"""The datum that a GNSS file names, as a CRS."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import cache

import numpy as np
from pyproj.aoi import AreaOfInterest
from pyproj.database import query_crs_info
from pyproj.enums import PJType

from ..arrays import Floats
from ..geodesy.systems import crs_label, parse_crs, project, same_datum
from ..messages import Caution, Message, NirengiError
from ..tables.spelling.text import quoted
from .draft import Draft

MOST_WORDS = 30
GRID_TOLERANCE = 0.01
_WORD = re.compile(r"[a-z]+|[0-9]+")


def adopt_datum(draft: Draft, stated: str) -> bool:
    """Give the draft the datum in a text such as `Australia/GDA2020`, unless the user chose one.

    Only geocentric datums count. Beside an older one, such as ED50, a processor still writes
    its positions in WGS 84. Returns whether the text names a geocentric datum.
    """
    words = _WORD.findall(stated.lower())[:MOST_WORDS]
    runs = ("".join(words[a:b]) for b in range(len(words) + 1) for a in range(b))
    known = _geocentric_datums()
    crs = known.get(max((run for run in runs if run in known), key=len, default=""))
    values = {"file": draft.name, "stated": quoted(stated)}
    if crs and not draft.crs:
        draft.crs = draft.datum = crs
        note = Message(
            "{file} states {stated}, so its positions are in {crs}.", crs=crs_label(crs), **values
        )
    elif crs and draft.crs and not same_datum(crs, draft.crs):
        note = Caution(
            "{file} states {stated}, but its positions are taken, unchanged, on the datum of "
            "POINTS_CRS.",
            **values,
        )
    elif words and not draft.crs:
        note = Caution(
            "{file} states {stated}, which names no geocentric datum that is known. If its "
            "positions are not in WGS 84, give their datum (POINTS_CRS).",
            **values,
        )
    else:
        return bool(crs)
    draft.notes.append(note)
    return bool(crs)


def matching_grid(datum: str, degrees: Floats, plane: Floats) -> str | None:
    """The EPSG grid on that datum which gives these (east, north) for these (lon, lat)."""
    longitude, latitude = degrees[0].tolist()
    place = AreaOfInterest(longitude, latitude, longitude, latitude)
    start = f"{parse_crs(datum).name} / "
    for info in query_crs_info("EPSG", PJType.PROJECTED_CRS, place):
        crs = f"EPSG:{info.code}"
        if info.name.startswith(start) and parse_crs(crs).axis_info[0].unit_name == "metre":
            with suppress(NirengiError):
                if np.abs(project(crs, np.radians(degrees)) - plane).max() < GRID_TOLERANCE:
                    return crs
    return None


@cache
def _geocentric_datums() -> dict[str, str]:
    """Their geographic CRSs, by their names in small letters and digits."""
    geocentric = {info.name for info in query_crs_info("EPSG", PJType.GEOCENTRIC_CRS)}
    return {
        "".join(_WORD.findall(info.name.lower())): f"EPSG:{info.code}"
        for info in query_crs_info("EPSG", PJType.GEOGRAPHIC_2D_CRS)
        if info.name in geocentric or info.name == "NAD83"
    }
