"""From one realisation of the ITRF to another at an epoch, through PROJ."""

from __future__ import annotations

import re
import warnings

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError
from pyproj.transformer import TransformerGroup

from ..arrays import Floats
from ..datum_shift.change import DatumChange, change_datum
from ..datum_shift.operations import accuracy_of
from ..geodesy.coordinates import ellipsoid_of, geographic_system, outside_area
from ..geodesy.systems import binding_of, parse_crs, same_datum
from ..messages import Message
from .turef import is_turef

ITRF96 = "EPSG:4917"
_ALIGNED = {"97": "4918", "00": "4919", "05": "4896", "08": "5332", "14": "7789", "20": "9988"}
"""The ITRF that each frame of the IGS stands for. PROJ finds no way from those to older ones."""
_IGS = re.compile(r"IG[Sbc](\d\d)")


def change_frame(source: str, target: str, geographic: Floats, epoch: float) -> DatumChange:
    """As `change_datum`, which it is wherever PROJ has no operation that changes with time."""
    if same_datum(source, target) or binding_of(source) or binding_of(target):
        return change_datum(source, target, geographic)
    start, end = _geocentric(source), _geocentric(target)
    names = {"source": geographic_system(source).name, "target": geographic_system(target).name}
    if start.datum == end.datum:
        note = Message("{source} and {target} are one frame.", **names)
        return DatumChange(geographic.copy(), "", 0.0, [note])
    transformer = _in_time(start, end, geographic[np.isfinite(geographic[:, 0])])
    if transformer is None:
        return change_datum(source, target, geographic)
    before = ellipsoid_of(source).geocentric(with_heights(geographic))
    x, y, z = before.T.copy()
    after = transformer.transform(x, y, z, np.full(len(before), epoch))[:3]
    moved = ellipsoid_of(target).geographic(np.column_stack(after))
    moved[np.isnan(geographic)] = np.nan
    name = transformer.description
    note = Message(
        "The frame changes from {source} to {target} at the epoch {epoch:.2f}, by “{name}”.",
        epoch=epoch,
        name=name,
        **names,
    )
    return DatumChange(moved, name, accuracy_of(transformer), [note])


def with_heights(geographic: Floats) -> Floats:
    return np.column_stack([geographic[:, :2], np.nan_to_num(geographic[:, 2])])


def _geocentric(crs: str) -> CRS:
    if is_turef(crs):
        return parse_crs(ITRF96)
    definition = geographic_system(crs).to_json_dict()
    found = _IGS.fullmatch(definition.get("datum", {}).get("name", ""))
    if found and found[1] in _ALIGNED:
        return parse_crs(f"EPSG:{_ALIGNED[found[1]]}")
    axes = parse_crs(ITRF96).to_json_dict()["coordinate_system"]
    datum = {
        key: definition[key] for key in ("name", "datum", "datum_ensemble") if key in definition
    }
    return CRS.from_json_dict({"type": "GeodeticCRS", "coordinate_system": axes, **datum})


def _in_time(start: CRS, end: CRS, geographic: Floats) -> Transformer | None:
    """Only between frames: WGS 84 and ETRS89 are families of them, and hold no centimetres."""
    if any("datum_ensemble" in crs.to_json_dict() for crs in (start, end)):
        return None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of a missing grid
            found = TransformerGroup(start, end).transformers
    except (ProjError, IndexError):  # pyproj fails so where there is no operation at all
        return None
    usable = (
        one
        for one in found
        if "t_epoch=" in one.definition and "ballpark" not in one.description.lower()
        if not outside_area(one, geographic).any()
    )
    return next(usable, None)
