"""The three tables of measurements as one list of rows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain

import numpy as np

from ..messages import InputError, Message
from .checked import BaselineRecords, LevellingRecords, LineRecords, ObservationRecords

PREFIXES = {ObservationRecords: "", LevellingRecords: "L:", BaselineRecords: "B:"}


@dataclass(frozen=True)
class Measurements:
    """Any of the three. Their rows follow each other in this order."""

    observations: ObservationRecords | None = None
    levelling: LevellingRecords | None = None
    baselines: BaselineRecords | None = None

    @property
    def tables(self) -> list[LineRecords]:
        given = (self.observations, self.levelling, self.baselines)
        return [table for table in given if table is not None]

    def spans(self) -> Iterator[tuple[LineRecords, slice]]:
        """Each table with its rows among all."""
        first = 0
        for table in self.tables:
            yield table, slice(first, first + len(table))
            first += len(table)

    def rows_of(self, wanted: LineRecords | None) -> slice:
        return next((rows for table, rows in self.spans() if table is wanted), slice(0, 0))

    def joined(self) -> LineRecords:
        """One table stays as it is. Ids get a prefix only if two tables share one."""
        tables = self.tables
        if not tables:
            raise InputError(
                "Give at least one table of measurements: baselines, observations or levelling."
            )
        if len(tables) == 1:
            return tables[0]
        ids = list(chain(*(table.ids for table in tables)))
        notes = list(chain(*(table.notes for table in tables)))
        if len({name.lstrip("0") for name in ids}) < sum(map(_distinct, tables)):
            ids = [PREFIXES[type(table)] + name for table in tables for name in table.ids]
            notes.append(
                Message(
                    "The tables share ids, so those of baselines begin with B: and those of "
                    "levelling with L:."
                )
            )
        return MixedRecords(
            source=", ".join(dict.fromkeys(table.source for table in tables)),
            row_numbers=list(chain(*(table.row_numbers for table in tables))),
            ids=ids,
            notes=notes,
            starts=list(chain(*(table.starts for table in tables))),
            ends=list(chain(*(table.ends for table in tables))),
            use=np.concatenate([table.use for table in tables]),
            parts=self,
        )


@dataclass(frozen=True)
class MixedRecords(LineRecords):
    parts: Measurements


def _distinct(table: LineRecords) -> int:
    return len({name.lstrip("0") for name in table.ids})


def measurements_of(records: LineRecords) -> Measurements:
    """The tables behind a network's records, whichever they are."""
    if isinstance(records, MixedRecords):
        return records.parts
    return Measurements(
        records if isinstance(records, ObservationRecords) else None,
        records if isinstance(records, LevellingRecords) else None,
        records if isinstance(records, BaselineRecords) else None,
    )


def table_of(records: LineRecords, row: int) -> LineRecords:
    """The one that a row came from, for messages."""
    spans = measurements_of(records).spans()
    return next((table for table, rows in spans if row < rows.stop), records)
