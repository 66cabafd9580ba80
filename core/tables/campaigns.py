"""Tables of measurements, cut into campaigns by their field `epoch`.

They are cut before they are read, so that no set-up, set or level run reaches across campaigns.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats, Ints
from ..messages import Caution, InputError, Message, name_list
from ..records.identifiers import StationLookup, match_stations
from ..records.table import Table
from .cells import Columns
from .dates import read_dates
from .fields import Fields
from .lines import line_columns, unique_ids

MEASUREMENTS = ("observations", "levelling", "baselines")
COMPANIONS = {"cross_covariances": "baselines", "observation_correlations": "observations"}
"""Tables whose fields `first` and `second` are ids in another."""

Tables = Mapping[str, Table]
"""By their kind, such as `baselines`."""


@dataclass(frozen=True)
class CampaignTables:
    name: str
    year: float
    """The mean of its rows' dates, or NaN."""
    tables: dict[str, Table] = field(default_factory=dict)


def split_campaigns(
    sets: Sequence[Tables], fields: Callable[[Table, str], Fields] = lambda table, kind: {}
) -> tuple[list[CampaignTables], list[Message]]:
    """By date where every campaign has one, and otherwise as they first appear.

    A set of tables without the field is one campaign, named by its number.
    `fields` gives the user's field names for a table of a kind.
    """
    notes: list[Message] = []
    found: list[CampaignTables] = []
    for number, tables in enumerate(sets, 1):
        by_kind = {kind: fields(table, kind) for kind, table in tables.items()}
        for one in _of_one_set(tables, by_kind, str(number), notes):
            taken = any(one.name == other.name for other in found)
            found.append(replace(one, name=f"{one.name} ({number})") if taken else one)
    dated = [math.isfinite(one.year) for one in found]
    if all(dated):
        given, found = found, sorted(found, key=lambda one: one.year)
        if len(sets) > 1 and found[0] is not given[0]:
            notes.append(
                Caution(
                    "By their dates, {first} comes before {second}, which was given first. The "
                    "displacements count from {first}.",
                    first=found[0].name,
                    second=given[0].name,
                )
            )
    elif any(dated):
        notes.append(
            Caution(
                "The campaigns {names} have no date, so all are taken in the order in which they "
                "appear.",
                names=name_list(one.name for one, has in zip(found, dated) if not has),
            )
        )
    elif len(found) > 1 and len(sets) > 1:
        first, last = (next(iter(one.tables.values())).name for one in (found[0], found[-1]))
        notes.append(
            Caution(
                "The campaigns have no dates, so {first} was taken as the earlier and {second} as "
                "the later. If that is wrong, every sign is.",
                first=first,
                second=last,
            )
        )
    return found, notes


def _of_one_set(
    tables: Tables, fields: Mapping[str, Fields], number: str, notes: list[Message]
) -> list[CampaignTables]:
    kinds = [kind for kind in MEASUREMENTS if kind in tables]
    written = [_names(tables[kind], fields.get(kind), notes) for kind in kinds]
    named = [bool(names[0]) for names in written]
    if any(named) and not all(named):
        raise InputError(
            "{table} does not say to which campaign its rows belong, though {other} does. Give it "
            "the field epoch too.",
            table=tables[kinds[named.index(False)]].name,
            other=tables[kinds[named.index(True)]].name,
        )
    # One layer may hold 2019 as text, and another as 2019.0.
    index = match_stations([], *([name or number for name in one] for one in written), rows=False)
    dates = [read_dates(tables[kind], fields.get(kind), notes=notes) for kind in kinds]
    campaigns = []
    for place, name in enumerate(index.ids):
        rows = [np.flatnonzero(column == place) for column in index.columns]
        years = np.concatenate([one[own] for one, own in zip(dates, rows)])
        own = {
            kind: _rows_of(_with_ids(tables[kind], fields.get(kind)), chosen)
            for kind, chosen in zip(kinds, rows)
            if len(chosen)
        }
        campaigns.append(CampaignTables(name, _year(name, years), own))
    for kind, owner in COMPANIONS.items():
        if kind in tables and len(tables[kind]):
            _share_out(tables[kind], kind, owner, fields, campaigns)
    return campaigns


def _names(table: Table, fields: Fields | None, notes: list[Message]) -> list[str]:
    """All empty without the field. A book names the campaign only where it begins."""
    columns = line_columns(table, fields)
    names = columns.texts("epoch")
    if any(names) and not names[0]:
        raise columns.error(0, "epoch", Message("Name the campaign of this row."))
    if any(names) and not all(names):
        notes.append(
            Caution(
                "{table}: rows without a campaign, such as row {row}, were counted to the "
                "campaign above them.",
                table=table.name,
                row=table.row_numbers[names.index("")],
            )
        )
        for row in range(1, len(names)):
            names[row] = names[row] or names[row - 1]
    return names


def _year(name: str, years: Floats) -> float:
    """A name such as 2019 or 2021-05-14 is a date too."""
    if np.isfinite(years).any():
        return float(np.nanmean(years))
    for text in (name, f"{name}-15"):
        try:
            return float(read_dates(Table("", {"date": [text]}, [1]))[0])
        except InputError:
            continue
    return math.nan


def _with_ids(table: Table, fields: Fields | None) -> Table:
    """A row without an id keeps its position in the whole table as one.

    The campaigns' names are cleared, or the readers would call them unused.
    """
    columns = line_columns(table, fields)
    if name := columns.find("epoch"):
        table = replace(table, columns={**table.columns, name: [None] * len(table)})
    if columns.has("line_id") or "id" in (fields or {}):
        return table
    return replace(table, columns={**table.columns, "id": unique_ids(columns)})


def _rows_of(table: Table, rows: Ints) -> Table:
    chosen = rows.tolist()
    return replace(
        table,
        columns={name: [cells[row] for row in chosen] for name, cells in table.columns.items()},
        row_numbers=[table.row_numbers[row] for row in chosen],
        geometry=None if table.geometry is None else table.geometry[rows],
        line_ends=None if table.line_ends is None else table.line_ends[rows],
    )


def _share_out(
    table: Table,
    kind: str,
    owner: str,
    fields: Mapping[str, Fields],
    campaigns: list[CampaignTables],
) -> None:
    """Each row goes to the campaign that it names, or else to the one that has both its ids."""
    columns = Columns(table, fields.get(kind))
    ends = [columns.texts(name, required=True) for name in ("first", "second")]
    named = StationLookup([one.name for one in campaigns]).find(columns.texts("epoch"))
    homes = np.zeros((len(campaigns), len(table)), dtype=bool)
    for place, campaign in enumerate(campaigns):
        if owner in campaign.tables:
            ids = line_columns(campaign.tables[owner], fields.get(owner)).texts("line_id")
            first, second = (StationLookup(ids).find(one) >= 0 for one in ends)
            homes[place] = first & second & np.isin(named, (-1, place))
    problem = Message(
        "No single campaign has the two ids of this row. Correct them, or name the campaign in "
        "the field epoch."
    )
    columns.refuse(homes.sum(axis=0) != 1, "first", problem)
    for campaign, rows in zip(campaigns, homes):
        if rows.any():
            campaign.tables[kind] = _rows_of(table, np.flatnonzero(rows))
