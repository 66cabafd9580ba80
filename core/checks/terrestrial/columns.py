"""The means as an observations table, in the angle unit of the table that they come from."""

from __future__ import annotations

import numpy as np

from ...adjustment.reporting.columns import ANGLE_FORMATS, Columns
from ...arrays import Floats
from ...network.kinds.catalogue import ANGULAR, KINDS, is_any
from ...network.kinds.direction import Directions
from ...records.checked import AngleUnit
from .grouping import group_rows, ranks_within
from .means import Means
from .result import TerrestrialChecks


def mean_columns(checks: TerrestrialChecks) -> Columns:
    """A mean has the id of its first reading."""
    means, records = checks.means, checks.records
    stations, ids = np.array([*checks.stations, None]), np.array(records.ids, dtype=object)
    angular, unit = is_any(means.types, *ANGULAR), ANGLE_FORMATS[records.angle_unit]
    angles = means.values * unit.value_factor
    if records.angle_unit == AngleUnit.DMS:
        angles = _packed(angles)
    small = np.where(angular, unit.sigma_factor, 1.0)
    return {
        "id": ids[means.first_rows],
        "from": stations[means.starts],
        "to": stations[means.targets],
        "back": stations[means.backs],
        "type": np.array([kind.name for kind in KINDS], dtype=object)[means.types],
        "value": np.where(angular, angles, means.values),
        "sigma": checks.sigmas * small,
        "set": _set_names(means),
        "hi": means.instrument_heights,
        "ht": means.target_heights,
        "group": np.array([records.groups[row] or None for row in means.first_rows], dtype=object),
        "n": means.counts,
        "spread": means.spreads * small,
        "status": checks.statuses,
    }


def _packed(degrees: Floats) -> Floats:
    """DDD.MMSSsss"""
    whole, seconds = np.divmod(np.round(degrees * 3600, 5), 3600)
    minutes, seconds = np.divmod(seconds, 60)
    return np.round(whole + minutes / 100 + seconds / 10_000, 9)


def _set_names(means: Means) -> np.ndarray:
    """The number of the set-up in which a zero begins, with a suffix if it has several."""
    names = (means.setups + 1).astype(str).astype(object)
    rows = np.flatnonzero(is_any(means.types, Directions))
    sets, firsts = group_rows(means.sets[rows])
    setups = means.setups[rows[firsts]]
    suffixes = [f"_{rank + 1}" if rank else "" for rank in ranks_within(setups).tolist()]
    names[rows] = (names[rows[firsts]] + np.array(suffixes, dtype=object))[sets]
    return names
