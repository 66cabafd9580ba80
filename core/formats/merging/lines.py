"""One table of each kind of measurement from those of several files."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np

from ...arrays import Floats
from ...messages import Caution, Message, name_list
from ...network.kinds.catalogue import ANGULAR, KINDS, is_any
from ...records.checked import BaselineRecords, LevellingRecords, LineRecords, ObservationRecords
from ...records.identifiers import StationIndex
from ...tables.spelling.text import cell_texts
from ...tables.spelling.units import GON
from ..draft import BLOCK_FIELDS, CARRIED_FIELDS, COVARIANCE_FIELDS, Part

NamedColumns = dict[str, Any]

COPIED = 0.9
"""The share of a file's readings that another must have too, to be taken for its copy."""


def _stack(records: Sequence[Any], name: str, *shape: int) -> np.ndarray:
    return np.concatenate([np.empty((0, *shape)), *(getattr(one, name) for one in records)])


def _texts(records: Sequence[Any], name: str) -> list[str]:
    return [text for one in records for text in getattr(one, name)]


def _stations(stations: StationIndex, names: list[str]) -> list[str]:
    distinct = list(set(names))
    ids = [stations.ids[index] if index >= 0 else "" for index in stations.find(distinct).tolist()]
    return list(map(dict(zip(distinct, ids)).__getitem__, names))


def _kept_apart(labels: Sequence[Sequence[str]]) -> list[str]:
    """Sessions or sets of the same name in two files are different ones."""
    files = Counter(label for own in labels for label in set(own))
    return [
        f"{number}:{label}" if label and files[label] > 1 else label
        for number, own in enumerate(labels, 1)
        for label in own
    ]


def _lines(records: Sequence[LineRecords], stations: StationIndex, **own: Any) -> NamedColumns:
    ids = _texts(records, "ids")
    if len(set(ids)) < len(ids):
        ids = [str(number) for number in range(1, len(ids) + 1)]
    return {
        "id": ids,
        "from": _stations(stations, _texts(records, "starts")),
        "to": _stations(stations, _texts(records, "ends")),
        **own,
        "use": _stack(records, "use").astype(int),
        "source": [f"{one.source}:{row}" for one in records for row in one.row_numbers],
    }


def merge_baselines(records: Sequence[BaselineRecords], stations: StationIndex) -> NamedColumns:
    rows, columns = np.triu_indices(3)
    upper = _stack(records, "covariances", 3, 3)[:, rows, columns]
    return _lines(
        records,
        stations,
        **dict(zip(("dx", "dy", "dz"), _stack(records, "vectors", 3).T)),
        **dict(zip(COVARIANCE_FIELDS, upper.T)),
        session=_kept_apart([one.sessions for one in records]),
    )


def merge_crosses(records: Sequence[BaselineRecords], ids: list[str]) -> NamedColumns:
    columns: NamedColumns = {"first": [], "second": []}
    offset = 0
    for one in records:
        if one.cross is not None:
            columns["first"] += [ids[offset + index] for index in one.cross.first.tolist()]
            columns["second"] += [ids[offset + index] for index in one.cross.second.tolist()]
        offset += len(one)
    blocks = _stack([one.cross for one in records if one.cross], "blocks", 3, 3)
    return {**columns, **dict(zip(BLOCK_FIELDS, blocks.reshape(-1, 9).T))}


def merge_observations(
    records: Sequence[ObservationRecords], stations: StationIndex
) -> NamedColumns:
    types = _stack(records, "types").astype(int)
    angular = is_any(types, *ANGULAR)

    def written(values: Floats) -> Floats:
        """Rounded far below any sigma, so that 28.2057 gon comes back as it was."""
        return np.where(angular, np.round(values / GON, 12), values)

    sets = [one.sets for one in records]
    if len(records) > 1:
        sets = [
            [
                label or "0" * (KINDS[kind].oriented)
                for label, kind in zip(one.sets, one.types.tolist())
            ]
            for one in records
        ]
    return _lines(
        records,
        stations,
        type=[KINDS[code].name for code in types.tolist()],
        value=written(_stack(records, "written")),
        sigma=written(_stack(records, "sigmas")),
        set=_kept_apart(sets),
        back=_stations(stations, _texts(records, "backs")),
        hi=_stack(records, "instrument_heights"),
        ht=_stack(records, "target_heights"),
        face=_stack(records, "faces").astype(int),
        group=_texts(records, "groups"),
    )


def merge_levelling(records: Sequence[LevellingRecords], stations: StationIndex) -> NamedColumns:
    return _lines(
        records,
        stations,
        dh=_stack(records, "differences"),
        sigma=_stack(records, "sigmas"),
        length_km=np.round(_stack(records, "lengths") / 1000, 12),
        group=_texts(records, "groups"),
    )


def merge_carried(parts: Sequence[Part], kind: str) -> NamedColumns:
    """The carried fields of one kind of measurement, as far as any file fills them."""
    shares = [(len(getattr(part, kind) or ()), part.carried.get(kind, {})) for part in parts]
    columns: NamedColumns = {}
    for name in CARRIED_FIELDS:
        if any(name in carried for _, carried in shares):
            own = (cell_texts(carried.get(name, [""] * size)) for size, carried in shares)
            columns[name] = list(chain.from_iterable(own))
    return {name: cells for name, cells in columns.items() if any(cells)}


def mind_copies(records: Sequence[LineRecords], values: str) -> list[Message]:
    """A solution exported twice, or a download that repeats the last one, would count twice."""
    first_file: dict[tuple[Any, ...], int] = {}
    shared: Counter[tuple[int, int]] = Counter()
    for number, one in enumerate(records if len(records) > 1 else ()):
        # Between the constrained sites of a session, two days do agree to 0.1 mm.
        single = isinstance(one, BaselineRecords) and one.cross is None
        numbers = np.round(getattr(one, values), 4 if single else 9)
        for key in zip(one.starts, one.ends, *numbers.reshape(len(one), -1).T.tolist()):
            if (first := first_file.setdefault(key, number)) != number:
                shared[first, number] += 1
    copies = [
        f"{records[one].source} = {records[other].source}"
        for (one, other), count in shared.items()
        # Single readings do come out the same again, to the last digit.
        if values == "vectors" or count >= COPIED * min(len(records[one]), len(records[other])) > 2
    ]
    note = Caution(
        "These files hold identical measurements, which will count twice: {files}. Leave one out "
        "if it is a copy.",
        files=name_list(copies),
    )
    return [note] if copies else []
