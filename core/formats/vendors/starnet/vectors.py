"""STAR*NET's GPS vectors: the records G0 to G3."""

from __future__ import annotations

import numpy as np

from ....arrays import Floats
from ....messages import Message
from ...dates import named_month
from .records import Data, Record

CODES = ("G0", "G1", "G2", "G3")


def add_vectors(data: Data) -> Floats:
    """Returns each vector's horizontal and vertical sigma factors."""
    draft, date = data.draft, None
    factors = []
    pending: list[Record] = []
    for record in (record for record in data.records if record.code in CODES):
        if record.code == "G0":
            date = named_month(" ".join(record.words))
            continue
        if record.code != CODES[len(pending) + 1]:
            problem = Message("A vector needs the records G1, G2 and G3, in that order.")
            raise draft.error(record.line, problem)
        pending.append(record)
        if len(pending) == 3:
            _add_vector(data, pending, date)
            factors.append(pending[0].options.factors)
            pending, date = [], None
    if pending:
        raise draft.cut_short(pending[0].line)
    return np.array(factors).reshape(-1, 2)


def _add_vector(data: Data, records: list[Record], date: str | None) -> None:
    draft, first = data.draft, records[0]
    ends, words = data.stations(first)
    vector = draft.numbers(first.line, words, 3)
    (xx, yy, zz), (xy, xz, yz) = (draft.numbers(one.line, one.words, 3) for one in records[1:])
    if first.options.correlations:
        xy, xz, yz = xy * xx * yy, xz * xx * zz, yz * yy * zz
        xx, yy, zz = xx * abs(xx), yy * abs(yy), zz * abs(zz)
    names = {first.options.separator.join(pair) for pair in (ends, ends[::-1])}
    use = int(not names & data.ignored_vectors)
    covariance = (xx, xy, xz, yy, yz, zz)
    draft.add_baseline(first.line, ends[0], ends[1], vector, covariance, use=use, date=date)
