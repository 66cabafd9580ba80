"""The rows of all three tables between numbered stations."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...records.checked import AngleUnit, LineRecords, ObservationRecords, PointRecords
from ...records.identifiers import StationIndex, match_stations
from ...records.mixed import Measurements
from ..choices import Choices, rows_in_use
from ..kinds.azimuth import Azimuths
from ..kinds.catalogue import KINDS, code_of
from ..kinds.distance import Distances
from ..kinds.height_difference import HeightDifferences
from ..terrestrial.special_sights import NORTH, plumb_rows, with_plumb_sights


@dataclass(frozen=True)
class Lines:
    measurements: Measurements
    records: LineRecords
    index: StationIndex
    ends: Ints
    """(rows, 3): station, target, and backsight or −1."""
    use: Bools

    @property
    def sights(self) -> slice:
        return self.measurements.rows_of(self.measurements.observations)

    @property
    def levelled(self) -> slice:
        return self.measurements.rows_of(self.measurements.levelling)

    @property
    def vectors(self) -> slice:
        return self.measurements.rows_of(self.measurements.baselines)

    @property
    def types(self) -> Ints:
        """Of each row, with a baseline as a distance."""
        types = np.full(len(self.use), code_of(Distances))
        types[self.levelled] = code_of(HeightDifferences)
        if self.measurements.observations is not None:
            types[self.sights] = self.measurements.observations.types
        return types

    @property
    def are_planned(self) -> bool:
        """Whether the sights and the levelling have no values to carry heights by."""
        sights, levels = self.measurements.observations, self.measurements.levelling
        values = [*([sights.values] if sights else []), *([levels.differences] if levels else [])]
        return bool(values) and all(np.isnan(one).all() for one in values)

    def bearing_on(self, slots: str) -> Bools:
        """The rows in use that tell of the position, "en", or of the height, "h"."""
        tells = np.array([kind.vertical if slots == "h" else kind.horizontal for kind in KINDS])
        rows = tells[self.types]
        rows[self.vectors] = True
        return rows & self.use

    def pairs(self, rows: Bools) -> tuple[Ints, Ints]:
        """Start and end of these rows' lines, those to backsights too."""
        backs = rows & (self.ends[:, 2] >= 0)
        starts, targets, behind = self.ends.T
        return np.r_[starts[rows], starts[backs]], np.r_[targets[rows], behind[backs]]

    @property
    def plumb(self) -> Bools:
        rows = np.zeros(len(self.use), dtype=bool)
        if self.measurements.observations is not None:
            rows[self.sights] = plumb_rows(self.measurements.observations)
        return rows

    def as_readings(self, local: Floats, wanted: Bools) -> tuple[ObservationRecords, Ints, Bools]:
        """All rows as total-station readings, with their ends and use, to place stations by.

        The baselines come as `local` east, north and up. Each gives a height difference, and
        those that are `wanted` in plan give an azimuth and a distance too.
        """
        observations, levelling = self.measurements.observations, self.measurements.levelling
        again = np.arange(len(self.use))[self.vectors][wanted]
        rows = np.r_[np.arange(len(self.use)), again, again]
        types, values = self.types[rows], np.full(len(rows), np.nan)
        types[self.vectors], values[self.vectors] = code_of(HeightDifferences), local[:, 2]
        east, north = local[wanted, :2].T
        values[len(self.use) :] = np.r_[np.hypot(east, north), np.arctan2(east, north)]
        types[len(self.use) + len(again) :] = code_of(Azimuths)
        if levelling is not None:
            values[self.levelled] = levelling.differences
        instruments, targets = np.zeros((2, len(rows)))
        sets, blank, use = [""] * len(rows), [""] * len(rows), self.use[rows]
        if observations is not None:
            values[self.sights], sets[self.sights] = observations.values, observations.sets
            instruments[self.sights] = observations.instrument_heights
            targets[self.sights] = observations.target_heights
        each, ones = np.arange(len(rows)), np.ones(len(rows), dtype=int)
        fields: dict[str, Any] = dict.fromkeys(("ids", "starts", "ends", "backs", "groups"), blank)
        fields |= dict.fromkeys(("values", "sigmas", "written"), values)
        fields |= {"faces": ones, "rounds": ones, "sights": each, "set_ups": each, "notes": []}
        records = ObservationRecords(
            source=self.records.source,
            row_numbers=range(len(rows)),
            use=use,
            types=types,
            sets=sets,
            instrument_heights=instruments,
            target_heights=targets,
            angle_unit=AngleUnit.GON,
            **fields,
        )
        return records, self.ends[rows], use


def gather(points: PointRecords | None, measurements: Measurements, choices: Choices) -> Lines:
    observations, joined = measurements.observations, measurements.joined()
    has_plumb = observations is not None and plumb_rows(observations).any()
    named = [one[: -len(NORTH)] if one.endswith(NORTH) else one for one in choices.excluded]
    use = rows_in_use(joined, replace(choices, excluded=named) if has_plumb else choices)
    if observations is not None and has_plumb:
        count = len(observations)
        left_out = np.array(observations.ids)[observations.use & ~use[:count]].tolist()
        observations, own = with_plumb_sights(observations, Choices(excluded=left_out))
        measurements = replace(measurements, observations=observations)
        joined, use = measurements.joined(), np.r_[own, use[count:]]

    columns = [column for table in measurements.tables for column in (table.starts, table.ends)]
    columns.append([] if observations is None else observations.backs)
    index = match_stations(points.ids if points else [], *columns)
    ends, backs = np.full((len(use), 3), -1), index.columns[-1]
    ends[:, 0], ends[:, 1] = (np.concatenate(index.columns[end:-1:2]) for end in (0, 1))
    ends[: len(backs), 2] = backs
    return Lines(measurements, joined, index, ends, use)
