"""Telling the face of each reading, and turning face II to face I."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np

from ...arrays import Bools, Ints
from ...messages import Caution, InputError, Message, name_list
from ...network.kinds.azimuth import Azimuths
from ...network.kinds.catalogue import is_any
from ...network.kinds.direction import Directions
from ...network.kinds.zenith import Zeniths
from ...records.checked import AngleUnit, ObservationRecords
from ..spelling.units import GON
from .set_ups import occurrences

NEAR = 3 * GON
"""Two readings of one target are in the same or in opposite faces if they agree this well."""
EXACT = 0.05 * GON


def refuse_other_half_circle(records: ObservationRecords) -> None:
    """Faces that are 180 apart are degrees, and faces that are 200 apart gon."""
    if records.angle_unit == AngleUnit.DMS:
        return
    in_gon, gaps = records.angle_unit == AngleUnit.GON, []
    for kind, sign, scale in ((Directions, -1, 1), (Zeniths, 1, 2)):
        last: dict[tuple[str, str, str], float] = {}
        for row in np.flatnonzero(is_any(records.types, kind) & records.use).tolist():
            line = records.starts[row], records.ends[row], records.sets[row]
            if line in last:
                gaps.append(abs(records.values[row] + sign * last[line]) / scale)
            last[line] = records.values[row]
    own, other = (
        np.count_nonzero(np.abs(np.array(gaps) - half) < EXACT)
        for half in (math.pi, math.pi * (0.9 if in_gon else 1 / 0.9))
    )
    if other > max(own, 1):
        raise InputError(
            "{table}: the two faces are {half} apart, so the angles are not in the chosen unit. "
            "Change the angle unit (ANGLE_UNIT).",
            table=records.source,
            half=180 if in_gon else 200,
        )


def with_zenith_faces(records: ObservationRecords) -> ObservationRecords:
    """Give a sight the face that the table or its zenith angle tells; 0 where neither does."""
    zeniths = is_any(records.types, Zeniths) & np.isfinite(records.values)
    of_sight = np.zeros(records.sights.max() + 1, dtype=int)
    of_sight[records.sights[zeniths]] = 1 + (records.values[zeniths] > math.pi)
    # Where a target has more directions than zenith angles, or fewer, they do not pair up.
    lines = list(zip(records.set_ups.tolist(), records.ends))
    directions = is_any(records.types, Directions)
    counts = [
        Counter(lines[row] for row in np.flatnonzero(rows).tolist())
        for rows in (zeniths, directions)
    ]
    paired = np.array([counts[0][line] == counts[1][line] for line in lines])
    told = np.where(paired | ~directions, of_sight[records.sights], 0)
    return replace(records, faces=np.where(records.faces > 0, records.faces, told))


def with_faces_turned(records: ObservationRecords) -> ObservationRecords:
    """Face II may come as read or already turned. The same target in face I tells which."""
    faces, values, notes = records.faces.copy(), records.values.copy(), list(records.notes)
    zeniths = is_any(records.types, Zeniths)
    folded = zeniths & (values > math.pi)
    groups = defaultdict(list)
    for row in np.flatnonzero(is_any(records.types, Directions, Azimuths)).tolist():
        key = records.starts[row], records.sets[row], records.ends[row], records.types[row]
        groups[key].append(row)
    repeated = [rows for rows in groups.values() if len(rows) > 1]

    turned = is_any(records.types, Directions, Azimuths) & (faces == 2)
    turned &= _as_read(
        records, repeated, np.isin(records.sights, records.sights[zeniths & ~folded])
    )
    for rows in repeated:
        model = min(rows, key=lambda row: (not records.use[row], (2, 0, 1)[records.faces[row]]))
        for row in rows:
            gap = math.remainder(values[row] - values[model] - math.pi * turned[model], math.tau)
            if abs(gap) > math.pi - NEAR:
                turned[row], faces[row] = True, 2
            elif abs(gap) < NEAR:
                turned[row] = False
    notes += _unpaired_note(records, list(groups.values()), faces)

    values[turned] = (values[turned] - math.pi) % math.tau
    values[folded] = np.abs(math.tau - values[folded])
    faces[folded] = 2
    second = np.isin(records.sights, records.sights[faces == 2])
    faces = np.where(faces > 0, faces, 1 + second)
    if folded.any():
        notes.append(
            Message(
                "{table}: {count} zenith angles in the second face were turned to the first.",
                table=records.source,
                count=int(folded.sum()),
            )
        )
    if turned.any():
        notes.append(
            Message(
                "{table}: {count} directions in the second face were turned to the first.",
                table=records.source,
                count=int(turned.sum()),
            )
        )
    keys = zip(records.set_ups.tolist(), records.ends, records.types.tolist(), faces.tolist())
    return replace(
        records, values=values, faces=faces, rounds=occurrences(list(keys)) + 1, notes=notes
    )


def _as_read(records: ObservationRecords, repeated: list[list[int]], zenith_turned: Bools) -> Bools:
    """Whether a face II direction is still as read: as most pairs are, else as its zenith is."""
    votes = []
    for rows in repeated:
        by_face = {records.faces[row]: records.values[row] for row in rows}
        if 1 in by_face and 2 in by_face:
            gap = abs(math.remainder(by_face[2] - by_face[1], math.tau))
            votes.append(int(gap > math.pi - NEAR) - int(gap < NEAR))
    return ~zenith_turned & (sum(votes) >= 0) if sum(votes) <= 0 else np.ones(len(records), bool)


def _unpaired_note(
    records: ObservationRecords, groups: list[list[int]], faces: Ints
) -> list[Message]:
    """Where only the order tells the faces, a target that follows face II may begin in it."""
    doubtful = []
    latest: dict[tuple[str, str], int] = {}
    firsts = {rows[0] for rows in groups}
    for row in np.flatnonzero(is_any(records.types, Directions) & records.use).tolist():
        key = records.starts[row], records.sets[row]
        if row in firsts and not records.faces[row] and latest.get(key) == 2:
            doubtful.append(row)
        latest[key] = faces[row]
    if not doubtful:
        return []
    lines = set(zip(records.starts, records.ends))
    observers = Counter(end for _, end in lines | {line[::-1] for line in lines})
    doubtful = [row for row in doubtful if observers[records.ends[row]] == 1]
    note = Caution(
        "{table}: rows {rows} follow a reading in the second face, and were taken as the first "
        "face. If they are not, their points lie on the opposite side: add a field face.",
        table=records.source,
        rows=name_list(records.row_numbers[row] for row in doubtful),
    )
    return [note] if doubtful else []
